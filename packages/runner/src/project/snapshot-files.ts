import fs from 'node:fs';
import path from 'node:path';
import { type Header, statedFormat, statedHeader } from '@spring-dump/core/dump';
import { byCodePoint, DumpError, fail, messageOf } from '@spring-dump/core/util';
import { readText } from '../config/config-text.js';

export const snapshotFile = (folder: string, context: string): string => path.join(folder, `${context}.xml`);

export function readSnapshot(file: string): string | undefined {
  return onDisk(file, 'read', () => (fs.existsSync(file) ? readText(file) : undefined));
}

/** The contexts that have a snapshot. A file that does not state our format is someone else's. */
export function listSnapshots(folder: string, except: string[] = []): string[] {
  const skipped = new Set(except.map((name) => name.normalize()));
  return onDisk(folder, 'read', () =>
    (fs.existsSync(folder) ? fs.readdirSync(folder) : [])
      .filter((file) => file.endsWith('.xml'))
      .map((file) => file.slice(0, -'.xml'.length))
      .filter((name) => !skipped.has(name.normalize()) && formatOf(snapshotFile(folder, name)) !== undefined)
      .sort(byCodePoint),
  );
}

/** The format version that a file states, if it is a dump. */
export function formatOf(file: string): number | undefined {
  const isFile = fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  return isFile ? statedFormat(asciiOf(fs.readFileSync(file))) : undefined;
}

/** What a snapshot states beside its format. Undefined if there is no such snapshot. */
export function headerOf(file: string): Header | undefined {
  return onDisk(file, 'read', () => {
    const start = fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? asciiOf(fs.readFileSync(file)) : '';
    return statedFormat(start) === undefined ? undefined : statedHeader(start, file);
  });
}

/** The start of a file, good enough to find markup in UTF-8 and UTF-16 alike. */
export const asciiOf = (bytes: Buffer): string => bytes.toString('latin1', 0, 65_536).replaceAll('\0', '');

export function onDisk<T>(file: string, verb: 'read' | 'written' | 'removed', action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof DumpError) throw error;
    const full = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes((error as NodeJS.ErrnoException).code ?? '');
    return fail('file-error', `the file cannot be ${verb}: ${messageOf(error).replace(/, \w+( '.*)?$/, '')}`, {
      location: { file },
      remedy: full ? 'Free some disk space and run the command again.' : 'Check the path and its permissions.',
    });
  }
}
