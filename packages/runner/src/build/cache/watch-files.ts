// Wraps Node's file functions, so that no reader, ours or a library's, has to say what it reads.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** `tree` is a file, or a folder with all that is below it. `written` also covers what is below. */
export type Access = 'exists' | 'content' | 'tree' | 'written';

export type Watcher = (access: Access, file: string) => void;

/** What each function does with its first arguments. Each has a callback, a `Sync` and a promise form. */
const accesses: Record<string, Access[]> = {
  access: ['exists'],
  exists: ['exists'],
  lstat: ['exists'],
  stat: ['exists'],
  open: ['content'],
  opendir: ['content'],
  readFile: ['content'],
  readdir: ['content'],
  copyFile: ['content', 'written'],
  cp: ['tree', 'written'],
  rename: ['written', 'written'],
  appendFile: ['written'],
  rm: ['written'],
  writeFile: ['written'],
};

type Functions = Record<string, ((...args: unknown[]) => unknown) | undefined>;

let watcher: Watcher | undefined;

/** The watcher hears of each access before it happens, but not of its own. Undefined ends the watch. */
export function watchFiles(next: Watcher | undefined): void {
  watcher = next;
}

/** Runs `work` out of the watcher's sight. */
export function unwatched<T>(work: () => T): T {
  const current = watcher;
  watcher = undefined;
  try {
    return work();
  } finally {
    watcher = current;
  }
}

function tell(access: Access, target: unknown): void {
  const current = watcher;
  const file = target instanceof URL ? fileURLToPath(target) : target instanceof Buffer ? target.toString() : target;
  if (current && typeof file === 'string') unwatched(() => current(access, path.resolve(file)));
}

function wrap(owner: Functions, name: string, kinds: Access[]): void {
  const original = owner[name];
  if (!original) return;
  const wrapped = (...args: unknown[]): unknown => {
    const isRecursive = (args[1] as { recursive?: boolean } | undefined)?.recursive === true;
    for (const [at, kind] of kinds.entries()) tell(kind === 'content' && isRecursive ? 'tree' : kind, args[at]);
    return unwatched(() => original.apply(owner, args));
  };
  owner[name] = Object.defineProperties(wrapped, Object.getOwnPropertyDescriptors(original));
}

// Some libraries keep these functions when they load, so this must not wait for the first watcher.
for (const [name, kinds] of Object.entries(accesses)) {
  wrap(fs as unknown as Functions, name, kinds);
  wrap(fs as unknown as Functions, `${name}Sync`, kinds);
  wrap(fs.promises as unknown as Functions, name, kinds);
}
const { mkdtempSync } = fs;
(fs as unknown as Functions).mkdtempSync = (...args) => {
  const folder = mkdtempSync(...(args as [string]));
  for (const name of [folder, fs.realpathSync.native(folder)]) tell('written', name);
  return folder;
};
syncBuiltinESMExports();
