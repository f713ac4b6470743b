import { Pair, parseLines } from 'dot-properties';
import { fail } from '../util/diagnostic.js';
import type { Resource } from './types.js';

/** Reads a `.properties` file as `Properties.load(InputStream)` does. */
export function readProperties(resource: Resource): Map<string, string> {
  // dot-properties continues a key or a separator only after a line feed.
  const text = Buffer.from(resource.read()).toString('latin1').replace(/\r\n?/g, '\n');
  const entries = new Map<string, string>();
  for (const node of parseLines(text, true)) {
    if (!(node instanceof Pair)) continue;
    const [start = 0, , , end] = node.range ?? [];
    const escapes: string[] = text.slice(start, end).match(/\\u[\da-fA-F]{4}|\\./gs) ?? [];
    if (escapes.includes('\\u')) {
      fail('bad-properties', `the entry ${node.key} has a malformed \\uXXXX escape`, {
        location: { file: resource.file, line: text.slice(0, start).split('\n').length },
        remedy: 'Write four hexadecimal digits after \\u, or \\\\ for a backslash.',
      });
    }
    entries.set(node.key, node.value);
  }
  return entries;
}
