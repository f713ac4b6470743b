import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** One thing that a run looked at, and what it saw. */
export interface Input {
  /** `content` is the bytes of a file or the names in a folder. `environment` is every variable. */
  kind: 'exists' | 'content' | 'variable' | 'environment';
  /** An absolute path, or the name of a variable. */
  name: string;
  state: string;
  /** While a file keeps this stamp, its bytes need not be read again. */
  stamp?: string;
}

export const absent = 'absent';

/** A file that is written twice within one tick of its file system's clock keeps its stamp. Two seconds is FAT's tick. */
const longestTick = 2000;

/** Looks at an input now. `known` is the same input as an earlier run saw it. */
export function look(kind: Input['kind'], name: string, known?: Input): Input {
  if (kind === 'variable') return { kind, name, state: name in process.env ? sha256(`${process.env[name]}`) : absent };
  if (kind === 'environment') return { kind, name, state: sha256(JSON.stringify(variables())) };
  const stats = statsOf(name);
  if (!stats) return { kind, name, state: absent };
  if (kind === 'exists') return { kind, name, state: stats.isDirectory() ? 'folder' : 'file' };
  if (stats.isDirectory()) return { kind, name, state: `folder ${sha256(listing(name))}` };
  if (!stats.isFile()) throw new Error(`${name} is no regular file`);
  const stamp = stampOf(stats);
  if (known?.stamp === stamp) return known;
  const isSettled = Date.now() - stats.ctimeMs > longestTick;
  return { kind, name, state: digestOfFile(name), ...(isSettled && { stamp }) };
}

/** The inputs as they are now, or undefined if one of them has changed. */
export function unchanged(inputs: Input[]): Input[] | undefined {
  const current: Input[] = [];
  try {
    for (const input of inputs) {
      current.push(look(input.kind, input.name, input));
      if (current.at(-1)?.state !== input.state) return undefined;
    }
    return current;
  } catch {
    return undefined;
  }
}

export function statsOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if (['ENOTDIR', 'ENAMETOOLONG'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

/** No program can set the time of the last change, as it can that of the last write. */
export const stampOf = ({ ino, size, mtimeMs, ctimeMs }: fs.Stats): string => `${ino} ${size} ${mtimeMs} ${ctimeMs}`;

export const isWithin = (folder: string, file: string): boolean =>
  file === folder || file.startsWith(folder + path.sep);

const sha256 = (text: string): string => createHash('sha256').update(text).digest('base64');

function listing(folder: string): string {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  return JSON.stringify(entries.map((entry) => entry.name + (entry.isDirectory() ? '/' : '')).sort());
}

/** The plugins set variables of their own anew in each build. */
const variables = (): unknown[] =>
  Object.entries(process.env)
    .filter(([name]) => !name.startsWith('SPRING_DUMP_'))
    .sort();

const chunk = Buffer.allocUnsafe(1 << 20);

function digestOfFile(file: string): string {
  const hash = createHash('sha256');
  const handle = fs.openSync(file, 'r');
  try {
    for (let size = fs.readSync(handle, chunk); size > 0; size = fs.readSync(handle, chunk))
      hash.update(chunk.subarray(0, size));
  } finally {
    fs.closeSync(handle);
  }
  return hash.digest('base64');
}
