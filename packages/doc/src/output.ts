import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fail } from '@spring-dump/core/util';
import type { OutputFile, Progress } from './model/types.js';

const manifestName = '.spring-dump-site';

/**
 * Writes the files into `folder`, and removes those of an earlier run that are not among them. A manifest lists each file
 * with a hash, and a file that it does not list with that hash is neither replaced nor removed.
 */
export function writeSite(folder: string, files: OutputFile[], progress: Progress): void {
  const at = (name: string): string => path.join(folder, name);
  const earlier = readManifest(at(manifestName));
  const wanted = files.map((file) => ({ ...file, entry: entryOf(checkedPath(file.path), file.content) }));
  const names = new Set(wanted.map((file) => file.path));
  const onDisk = (name: string): string | undefined => {
    const stat = statOf(fs.lstatSync, at(name));
    return stat && (stat.isFile() ? entryOf(name, fs.readFileSync(at(name))) : '');
  };
  const found = new Map([...new Set([...names, ...[...earlier].map(nameIn)])].map((name) => [name, onDisk(name)]));
  const stale = [...earlier]
    .filter((entry) => !names.has(nameIn(entry)) && found.get(nameIn(entry)) === entry)
    .map(nameIn);
  const changed = wanted.filter((file) => found.get(file.path) !== file.entry);
  const folders = new Set(['.', ...changed.flatMap((file) => foldersOf(file.path))]);
  // Where case does not count, a renamed bean's old page answers to the new name.
  const staleAlike = new Set(stale.map((name) => found.get(name)?.toLowerCase()));
  const isOurs = (entry: string | undefined): boolean =>
    entry === undefined || earlier.has(entry) || staleAlike.has(entry.toLowerCase());
  const [inTheWay] = [
    ...[...folders].filter((name) => statOf(fs.statSync, at(name))?.isDirectory() === false),
    ...changed.map((file) => file.path).filter((name) => !isOurs(found.get(name))),
  ];
  if (inTheWay !== undefined) {
    fail('file-in-the-way', 'the site needs this path, but what is there is not as spring-dump wrote it', {
      location: { file: at(inTheWay) },
      remedy: 'Move it away, or give --out another folder. Nothing was written.',
    });
  }
  const writeManifest = (entries: Iterable<string>): void =>
    fs.writeFileSync(at(manifestName), `${[...entries].sort().join('\n')}\n`);
  const entries = wanted.map(({ entry }) => entry);
  fs.mkdirSync(folder, { recursive: true });
  // A run that is cut short leaves files of both runs.
  writeManifest(new Set([...earlier, ...entries]));
  for (const name of stale) fs.rmSync(at(name));
  for (const name of folders) fs.mkdirSync(at(name), { recursive: true });
  for (const [done, file] of changed.entries()) {
    progress(`Saving file ${done + 1} of ${changed.length}`);
    fs.writeFileSync(at(file.path), file.content);
  }
  for (const name of [...new Set(stale.flatMap(foldersOf))].sort().reverse()) {
    if (fs.lstatSync(at(name)).isDirectory() && fs.readdirSync(at(name)).length === 0) fs.rmdirSync(at(name));
  }
  writeManifest(entries);
}

/** A line of the manifest. Git may have changed the line ends of a site that is committed. */
function entryOf(name: string, content: string | Uint8Array): string {
  const bytes = Buffer.from(content);
  const settled = bytes.includes(13) ? Buffer.from(bytes.toString('latin1').replaceAll('\r', ''), 'latin1') : bytes;
  return `${name} ${createHash('sha256').update(settled).digest('hex').slice(0, 16)}`;
}

const nameIn = (entry: string): string => entry.slice(0, entry.lastIndexOf(' '));

function readManifest(file: string): Set<string> {
  const lines = statOf(fs.statSync, file)?.isFile() ? fs.readFileSync(file, 'utf8').split(/\r?\n/) : [];
  return new Set(lines.filter((line) => / [\da-f]{16}$/.test(line) && isInside(nameIn(line))));
}

const isInside = (name: string): boolean => name.split('/').every((step) => !/^\.{0,2}$|[\\:\n\r\0]/.test(step));

function checkedPath(name: string): string {
  if (isInside(name) && name !== manifestName) return name;
  return fail('bad-output-path', `a transformer or compiler made a file with the path ${JSON.stringify(name)}`, {
    remedy: 'Give each file a path inside the output folder, with forward slashes.',
  });
}

const foldersOf = (name: string): string[] =>
  name
    .split('/')
    .slice(0, -1)
    .map((_, at, steps) => steps.slice(0, at + 1).join('/'));

/** Nothing is at a path that leads through a file. */
function statOf(
  stat: (file: string, options: { throwIfNoEntry: false }) => fs.Stats | undefined,
  file: string,
): fs.Stats | undefined {
  try {
    return stat(file, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw error;
  }
}
