import { maskedMarker } from '@spring-dump/core/model';
import { type Content, type Html, html, joined } from '../markup/html.js';
import type { SourceElement } from '../model/types.js';

const width = 66;

/** An element as highlighted XML. Each line is a block, so that one which wraps keeps its indent. */
export const sourceBlock = (element: SourceElement): Html =>
  html`<pre class="source" tabindex="0">${linesOf(element, 0)}</pre>`;

function linesOf({ name, attributes, children }: SourceElement, depth: number): Html[] {
  const line = (indent: number, content: Content): Html =>
    html`<span class="line" style="--in:${indent * 2}">${content}\n</span>`;
  const tag = (text: string): Html => html`<b>${text}</b>`;
  const pairs = attributes.map(([key, value]) => html`<i>${key}=</i><q>"${shown(value, /[&<"]/g)}"</q>`);
  const [only] = children;
  const inline = children.length === 1 && typeof only === 'string' && !only.trim().includes('\n');
  const end =
    children.length === 0 ? tag('/>') : [tag('>'), inline && [shown(only.trim(), /[&<]/g), tag(`</${name}>`)]];
  const length = attributes.reduce((sum, [key, value]) => sum + key.length + value.length + 4, depth * 2 + name.length);
  const opening =
    length <= width || pairs.length < 2
      ? [line(depth, [tag(`<${name}`), pairs.map((pair) => [' ', pair]), end])]
      : pairs.map((pair, at) =>
          line(at ? depth + 2 : depth, [at === 0 && [tag(`<${name}`), ' '], pair, at === pairs.length - 1 && end]),
        );
  if (children.length === 0 || inline) return opening;
  const inner = children.flatMap((child) =>
    typeof child === 'string'
      ? child
          .trim()
          .split('\n')
          .map((text) => line(depth + 1, shown(text.trim(), /[&<]/g)))
      : linesOf(child, depth + 1),
  );
  return [...opening, ...inner, line(depth, tag(`</${name}>`))];
}

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };

export const maskedBadge = html`<span class="badge" title="${maskedMarker}">masked</span>`;

/** Text as XML has to spell it. A long name may break after its dots. */
function shown(text: string, special: RegExp): Content {
  if (text === maskedMarker) return maskedBadge;
  const spelt = text.replace(special, (char) => entities[char] ?? char);
  return spelt.length > 40 ? joined(spelt.split(/(?<=\w\.)(?=\w)/), html`<wbr>`) : spelt;
}
