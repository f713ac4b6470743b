import type { Change, Side } from '@spring-dump/core/compare';
import { type Content, type Html, html } from '../markup/html.js';
import type { DocBean, DocContext } from '../model/types.js';
import { counted } from '../model/words.js';
import { type Page, section, statusBadge } from './page.js';
import { remark, text } from './values.js';

/** Every change to a context, by bean. */
export function contextChanges(page: Page, context: DocContext): Content {
  if (page.site.since === undefined) return false;
  const changed = context.beans.filter(({ status }) => status);
  const heading = (content: Content): Html =>
    html`<tr class="of"><th colspan="3" scope="rowgroup">${content}</th></tr>`;
  const groups = [
    ...changed.map(
      (bean) =>
        html`<tbody>${heading([page.reference(bean), statusBadge(bean.status)])}${bean.changes.map(row)}</tbody>`,
    ),
    ...context.changes.map(
      (change) => html`<tbody>${heading(html`<code>${change.bean}</code>`)}${row(change)}</tbody>`,
    ),
  ];
  return changesSection(page, groups.length > 0 ? table(page, groups) : html`<p>No bean has changed.</p>`);
}

export function beanChanges(page: Page, beans: DocBean[]): Content {
  const changes = beans.flatMap((bean) => bean.changes);
  return changes.length > 0 && changesSection(page, table(page, html`<tbody>${changes.map(row)}</tbody>`));
}

/** Such as "2 added" and "1 changed", as badges. */
export function changeCounts(beans: DocBean[]): Content {
  return (['added', 'changed', 'removed'] as const).map((status) => {
    const count = beans.filter((bean) => bean.status === status).length;
    return count > 0 && html` <span class="badge ${status}">${count} ${status}</span>`;
  });
}

const changesSection = ({ site }: Page, body: Content): Content =>
  section('changes', html`Changes since <code>${site.since}</code>`, body);

const table = ({ site }: Page, groups: Content): Html =>
  html`<table class="changes"><thead><tr><th>What</th><th>At ${site.since}</th><th>Now</th></tr></thead>${groups}</table>`;

function row({ change, path, before, after, inheritedBy }: Change): Html {
  const cell = (side: Side | undefined, name: string): Html =>
    side ? html`<td class="${name}">${text(side.text)}</td>` : html`<td></td>`;
  const what = path
    ? html`<code>${path}</code>`
    : ({ renamed: 'name', added: 'bean', removed: 'bean' }[change as string] ?? change);
  const remarks = [
    path && change === 'order' && remark('order'),
    inheritedBy && remark(`inherited by ${counted(inheritedBy.length, 'bean')}`),
  ];
  return html`<tr><td>${what}${remarks}</td>${cell(before, 'before')}${cell(after, 'after')}</tr>`;
}
