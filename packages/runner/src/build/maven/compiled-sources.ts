// Maven goes by dates alone, so it keeps the class of a source that was replaced by an older file. A record of which
// text each class was compiled from tells when that may have happened.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fail } from '@spring-dump/core/util';
import type { Module } from './facts.js';
import { filesBelow } from './files.js';

/** The digest of a source, and the date of the class that was made from it. */
type Entry = [digest: string, compiledAt: number];

interface Source {
  file: string;
  entry: Entry;
  /** `unknown`: another build compiled it. `stale`: the class is the one recorded for another text. */
  status: 'matches' | 'unknown' | 'stale';
}

export function needsRecompiling(module: Module, startTime: number): boolean {
  return !module.recompiled && sourcesOf(module, startTime).some(({ status }) => status !== 'matches');
}

/**
 * Ends the command, and leaves the file `request`, if a source of a module that is built was replaced behind Maven's back.
 * A class that another build compiled is no reason by itself, or `verify` after `compile` would compile twice.
 */
export function askToRecompile(module: Module, startTime: number, request: string): void {
  const isReplaced = ({ file, entry: [, compiledAt], status }: Source): boolean =>
    status === 'stale' || (status === 'unknown' && placedAt(file, module.folder) > compiledAt);
  const replaced = module.recompiled ? undefined : sourcesOf(module, startTime).find(isReplaced);
  if (!replaced) return;
  fs.writeFileSync(request, '');
  refuse(replaced);
}

/** When a file, or a folder on the way to it, was last written or moved. No tool can set this date back. */
function placedAt(file: string, top: string): number {
  const folder = path.dirname(file);
  return Math.max(fs.statSync(file).ctimeMs, folder.startsWith(top + path.sep) ? placedAt(folder, top) : 0);
}

function refuse({ file }: Source): never {
  return fail('stale-class', 'this source has changed, but Maven kept its class, since the source has an older date', {
    location: { file },
    remedy: 'Run a clean build.',
  });
}

/** Call it once the module is compiled. It fails if a class is known not to match its source. */
export function recordClasses(module: Module, startTime: number): void {
  const sources = sourcesOf(module, startTime);
  const stale = sources.find(({ status }) => status === 'stale');
  if (stale) refuse(stale);
  const known = sources.filter(({ status }) => status === 'matches' || module.recompiled);
  if (known.length === 0) return;
  fs.mkdirSync(path.dirname(recordOf(module)), { recursive: true });
  fs.writeFileSync(recordOf(module), JSON.stringify(Object.fromEntries(known.map(({ file, entry }) => [file, entry]))));
}

/** The hand-written sources that Maven takes for compiled. It compiles the others by itself. */
function sourcesOf(module: Module, startTime: number): Source[] {
  const record = readRecord(module);
  const folders = module.sourceFolders.filter((folder) => !folder.startsWith(module.buildFolder + path.sep));
  return folders.flatMap((folder) =>
    filesBelow(folder).flatMap((name): Source[] => {
      if (!name.endsWith('.java')) return [];
      const file = path.join(folder, name);
      const compiled = path.join(module.classesFolder, name.replace(/java$/, 'class'));
      const compiledAt = fs.statSync(compiled, { throwIfNoEntry: false })?.mtimeMs;
      if (compiledAt === undefined || fs.statSync(file).mtimeMs > compiledAt) return [];
      const digest = createHash('sha256').update(fs.readFileSync(file)).digest('base64');
      const entry: Entry = [digest, compiledAt];
      const [recordedDigest, recordedAt] = record[file] ?? [];
      if (recordedAt === compiledAt) return [{ file, entry, status: recordedDigest === digest ? 'matches' : 'stale' }];
      const isFromThisBuild = compiledAt >= startTime && compiledAt <= Date.now();
      return [{ file, entry, status: isFromThisBuild ? 'matches' : 'unknown' }];
    }),
  );
}

const recordOf = (module: Module): string => path.join(module.buildFolder, 'spring-dump/compiled.json');

function readRecord(module: Module): Record<string, Entry> {
  try {
    return JSON.parse(fs.readFileSync(recordOf(module), 'utf8'));
  } catch {
    return {};
  }
}
