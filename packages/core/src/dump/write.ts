import type { Bean, Model } from '../model/model.js';
import { beansNamespace } from '../model/tag-name.js';
import { isAdvised } from '../model/wiring.js';
import { sortedBy } from '../util/order.js';
import { BeanWriter } from './bean-writer.js';
import { doctype } from './doctype.js';
import { formatInstruction, formatVersion, instanceNamespace, type Style } from './format.js';
import { orderLines, wiringLines } from './instructions.js';
import { originComment } from './origin-comment.js';
import { escapeAttribute, XmlOutput } from './xml-output.js';

export interface DumpOptions {
  style?: Style;
  order?: 'name' | 'registration';
}

/** A paragraph of a dump. Blank lines stand between them. */
export interface Block {
  holds: 'frame' | 'bean' | 'unexpanded' | 'aliases' | 'orders';
  /** The bean's name. */
  name?: string;
  text: string;
}

/** The model as plain `beans` XML. docs/format.md describes it. */
export function writeDump(model: Model, options: DumpOptions = {}): string {
  return `${dumpBlocks(model, options)
    .map((block) => block.text)
    .join('\n\n')}\n`;
}

export function dumpBlocks(model: Model, { style = 'plain', order }: DumpOptions): Block[] {
  const out = new XmlOutput('  ');
  const writer = new BeanWriter(out, style);
  const blocks = ordered(model, order).map((bean): Block => {
    const comment = originComment(bean.origin);
    if (comment) out.line(comment);
    writer.bean(bean, '', wiringLines(bean));
    return { holds: 'bean', name: bean.name, text: out.take() };
  });
  for (const { element } of model.unexpanded) {
    out.line('<!-- not expanded -->');
    out.kept(element);
  }
  if (model.unexpanded.length > 0) blocks.push({ holds: 'unexpanded', text: out.take() });
  // Aliases come last, since registering a bean removes an alias of the same name.
  for (const { name, alias } of model.aliases)
    out.element('alias', [
      ['name', name],
      ['alias', alias],
    ]);
  if (model.aliases.length > 0) blocks.push({ holds: 'aliases', text: out.take() });
  for (const line of (model.orders ?? []).flatMap(orderLines)) out.line(line);
  if (model.orders?.length) blocks.push({ holds: 'orders', text: out.take() });
  const start = style === 'dtd' ? [...doctype(out, writer.ids), '<beans>'] : schemaRoot(out);
  const head = ['<?xml version="1.0" encoding="UTF-8"?>', formatInstruction(model), ...start].join('\n');
  return [{ holds: 'frame', text: head }, ...blocks, { holds: 'frame', text: '</beans>' }];
}

/** One bean as a dump has it, without the comment. */
export function writeBean(bean: Pick<Bean, 'name' | 'definition'>): string {
  const out = new XmlOutput();
  new BeanWriter(out, 'plain').bean(bean);
  return out.take();
}

/** The same facts as `writeDump`, as JSON. */
export function writeJsonDump(model: Model, { order }: DumpOptions = {}): string {
  const beans = ordered(model, order).map((bean) => {
    const { name, definition, origin, advicePartial } = bean;
    const { tag, addedBy, autoConfiguration } = origin;
    const injections =
      bean.injections?.map(({ point, type, status, targets }) => ({ point, type, status, targets })) ??
      (model.stage === 'wired' ? [] : undefined);
    const bindings = bean.bindings?.map(({ argument, signature, parameter }) => ({ argument, signature, parameter }));
    const wiring = { injections, bindings, advice: isAdvised(bean) ? bean.advice : undefined, advicePartial };
    return { name, tag, addedBy, autoConfiguration, role: 'application', ...definition, ...wiring };
  });
  const aliases = model.aliases.map(({ alias, name }) => ({ alias, name }));
  const unexpanded = model.unexpanded.map(({ element }) => element);
  const { stage, orders } = model;
  return `${JSON.stringify({ format: formatVersion, stage, beans, aliases, unexpanded, orders }, null, 2)}\n`;
}

function ordered(model: Model, order: DumpOptions['order']): Bean[] {
  return order === 'registration' ? model.beans : sortedBy(model.beans, (bean) => bean.name);
}

function schemaRoot({ prefixes }: XmlOutput): string[] {
  const declared = sortedBy([...prefixes], ([, prefix]) => prefix);
  return [
    `<beans xmlns="${beansNamespace}"`,
    ...declared.map(([namespace, prefix]) => `       xmlns:${prefix}="${escapeAttribute(namespace)}"`),
    `       xmlns:xsi="${instanceNamespace}"`,
    `       xsi:schemaLocation="${beansNamespace} ${beansNamespace}/spring-beans.xsd">`,
  ];
}
