import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { DumpError } from '../util/diagnostic.js';
import { type Archive, archiveRoots, type OpenedRoot, openArchive } from './archive-roots.js';
import { fileBytes, reading, statOf } from './bytes.js';
import { expandWildcard, missingEntry } from './entries.js';
import { folderRoot } from './folder-root.js';
import { readProperties } from './properties.js';
import { springCopies, springModules, springPatch } from './spring-modules.js';
import type { Classpath, ClasspathRoot, Mapping, Resource } from './types.js';

/** Opens folders and archives, given by absolute paths. Of an archive it reads the directory and the manifest. */
export function openClasspath(entries: string[]): Classpath {
  const opened = openRoots(entries.flatMap(expandWildcard));
  const roots = opened.map(({ root }) => root);
  const find = (name: string): Resource | undefined => {
    for (const root of roots) {
      const resource = root.find(name);
      if (resource) return resource;
    }
    return undefined;
  };
  const classes = new Map<string, boolean>();
  return {
    roots,
    find,
    findAll: (name) => roots.flatMap((root) => root.find(name) ?? []),
    hasClass(name) {
      if (!classes.has(name)) classes.set(name, find(`${name.replaceAll('.', '/')}.class`) !== undefined);
      return classes.get(name) === true;
    },
    handlers: once(() => mappings(roots, 'META-INF/spring.handlers')),
    schemas: once(() => mappings(roots, 'META-INF/spring.schemas')),
    springModules: once(() => springModules(opened)),
    springCopies: once(() => springCopies(opened)),
    springPatch: once(() => springPatch(opened)),
  };
}

const archiveName = /\.(jar|war|zip)$/i;

function openRoots(entries: string[]): OpenedRoot[] {
  const opened: OpenedRoot[] = [];
  const seen = new Set<string>();
  const pending = entries.map((entry) => ({ entry, listed: true })).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const file = path.resolve(next.entry);
    const stats = statOf(file);
    if (!stats) {
      // Builds list class folders that they had nothing to put in, and manifests list jars that are optional.
      if (next.listed && archiveName.test(file)) missingEntry(file);
      continue;
    }
    const real = reading(file, () => fs.realpathSync.native(file));
    if (seen.has(real)) continue;
    // URLClassLoader takes a manifest's entry for a folder only if it ends in a slash.
    if (!next.listed && stats.isDirectory() !== next.entry.endsWith(path.sep)) continue;
    seen.add(real);
    if (stats.isDirectory()) opened.push({ root: folderRoot(file) });
    const archive = stats.isFile() ? archiveIn(file, stats.size) : undefined;
    if (!archive) continue;
    opened.push(...archiveRoots(archive));
    for (const entry of manifestEntries(archive, real).reverse()) pending.push({ entry, listed: false });
  }
  return opened;
}

/** Builds also list poms and native libraries, which Java passes over. */
function archiveIn(file: string, size: number): Archive | undefined {
  const bytes = fileBytes(file, size);
  try {
    return openArchive(bytes, file);
  } catch (error) {
    const meant = archiveName.test(file) || (size >= 2 && bytes.read(0, 2).toString() === 'PK');
    if (meant || !(error instanceof DumpError)) throw error;
    return undefined;
  }
}

function manifestEntries({ manifest }: Archive, file: string): string[] {
  return (manifest.get('class-path')?.match(/\S+/g) ?? []).flatMap((entry) => {
    try {
      return fileURLToPath(new URL(entry, pathToFileURL(file)));
    } catch {
      // Not a local file, so Java does not follow it either.
      return [];
    }
  });
}

/** PropertiesLoaderUtils loads every copy into one table, so the last root wins, although for classes the first does. */
function mappings(roots: ClasspathRoot[], name: string): Map<string, Mapping> {
  const merged = new Map<string, Mapping>();
  for (const root of roots) {
    const resource = root.find(name);
    for (const [key, value] of resource ? readProperties(resource) : []) {
      const earlier = merged.get(key);
      const shadowed = earlier ? [...earlier.shadowed, { value: earlier.value, root: earlier.root }] : [];
      merged.set(key, { value, root, shadowed });
    }
  }
  return merged;
}

function once<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}
