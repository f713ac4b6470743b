import fs from 'node:fs';
import path from 'node:path';
import { fail } from '../util/diagnostic.js';
import { decodeLeniently } from '../util/encoding.js';
import { byCodePoint } from '../util/order.js';
import { reading, statOf } from './bytes.js';

/** The absolute entries of a classpath written as `java` takes it, or of `@file`, which may also have one a line. */
export function parseClasspath(text: string, cwd: string): string[] {
  const parts = text.startsWith('@') ? readList(path.resolve(cwd, text.slice(1))) : text.split(path.delimiter);
  // `java` takes an empty entry for the current folder, but it is nearly always an unset variable.
  return parts.filter((part) => part !== '').flatMap((part) => expandWildcard(path.resolve(cwd, part)));
}

/** `dir/*` stands for the jars in `dir`. `java` leaves their order open; ours is by code point. */
export function expandWildcard(entry: string): string[] {
  if (path.basename(entry) !== '*') return [entry];
  const folder = path.dirname(entry);
  if (!statOf(folder)?.isDirectory()) missingEntry(entry);
  return reading(folder, () => fs.readdirSync(folder))
    .filter((name) => /\.(jar|JAR)$/.test(name))
    .sort(byCodePoint)
    .map((name) => path.join(folder, name));
}

export function missingEntry(entry: string): never {
  return fail('missing-classpath-entry', `the classpath names ${entry}, which does not exist`, {
    remedy: 'Build the project first, or take the entry off the classpath.',
  });
}

function readList(file: string): string[] {
  if (!statOf(file)) {
    fail('missing-classpath-file', `the classpath is to be read from ${file}, which does not exist`, {
      remedy: `Write it first, for example with: mvn dependency:build-classpath -Dmdep.outputFile=${path.basename(file)}`,
    });
  }
  const bytes = reading(file, () => fs.readFileSync(file));
  // Windows PowerShell redirects output as UTF-16.
  const text = decodeLeniently(bytes);
  return text.split(/[\r\n]+/).flatMap((line) =>
    line
      .trim()
      .replace(/^(-cp|-classpath|--class-path)(\s+|=|$)/, '')
      .replace(/^"(.*)"$/, '$1')
      .split(path.delimiter),
  );
}
