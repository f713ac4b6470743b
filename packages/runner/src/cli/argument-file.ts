import fs from 'node:fs';
import { fail, messageOf } from '@spring-dump/core/util';

/** The plugins give the one argument `@FILE`, a JSON list of the real ones, since Windows splits quoted text. */
export function readArgumentFile(): void {
  const [only, ...more] = process.argv.slice(2);
  if (!only?.startsWith('@') || more.length > 0) return;
  process.argv.splice(2, 1, ...argumentsIn(only.slice(1)));
}

function argumentsIn(file: string): string[] {
  const remedy = 'Give @FILE a file that holds a JSON list of arguments.';
  let listed: unknown;
  try {
    listed = JSON.parse(fs.readFileSync(file, 'utf8'));
  } catch (error) {
    fail('bad-flag', `the arguments cannot be read: ${messageOf(error)}`, { location: { file }, remedy });
  }
  if (Array.isArray(listed) && listed.every((argument) => typeof argument === 'string')) return listed;
  return fail('bad-flag', 'the arguments are not a list of strings', { location: { file }, remedy });
}
