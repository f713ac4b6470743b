import fs from 'node:fs';
import { namespaces, schemaBase } from './schemas.js';

const rows = [...namespaces, 'DTD', 'p', 'c', 'lang', 'websocket', 'other', 'all'];

/**
 * The Markdown table of namespace by engine by Spring line. `runs` holds `{ line, results }`. A cell counts the cases
 * in whose own files the namespace is used: those in which the engine agrees with Spring, of those that it took.
 */
export function table(runs) {
  const lines = [...new Set(runs.map(({ line }) => line))].filter(Boolean);
  const cells = new Map();
  for (const { line, results } of runs) {
    for (const result of results) {
      for (const row of namespacesOf(result.files)) {
        for (const engine of ['jvm', 'native']) {
          const key = `${row} ${line} ${engine}`;
          cells.set(key, cells.get(key) ?? []);
          cells.get(key).push(result[engine]);
        }
      }
    }
  }
  const columns = lines.flatMap((line) => (line === '4.3' ? [`${line} jvm`] : [`${line} jvm`, `${line} native`]));
  const body = rows.map((row) => [row, ...columns.map((column) => cell(cells.get(`${row} ${column}`)))]);
  const all = [['Namespace', ...columns], ['---', ...columns.map(() => '---:')], ...body];
  return all.map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function cell(outcomes = []) {
  const agreed = outcomes.filter((outcome) => outcome === 'agrees').length;
  const taken = agreed + outcomes.filter((outcome) => outcome === 'differs').length;
  return taken === 0 ? '–' : `${agreed}/${taken}`;
}

function namespacesOf(files) {
  const used = new Set(['all']);
  for (const file of files) {
    const text = fs.readFileSync(file, 'utf8').replace(/<!--.*?-->/gs, '');
    if (text.includes('<!DOCTYPE beans')) used.add('DTD');
    for (const [, prefix, uri] of text.matchAll(/xmlns(?::([\w-]+))?\s*=\s*["']([^"']+)/g)) {
      if (uri.startsWith('http://www.w3.org/')) continue;
      if (prefix && !new RegExp(`<${prefix}:|\\s${prefix}:[\\w.-]+\\s*=`).test(text)) continue;
      used.add(rows.find((row) => uri === schemaBase + row) ?? 'other');
    }
  }
  return used;
}
