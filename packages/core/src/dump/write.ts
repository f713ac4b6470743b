import type { Bean, Model } from '../model/model.js';
import { beansNamespace } from '../model/tag-name.js';
import { sortedBy } from '../order.js';
import { BeanWriter } from './bean-writer.js';
import { doctype } from './doctype.js';
import { formatInstruction, formatVersion, instanceNamespace, type Style } from './format.js';
import { originComment } from './origin-comment.js';
import { escapeAttribute, XmlOutput } from './xml-output.js';

export interface DumpOptions {
  style?: Style;
  order?: 'name' | 'registration';
}

/** The model as plain `beans` XML. docs/format.md describes it. */
export function writeDump(model: Model, { style = 'plain', order }: DumpOptions = {}): string {
  const out = new XmlOutput('  ');
  const writer = new BeanWriter(out, style);
  for (const bean of ordered(model, order)) {
    out.lines.push('');
    const comment = originComment(bean.origin);
    if (comment) out.line(comment);
    writer.bean(bean);
  }
  for (const { element } of model.unexpanded) {
    out.lines.push('');
    out.line('<!-- not expanded -->');
    out.kept(element);
  }
  // Aliases come last, since registering a bean removes an alias of the same name.
  if (model.aliases.length > 0) out.lines.push('');
  for (const { name, alias } of model.aliases)
    out.element('alias', [
      ['name', name],
      ['alias', alias],
    ]);
  const start = style === 'dtd' ? [...doctype(out, writer.ids), '<beans>'] : schemaRoot(out);
  const head = ['<?xml version="1.0" encoding="UTF-8"?>', formatInstruction, ...start];
  return `${head.concat(out.lines).join('\n')}\n\n</beans>\n`;
}

/** One bean as a dump has it, without the comment. */
export function writeBean(bean: Pick<Bean, 'name' | 'definition'>): string {
  const out = new XmlOutput();
  new BeanWriter(out, 'plain').bean(bean);
  return out.lines.join('\n');
}

/** The same facts as `writeDump`, as JSON. */
export function writeJsonDump(model: Model, { order }: DumpOptions = {}): string {
  const beans = ordered(model, order).map(({ name, definition, origin: { tag, addedBy } }) => {
    return { name, tag, addedBy, role: 'application', ...definition };
  });
  const aliases = model.aliases.map(({ alias, name }) => ({ alias, name }));
  const unexpanded = model.unexpanded.map(({ element }) => element);
  return `${JSON.stringify({ format: formatVersion, beans, aliases, unexpanded }, null, 2)}\n`;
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
