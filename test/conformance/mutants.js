import fs from 'node:fs';
import path from 'node:path';
import { write } from './fixtures.js';

/** The edits of a case's one file as cases, written out below `dir`. */
export function mutantCases(original, dir) {
  return mutants(fs.readFileSync(original.files[0], 'utf8')).map(({ edit, text }, index) => ({
    ...original,
    name: `${original.name} ${edit}`,
    files: [write(path.join(dir, 'mutants', original.name, `${index}.xml`), text)],
    root: dir,
    original: original.name,
    expected: undefined,
    declinable: true,
  }));
}

const opposites = { true: 'false', false: 'true' };

/**
 * The texts that differ from an XML text in one fact: an attribute changed, padded or removed, the text of an element
 * changed or padded, an empty element removed or repeated, or two of them swapped. The prolog, the root's start tag
 * and comments stay. Each is `{ edit, text }`.
 */
function mutants(xml) {
  const masked = xml.replace(/^.*?<beans[^>]*>|<!--.*?-->/gs, (kept) => ' '.repeat(kept.length));
  const replacing = (pattern, replace) =>
    [...masked.matchAll(pattern)].map((match) => {
      const replacement = replace(...match.slice(1));
      const line = xml.slice(0, match.index).split('\n').length;
      const text = xml.slice(0, match.index) + replacement + xml.slice(match.index + match[0].length);
      return { edit: `line ${line}: ${oneLine(match[0])} to ${oneLine(replacement) || 'nothing'}`, text };
    });
  return [
    ...replacing(/ ([\w:-]+)="([^"]*)"/g, (name, value) => ` ${name}="${opposites[value] ?? `${value}1`}"`),
    ...replacing(/ [\w:-]+="[^"]*"/g, () => ''),
    ...replacing(/>([^<>\n]+)<\//g, (text) => `>${text}1</`),
    ...replacing(/ ([\w:-]+)="([^"]*)"/g, (name, value) => ` ${name}="${value} "`),
    ...replacing(/>([^<>\n]+)<\//g, (text) => `> ${text}</`),
    ...replacing(/<[^<>]*\/>/g, () => ''),
    ...replacing(/(<[^<>]*\/>)/g, (element) => element + element),
    ...replacing(/(<[^<>]*\/>)(\s*)(<[^<>]*\/>)/g, (first, space, second) => second + space + first),
  ];
}

const oneLine = (text) => text.trim().replace(/\n\s*/g, '');
