import fs from 'node:fs';

/** The plugins give the one argument `@FILE`, a JSON list of the real ones, since Windows splits quoted text. */
export function readArgumentFile(): void {
  const [only, ...more] = process.argv.slice(2);
  if (!only?.startsWith('@') || more.length > 0) return;
  process.argv.splice(2, 1, ...JSON.parse(fs.readFileSync(only.slice(1), 'utf8')));
}
