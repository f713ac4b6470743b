import fs from 'node:fs';
import path from 'node:path';
import { refuseNewerFormat } from '@spring-dump/core/dump';
import { fail } from '@spring-dump/core/util';
import { asciiOf, formatOf, onDisk, readSnapshot, snapshotFile } from '../project/snapshot-files.js';

/**
 * Writes the snapshots that differ and removes the obsolete ones. All are on disk in full before the first takes its
 * place, so a kill, a full disk or a second run leaves each snapshot whole. Returns the contexts that were written.
 */
export function replaceSnapshots(folder: string, texts: Map<string, string>, obsolete: string[]): string[] {
  const stale = [...texts]
    .map(([name, text]) => [name, withCommentsOf(snapshotFile(folder, name), text)] as const)
    .filter(([name, text]) => mustWrite(snapshotFile(folder, name), text));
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

/** The comments around the format's instruction, such as a licence header, are the user's. */
const prolog =
  /^\ufeff?(?:<\?xml\s[^>]*>)?((?:\s*<!--(?:(?!-->).)*-->)*\s*)<\?spring-dump\s[^>]*>((?:\s*<!--(?:(?!-->).)*-->)*)/s;

function withCommentsOf(file: string, text: string): string {
  const old = onDisk(file, 'read', () => formatOf(file)) === undefined ? '' : (readSnapshot(file) ?? '');
  const [, before = '', after = ''] = prolog.exec(old.replaceAll('\r\n', '\n')) ?? [];
  if (!(before + after).includes('<!--')) return text;
  return text.replace(/\n(<\?spring-dump\s[^>]*>)/, (_, instruction) => before + instruction + after);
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
