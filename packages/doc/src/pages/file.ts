import { groupBy } from '@spring-dump/core/util';
import { fileGraph } from '../graph/views.js';
import { type Content, type Html, html } from '../markup/html.js';
import { beansOfFile, linksOf, referrersOf, shownAs } from '../model/links.js';
import type { DocBean, DocFile, DocTag, OutputFile, Progress, Transformer } from '../model/types.js';
import { counted } from '../model/words.js';
import { changeCounts } from './changes.js';
import { figure } from './figure.js';
import { facts, hiddenClass, isHidden, list, Page, section, showHidden } from './page.js';
import { sourceBlock } from './source.js';
import { Values } from './values.js';

/** In a site with more files, the browser draws their graphs. */
const mostDrawnAhead = 100;

export const filePages =
  (progress: Progress): Transformer =>
  async (site) => {
    const files = site.contexts.flatMap((context) => context.files);
    const importers = groupBy(
      files.flatMap((from) => from.imports.map((file) => ({ from, file }))),
      ({ file }) => file,
    );
    const pages: OutputFile[] = [];
    for (const file of files) {
      progress(`Writing the page of file ${pages.length + 1} of ${files.length}`);
      const page = new Page(site, file.page, file.context);
      const graph = await figure(page, (view) => fileGraph(file, view), files.length <= mostDrawnAhead);
      const content = html`${heading(page, file, importers.get(file)?.map(({ from }) => from) ?? [])}
${section('graph', 'Graph', graph)}
${section('tags', 'Tags and their beans', file.tags.length > 0 && file.tags.map((tag, at) => tagRow(page, tag, file.tags[at - 1])))}`;
      const search = [{ name: file.label, place: site.contexts.length > 1 ? `file of ${file.context.name}` : 'file' }];
      pages.push({ path: file.page, title: file.label, content: content.text, search });
    }
    return pages;
  };

/** Such as "12 beans and 3 of infrastructure". */
export function beanCount(beans: DocBean[]): string {
  const present = beans.filter(({ status }) => status !== 'removed');
  const infrastructure = present.filter(({ role }) => role === 'infrastructure').length;
  return counted(present.length, 'bean') + (infrastructure ? `, ${infrastructure} of them infrastructure` : '');
}

function heading(page: Page, file: DocFile, importers: DocFile[]): Html {
  const beans = beansOfFile(file);
  const links = (files: (DocFile | undefined)[]): Content =>
    list([...new Set(files)].flatMap((other) => (other && other !== file ? [page.file(other)] : [])));
  const rows = facts([
    ['path', file.name !== file.label && html`<code>${file.name}</code>`],
    ['imports', links(file.imports)],
    ['imported by', links(importers)],
    ['uses beans of', links(beans.flatMap(linksOf).map((link) => (link.removed ? undefined : link.to.tag?.file)))],
    ['used by', links(beans.flatMap(referrersOf).map((link) => (link.removed ? undefined : link.from.tag?.file)))],
  ]);
  return html`${page.trail()}<h1>${file.label}</h1><p class="lead">${counted(file.tags.length, 'tag')}, ${beanCount(beans)}${changeCounts(beans)}</p>${rows}`;
}

function tagRow(page: Page, tag: DocTag, previous: DocTag | undefined): Html {
  const { line, beans, overridden, kept } = tag;
  const idle = beans.length + overridden.length === 0;
  const note = kept
    ? 'Kept as written: no handler for this tag was at hand.'
    : idle && 'Registered no bean of its own.';
  const anchor = line !== undefined && line !== previous?.line && html` id="L${line}"`;
  const later = overridden.map(
    (bean) => html`<li${hiddenClass(bean)}><span class="badge">overridden</span> by ${page.reference(bean)}</li>`,
  );
  return html`<div class="tag"${anchor}><a class="line-number" href="#L${line}" aria-label="Line ${line}">${line}</a>${sourceBlock(tag.source)}
<div class="became"><ul class="plain">${beans.map((bean) => card(page, bean))}${later}</ul>${note && html`<p class="remark">${note}</p>`}${showHidden([...beans, ...overridden])}</div></div>\n`;
}

/** A plain bean's values stand beside it in its tag. Those of a custom tag's beans are what the tag hides. */
function card(page: Page, bean: DocBean): Html {
  const writer = new Values(page, bean);
  const uses = [...new Set(bean.links.filter(({ removed }) => !removed).map(({ to }) => to))];
  const shown = bean.madeBy
    ? facts(writer.members(bean.definition))
    : uses.length > 0 &&
      html`<p class="uses"><span class="remark">uses</span> ${list(uses.map((to) => (to.tag?.file === bean.tag?.file ? page.bean(to) : page.reference(to))))}</p>`;
  const merged = bean.mergedInto && html` <span class="remark">the target of ${page.bean(shownAs(bean))}</span>`;
  const named = bean.name.replace(/#\d+$/, '') === bean.class && !bean.target && !page.site.javadoc.has(bean.class);
  return html`<li class="card${isHidden(bean) && ' infra'}"><div class="name">${page.entry(bean)}${merged}</div>${!named && html`<div>${page.type(bean)}</div>`}${shown}</li>`;
}
