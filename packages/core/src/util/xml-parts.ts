import { tellingName } from './secrets.js';

/** A value inside a longer text. */
export interface TextPart {
  start: number;
  end: number;
  /** The names that it stands under there, outermost first. */
  names: string[];
}

const attribute = /([\w:.-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/g;
const markup = new RegExp(
  `<(?<closing>/)?(?<name>[a-zA-Z_][\\w:.-]*)(?<attributes>(?:\\s+${attribute.source})*)\\s*(?<empty>/)?>|<!\\[CDATA\\[`,
  'g',
);
const deepestNames = 32;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/**
 * The attribute values and texts of XML that is held as text, such as a fragment that a handler keeps. A parser would
 * give no offsets, and would refuse the fragments and broken files that this is for.
 */
export function xmlParts(text: string): TextPart[] {
  if (!text.includes('<')) return [];
  const parts: TextPart[] = [];
  const open: string[][] = [];
  const addText = (from: number, to: number): void => {
    const content = text.slice(from, to);
    const start = to - content.trimStart().length;
    if (start < to && open.length > 0)
      parts.push({ start, end: start + content.trim().length, names: open.at(-1) ?? [] });
  };
  const tags = new RegExp(markup);
  for (let from = 0, tag = tags.exec(text); tag; tag = tags.exec(text)) {
    const { closing, name, attributes = '', empty } = tag.groups ?? {};
    if (closing) {
      addText(from, tag.index);
      open.pop();
    } else if (name === undefined) {
      const end = text.indexOf(']]>', tags.lastIndex);
      if (end < 0) break;
      addText(tags.lastIndex, end);
      tags.lastIndex = end + ']]>'.length;
    } else {
      const names = [...(open.at(-1) ?? []).slice(-deepestNames), localName(name)];
      const label = addAttributes(attributes, tag.index + name.length + 1, names, parts);
      if (!empty) open.push([...names, ...label]);
    }
    from = tags.lastIndex;
  }
  return parts;
}

/** Returns the name that an element such as `<entry key="…">` gives to its value, if any. */
function addAttributes(attributes: string, offset: number, names: string[], parts: TextPart[]): string[] {
  const found = [...attributes.matchAll(attribute)].map((match) => {
    const value = match[2] ?? match[3] ?? '';
    return { name: match[1] as string, value, end: offset + match.index + match[0].length - 1 };
  });
  const isEntry = !isNamedForItself(names) || found.some(({ name }) => name === 'value');
  const label = found.filter(({ name }) => isEntry && (name === 'name' || name === 'key')).map(({ value }) => value);
  for (const { name, value, end } of found) {
    if (/^xmlns(:|$)/.test(name)) continue;
    parts.push({
      start: end - value.length,
      end,
      names: [...names, ...(name === 'value' ? label : []), localName(name)],
    });
  }
  return label;
}

const isNamedForItself = (names: string[]): boolean =>
  tellingName(names.slice(-1)) !== undefined && !/param|propert|header|option/i.test(names.at(-1) ?? '');
