import { type Content, html, joined } from '../markup/html.js';
import { partsOf } from '../model/links.js';
import { targetOf } from '../model/site.js';
import type { DocBean } from '../model/types.js';
import { facts, type Page } from './page.js';
import { type Row, Values } from './values.js';

export function injections(page: Page, bean: DocBean): Content {
  const rows = partsOf(bean).flatMap((part) =>
    (part.wiring?.injections ?? []).map(({ point, type, status, targets }): Row => {
      const links = targets.map((name) =>
        // The context's own objects, such as `environment`, have no definition.
        targetOf(part, name, 'ref') ? new Values(page, part).reference(name, 'ref') : html`<code>${name}</code>`,
      );
      return [
        point,
        [joined(links), html` <span class="remark">${status === 'resolved' ? type : `${status}: ${type}`}</span>`],
      ];
    }),
  );
  return facts(rows);
}

export function advice(bean: DocBean): Content {
  const wirings = partsOf(bean).flatMap(({ wiring }) => wiring ?? []);
  const rows = wirings
    .flatMap((wiring) => wiring.advice ?? [])
    .filter((group) => group.advice.length > 0)
    .map(
      (group): Row => [group.advice.join(', '), joined(group.methods.map((method) => html`<code>${method}</code>`))],
    );
  return facts([...rows, ...wirings.map(({ advicePartial }): Row => ['partial', advicePartial])]);
}
