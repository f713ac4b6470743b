import { groupBy } from '@spring-dump/core/util';
import { neighbourhood } from '../graph/views.js';
import { type Content, html, joined } from '../markup/html.js';
import { listedIn, parentsOf, partsOf, referrersOf, shownAs } from '../model/links.js';
import type { DocBean, OutputFile, Progress, Transformer } from '../model/types.js';
import { beanChanges } from './changes.js';
import { figure } from './figure.js';
import {
  badges,
  dimPackage,
  facts,
  hiddenClass,
  list,
  Page,
  section,
  showHidden,
  statusBadge,
  swatch,
} from './page.js';
import { searchEntryOf } from './search-entry.js';
import { sourceBlock } from './source.js';
import { type Row, Values } from './values.js';
import { advice, injections } from './wiring.js';

/** In a site with more beans, the browser draws the neighbourhoods. */
const mostDrawnAhead = 150;

export const beanPages =
  (progress: Progress): Transformer =>
  async (site) => {
    const beans = site.contexts.flatMap(listedIn);
    const files: OutputFile[] = [];
    for (const bean of beans) {
      progress(`Writing the page of bean ${files.length + 1} of ${beans.length}`);
      const page = new Page(site, bean.page, bean.context);
      const content = await body(page, bean, beans.length <= mostDrawnAhead);
      const search = partsOf(bean)
        .filter((part) => shownAs(part) === bean)
        .map((part) => searchEntryOf(part, site));
      files.push({ path: bean.page, title: bean.name, content: html`${content}`.text, search });
    }
    return files;
  };

async function body(page: Page, bean: DocBean, ahead: boolean): Promise<Content> {
  const parts = partsOf(bean);
  const linked = parts.some(({ links, referrers }) => links.length + referrers.length > 0);
  const graph = linked && (await figure(page, (view) => neighbourhood(bean, view), ahead));
  return [
    page.trail(bean.tag && page.tag(bean.tag)),
    html`<h1>${swatch(bean.colour)}${dimPackage(bean.name)}${badges(bean)}</h1>`,
    summary(page, bean),
    beanChanges(page, parts),
    section('graph', 'Neighbours', graph),
    section('values', 'Values', values(page, bean)),
    section('receives', 'Receives', injections(page, bean)),
    section('advice', 'Advice', advice(bean)),
    parts
      .slice(1)
      .map((target, at) =>
        section(`target-${at + 1}`, html`Target: ${dimPackage(target.name)}`, [
          summary(page, target),
          values(page, target),
        ]),
      ),
    section('referrers', 'Referred to by', referrers(page, bean)),
    section(
      'overrode',
      'Overrode',
      parts.some(({ overrode }) => overrode.length > 0) && parts.map((part) => overrode(page, part)),
    ),
    section('source', 'Source', bean.tag && sourceBlock(bean.tag.source)),
  ];
}

function summary(page: Page, bean: DocBean): Content {
  const { definition, tag, description } = bean;
  const writer = new Values(page, bean);
  const parents = parentsOf(bean);
  const last = parents.at(-1) ?? bean;
  // The chain ends in a name where the next parent is left out or missing.
  const beyond =
    last.definition.parent !== undefined && new Values(page, last).reference(last.definition.parent, 'parent');
  const chain = [...parents.map((parent) => page.reference(parent)), beyond].filter(Boolean);
  const inherited =
    definition.class === undefined && bean.class !== undefined && html` <span class="remark">inherited</span>`;
  const rows: Row[] = [
    ['class', bean.class !== undefined && [page.className(bean.class), inherited]],
    ['proxy for', page.className(bean.target?.class ?? bean.target?.bean?.class)],
    ['aliases', list(bean.aliases.map((alias) => html`<code>${alias}</code>`))],
    ['defined in', tag && page.tag(tag, tag.file.name + (bean.line ? `:${bean.line}` : ''))],
    ['made by', bean.madeBy && html`<code>${`<${bean.writtenTag ?? bean.madeBy}>`}</code>`],
    ['added by', page.className(bean.addedBy)],
    ['auto-configuration', page.className(bean.autoConfiguration)],
    ['changed by', list((bean.changedBy ?? []).map((name) => page.className(name)))],
    [chain.length > 1 ? 'parents' : 'parent', chain.length > 0 && joined(chain, ' → ')],
    ...writer.attributes(definition),
    ...Object.entries(bean.notes),
  ];
  return [description?.trim() && html`<p class="description">${description.trim()}</p>`, facts(rows)];
}

/** The bean's own arguments and properties, then those of each parent that no nearer bean replaces. */
function values(page: Page, bean: DocBean): Content {
  const replaced = new Set<string>();
  const blocks = [bean, ...parentsOf(bean)].map((holder) => {
    const { constructorArgs, properties } = holder.definition;
    const left = {
      constructorArgs: constructorArgs.filter(
        ({ index, name }) => (index ?? name) === undefined || !replaced.has(`(${index ?? name})`),
      ),
      properties: properties.filter(({ name }) => !replaced.has(name)),
    };
    for (const { name, value } of left.properties) if (!('merge' in value)) replaced.add(name);
    for (const { index, name, value } of left.constructorArgs)
      if (!('merge' in value)) replaced.add(`(${index ?? name})`);
    const rows = facts(new Values(page, holder).members(left));
    return (
      rows && [
        holder !== bean && html`<h3>Inherited from ${page.bean(holder)}</h3>`,
        html`<div class="values">${rows}</div>`,
      ]
    );
  });
  return blocks.some(Boolean) && blocks;
}

function referrers(page: Page, bean: DocBean): Content {
  const groups = groupBy(referrersOf(bean), ({ from }) => shownAs(from));
  const items = [...groups].map(([from, links]) => {
    const labels = [...new Set(links.map(({ label }) => label))].map((label) => html`<code>${label}</code>`);
    const gone = links.every(({ removed }) => removed) && statusBadge('removed');
    return html`<li${hiddenClass(from)}>${page.reference(from)} <span class="remark">as ${joined(labels)}</span>${gone}</li>`;
  });
  return items.length > 0 && html`<ul class="plain">${items}</ul>${showHidden([...groups.keys()])}`;
}

function overrode(page: Page, bean: DocBean): Content {
  return bean.overrode.toReversed().map(({ definition, tag }) => {
    const place = tag && html` <span class="place">in ${page.tag(tag, `${tag.file.label}:${tag.line}`)}</span>`;
    return new Values(page, bean).definition(definition, [page.className(definition.class), place]);
  });
}
