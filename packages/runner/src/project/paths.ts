import fs from 'node:fs';
import path from 'node:path';
import { byCodePoint } from '@spring-dump/core/util';

/** The files that a glob matches, by code point; undefined if `pattern` is a plain path. */
export async function expandGlob(pattern: string, base: string): Promise<string[] | undefined> {
  if (!/[*?{[]/.test(pattern) || fs.existsSync(path.resolve(base, pattern))) return undefined;
  const { default: glob } = await import('fast-glob');
  const matches = glob.sync(pattern.replaceAll('\\', '/'), { cwd: base, onlyFiles: false, markDirectories: true });
  return matches.sort(byCodePoint).map((match) => path.resolve(base, match));
}

/** Configs travel between systems, so a backslash separates folders everywhere. */
export function resolvePath(base: string, file: string): string {
  const literal = path.resolve(base, file);
  return file.includes('\\') && !fs.existsSync(literal) ? path.resolve(base, file.replaceAll('\\', '/')) : literal;
}
