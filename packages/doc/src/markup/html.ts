/** Markup that is safe as it stands. */
export class Html {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

export type Content = Html | string | number | false | undefined | readonly Content[];

/** Markup in which every value that is not `Html` stays text. It suits XML too. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  let text = parts[0] ?? '';
  for (let at = 0; at < values.length; at++) text += render(values[at]) + parts[at + 1];
  return new Html(text);
}

export const joined = (items: Content[], separator: Content = ', '): Html =>
  html`${items.map((item, at) => (at > 0 ? [separator, item] : item))}`;

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function render(value: Content): string {
  if (typeof value === 'string') return value.replace(/[&<>"']/g, (char) => entities[char] ?? char);
  if (value === false || value === undefined) return '';
  if (value instanceof Html) return value.text;
  return typeof value === 'number' ? String(value) : value.map(render).join('');
}
