import fs from 'node:fs';
import { detectEncoding, fail, type Location } from '@spring-dump/core/util';
import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { KeyPath } from './validate.js';

/** A file's text: UTF-8, or what its byte-order mark says. */
export function readText(file: string): string {
  const { bytes, marked = 'UTF-8' } = detectEncoding(fs.readFileSync(file));
  const encoding = marked.startsWith('UTF-16') ? marked : 'UTF-8';
  const remedy = 'Save it as UTF-8.';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.slice(0, 4).includes('\0')) return text;
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const location = positionAt(file, lossy, lossy.indexOf('\ufffd'));
    fail('bad-encoding', `the file's bytes are not ${encoding}`, { location, remedy });
  }
  return fail('bad-encoding', 'the file is UTF-16 or UTF-32 without the mark of UTF-16', {
    location: { file, line: 1 },
    remedy,
  });
}

/** JSON with comments and trailing commas. */
export function parseJson(file: string, text: string): unknown {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) {
    const cause = printParseErrorCode(error.error)
      .replace(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase();
    fail('bad-config', `the config is not JSON: ${cause}`, {
      location: positionAt(file, text, error.offset),
      remedy: 'Mend the syntax there. Comments and trailing commas are allowed.',
    });
  }
  const plain = (node: Node): unknown => {
    if (node.type === 'array') return node.children?.map(plain);
    if (node.type !== 'object') return node.value;
    const entries = new Map<string, unknown>();
    for (const [key, value] of (node.children ?? []).map((property) => property.children as [Node, Node])) {
      if (entries.has(key.value)) {
        const location = positionAt(file, text, key.offset);
        fail('bad-config', `the key "${key.value}" stands twice`, {
          location,
          remedy: 'Rename or remove one of them.',
        });
      }
      entries.set(key.value, plain(value));
    }
    return Object.fromEntries(entries);
  };
  return tree && plain(tree);
}

/** Where a key stands in a config: exactly in JSON, and by searching for each step in YAML and JavaScript. */
export function locateKey(file: string, path: KeyPath): Location {
  const text = readText(file);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  const full = /(^|[/\\])package\.(json|yaml)$/.test(file) ? ['spring-dump', ...path] : path;
  if (tree && errors.length === 0) {
    const node =
      full.map((_, drop) => findNodeAtLocation(tree, full.slice(0, full.length - drop))).find(Boolean) ?? tree;
    return positionAt(file, text, (node.parent?.type === 'property' ? node.parent : node).offset);
  }
  let offset = 0;
  for (const key of full) {
    const step = typeof key === 'number' ? '(?:- |\\{)' : `(?<![\\w-])${key.replace(/\W/g, '\\$&')}["']?\\s*:`;
    const matches = [...text.slice(offset).matchAll(new RegExp(step, 'g'))];
    offset += matches[typeof key === 'number' ? key : 0]?.index ?? 0;
  }
  return positionAt(file, text, offset);
}

function positionAt(file: string, text: string, offset: number): Location {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
