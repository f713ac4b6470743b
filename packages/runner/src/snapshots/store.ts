import fs from 'node:fs';
import path from 'node:path';
import { DumpError, fail, messageOf } from '@spring-dump/core/diagnostic';
import { type Header, refuseNewerFormat, statedFormat, statedHeader } from '@spring-dump/core/dump/format';
import { byCodePoint } from '@spring-dump/core/order';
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

/**
 * Writes the snapshots that differ and removes the obsolete ones. All are on disk in full before the first takes its
 * place, so a kill, a full disk or a second run leaves each snapshot whole. Returns the contexts that were written.
 */
export function replaceSnapshots(folder: string, texts: Map<string, string>, obsolete: string[]): string[] {
  const stale = [...texts].filter(([name, text]) => mustWrite(snapshotFile(folder, name), text));
  const staged: { draft: string; file: string }[] = [];
  try {
    for (const [name, text] of stale) {
      const file = snapshotFile(folder, name);
      const draft = path.join(folder, `.spring-dump-${process.pid}-${crypto.randomUUID().slice(-12)}.tmp`);
      onDisk(file, 'written', () => {
        fs.mkdirSync(folder, { recursive: true });
        staged.push({ draft, file });
        fs.writeFileSync(draft, text, { flag: 'wx', flush: true });
      });
    }
    // Removal comes first: where case is ignored, the old name of a renamed context is also its new one.
    for (const file of obsolete.map((name) => snapshotFile(folder, name))) {
      onDisk(file, 'removed', () => fs.rmSync(file, { force: true }));
    }
    for (const { draft, file } of staged) onDisk(file, 'written', () => fs.renameSync(draft, file));
  } finally {
    for (const { draft } of staged) fs.rmSync(draft, { force: true });
  }
  removeAbandonedDrafts(folder);
  return stale.map(([name]) => name);
}

function mustWrite(file: string, text: string): boolean {
  const old = onDisk(file, 'read', () => (fs.existsSync(file) ? fs.readFileSync(file) : undefined));
  if (!old?.length) return true;
  if (old.equals(Buffer.from(text))) return false;
  const format = formatOf(file);
  if (format !== undefined) refuseNewerFormat(format, file);
  // What is not even a whole XML document is taken for a damaged snapshot.
  else if (/(<\/[\w:.-]+\s*|\/|--)>\s*$/.test(asciiOf(old.subarray(-1024)))) {
    fail('foreign-file', 'the snapshot would replace a file that spring-dump did not write', {
      location: { file, line: 1 },
      remedy: 'Move or delete the file, rename the context, or set "snapshots" to another folder.',
    });
  }
  return true;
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
const asciiOf = (bytes: Buffer): string => bytes.toString('latin1', 0, 65_536).replaceAll('\0', '');

function removeAbandonedDrafts(folder: string): void {
  for (const file of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
    const pid = /^\.spring-dump-(\d+)-[0-9a-f]{12}\.tmp$/.exec(file)?.[1];
    if (pid && !isRunning(Number(pid))) fs.rmSync(path.join(folder, file), { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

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
