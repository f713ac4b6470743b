import { groupBy, sortedBy } from '@spring-dump/core/util';
import { beansGraph, filesGraph, isLarge, ownBeansGraph } from '../graph/views.js';
import { type Content, type Html, html } from '../markup/html.js';
import { beansOfFile, isInfrastructure, listedIn } from '../model/links.js';
import type { DocBean, DocContext, OutputFile, Site, Transformer } from '../model/types.js';
import { counted, simpleClass } from '../model/words.js';
import { changeCounts, contextChanges } from './changes.js';
import { figure } from './figure.js';
import { beanCount } from './file.js';
import { facts, hiddenClass, list, Page, section, showHidden, statusBadge } from './page.js';

/** A page for each context, and a list of them where there is more than one. */
export const overviewPages: Transformer = async (site) => {
  const pages: OutputFile[] = site.contexts.length > 1 ? [contextList(site)] : [];
  for (const context of site.contexts) {
    const page = new Page(site, context.page, context);
    const isBoot = context.beans.some((bean) => bean.autoConfiguration);
    const large = !isBoot && isLarge([context], { infrastructure: false });
    const draw = large ? filesGraph : beansGraph;
    const graph = await figure(page, (view) => (isBoot ? ownBeansGraph(context, view) : draw([context], view)), true);
    // Files that are given as one context lend it the first one's name, which does not speak for the others.
    const borrowed = site.contexts.length === 1 && large && context.files[0]?.label === `${context.name}.xml`;
    const content = html`${site.contexts.length > 1 && page.trail()}<h1>${borrowed ? site.title : context.name}${statusBadge(context.status)}</h1>
${summary(page, context)}${contextChanges(page, context)}
${section('graph', large ? 'How the files use each other' : 'Graph', graph)}
${section('files', 'Files', fileTable(page, context))}
${section(
  'beans',
  'Beans',
  beanTable(
    page,
    listedIn(context).filter((bean) => !bean.autoConfiguration),
  ),
)}${autoConfigurations(page, context)}`;
    pages.push({ path: context.page, title: context.name, content: content.text });
  }
  return pages;
};

function contextList(site: Site): OutputFile {
  const page = new Page(site, 'index.html');
  const sections = site.contexts.map((context, at) =>
    section(
      `context-${at + 1}`,
      [page.contextLink(context), statusBadge(context.status)],
      [summary(page, context), fileTable(page, context)],
    ),
  );
  const content = html`<h1>${site.title}</h1><p class="lead">${counted(site.contexts.length, 'context')}</p>${sections}`;
  return { path: page.path, title: 'Overview', content: content.text };
}

function summary(page: Page, context: DocContext): Html {
  const { files, parent, profiles, beans } = context;
  const children = page.site.contexts.filter((other) => other.parent === context);
  const kept = files.flatMap(({ tags }) => tags).filter((tag) => tag.kept);
  const rows = facts([
    ['parent context', parent && page.contextLink(parent)],
    ['child contexts', list(children.map((child) => page.contextLink(child)))],
    ['profiles', list(profiles.map((profile) => html`<code>${profile}</code>`))],
  ]);
  const warning =
    kept.length > 0 &&
    html`<p class="warning">Beans are missing here, since ${counted(kept.length, 'tag')} could not be expanded without the project's classpath: ${list(kept.map((tag) => page.tag(tag, `<${tag.source.name}>`)))}.</p>`;
  return html`<p class="lead">${counted(files.length, 'file')}, ${beanCount(listedIn(context))}${changeCounts(beans)}</p>${rows}${warning}`;
}

function fileTable(page: Page, { files }: DocContext): Content {
  const items = sortedBy(files, ({ label }) => label.toLowerCase()).map((file) => {
    const beans = beansOfFile(file);
    const count = (all: unknown[], name: string): Html =>
      html`<span class="remark ${name}">${counted(all.length, 'bean')}</span>`;
    const counts = beans.some(isInfrastructure)
      ? [
          count(
            beans.filter((bean) => !isInfrastructure(bean)),
            'no-infra',
          ),
          count(beans, 'infra'),
        ]
      : count(beans, '');
    return html`<li title="${file.name}"><span>${page.file(file)}${changeCounts(beans)}</span>${counts}</li>`;
  });
  return items.length > 0 && html`<ul class="files">${items}</ul>`;
}

function autoConfigurations(page: Page, context: DocContext): Content {
  const groups = groupBy(listedIn(context), ({ autoConfiguration = '' }) => autoConfiguration);
  groups.delete('');
  const tables = sortedBy([...groups], ([name]) => simpleClass(name)).map(
    ([name, beans]) =>
      html`<details${beans.some(({ status }) => status) && html` open`}><summary title="${name}">${simpleClass(name)} <span class="remark">${counted(beans.length, 'bean')}</span>${changeCounts(beans)}</summary>${beanTable(page, beans)}</details>\n`,
  );
  return section('auto-configurations', 'Auto-configurations', tables.length > 0 && tables);
}

function beanTable(page: Page, beans: DocBean[]): Content {
  const rows = beans.map(
    (bean) =>
      html`<tr${hiddenClass(bean)}><td>${page.entry(bean)}</td><td>${page.type(bean)}</td><td class="place">${page.place(bean)}</td></tr>\n`,
  );
  if (rows.length === 0) return html`<p>This context has no beans.</p>`;
  return html`<table class="beans"><thead><tr><th>Name</th><th>Class</th><th>File</th></tr></thead><tbody>${rows}</tbody></table>${showHidden(beans)}`;
}
