import fs from 'node:fs';
import path from 'node:path';
import { byCodePoint } from '../util/order.js';
import { reading, statOf } from './bytes.js';
import type { ClasspathRoot, Resource } from './types.js';

export function folderRoot(folder: string): ClasspathRoot {
  const leaves = (name: string): boolean => name.startsWith('/') || name.split(/[/\\]/).includes('..');
  const root: ClasspathRoot = {
    file: folder,
    kind: 'folder',
    find(name) {
      const resource = leaves(name) ? undefined : fileResource(path.join(folder, name));
      return resource && { ...resource, root, path: name };
    },
    hasFolder: (name) => !leaves(name) && statOf(path.join(folder, name))?.isDirectory() === true,
    list: (name) => (root.hasFolder(name) ? listFiles(path.join(folder, name)).map((file) => name + file) : []),
  };
  return root;
}

export function fileResource(file: string): Resource | undefined {
  const stats = statOf(file);
  if (!stats?.isFile()) return undefined;
  return { file, size: () => stats.size, read: () => reading(file, () => fs.readFileSync(file)) };
}

/** The files below a folder by code point, from the subfolders that `enter` accepts. Follows links, but not in circles. */
export function listFiles(top: string, enter: (folder: string) => boolean = () => true): string[] {
  const files: string[] = [];
  const visit = (prefix: string, ancestors: string[]): void => {
    const folder = path.join(top, prefix);
    const real = reading(folder, () => fs.realpathSync.native(folder));
    if (ancestors.includes(real)) return;
    for (const entry of reading(folder, () => fs.readdirSync(folder, { withFileTypes: true }))) {
      const name = prefix + entry.name;
      const target = entry.isSymbolicLink() ? statOf(path.join(top, name)) : entry;
      if (target?.isFile()) files.push(name);
      else if (target?.isDirectory() && enter(name)) visit(`${name}/`, [...ancestors, real]);
    }
  };
  if (statOf(top)?.isDirectory()) visit('', []);
  return files.sort(byCodePoint);
}
