import fs from 'node:fs';
import path from 'node:path';
import { relativeTo } from '../discovery/layout.js';
import { resolvePath } from '../project/paths.js';
import type { Settings } from '../project/settings.js';
import { digest, UnknownInputs } from './digest.js';

/** The signs that a handler reads more than its tag and the modules that it names by a relative path. */
const readsMore = [
  /\{%-?\s*(include|render|layout)\b/,
  /<import\b/,
  /\bprocess\b/,
  /\b(import|require|fetch)\s*\((?!\s*['"]\.)/,
];
const importedModule = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

/** A line for each of the config's handler modules and templates, and for each module that they import. */
export function handlerInputs({ config, base, root }: Settings): string[] {
  const named = Object.values(config.handlers ?? {}).flatMap((each) =>
    typeof each === 'string' ? each : Object.values(each),
  );
  const files = new Set(named.map((file) => resolvePath(base, file)));
  const lines: string[] = [];
  for (const file of files) {
    const text = fs.readFileSync(file, 'utf8');
    if (readsMore.some((sign) => sign.test(text)))
      throw new UnknownInputs(`the handler ${file} may read more than its tag`);
    for (const [, name = ''] of text.matchAll(importedModule)) {
      if (name.startsWith('.')) files.add(path.resolve(path.dirname(file), name));
      else if (name !== 'spring-dump') throw new UnknownInputs(`the handler ${file} imports ${name}`);
    }
    lines.push(`handler ${relativeTo(root, file)} ${digest(text)}`);
  }
  return lines;
}
