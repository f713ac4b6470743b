import path from 'node:path';
import { fail } from '../util/diagnostic.js';
import { byCodePoint } from '../util/order.js';
import { antPattern, isPattern, splitPattern } from './ant-pattern.js';
import { jarRoot, openArchive } from './archive-roots.js';
import { fileBytes, statOf } from './bytes.js';
import { fileResource, listFiles } from './folder-root.js';
import type { Classpath, ClasspathRoot, Resource } from './types.js';

export { isPattern };

export interface LocateFrom {
  classpath?: Classpath;
  /** The folder that paths and `file:` locations are relative to. */
  root: string;
  /** The file that holds the `<import>`, as `locate` returned it. */
  relativeTo?: Resource;
  /** Called where Spring's answer depends on more than the classpath, so that only the JVM engine can give it. */
  decline?(reason: string): void;
}

/** The files that a Spring resource location stands for, in the order in which they are read. */
export function locate(location: string, from: LocateFrom): Resource[] {
  const found = resolve(location, from);
  const varying = found.find((resource) => resource.varies);
  if (varying) from.decline?.(`${varying.path} has several versions in a multi-release jar`);
  return found;
}

function resolve(location: string, from: LocateFrom): Resource[] {
  const [, scheme, rest = location] = /^(classpath\*|[a-z][a-z\d+.-]+):(.*)$/is.exec(location) ?? [];
  if (scheme === 'classpath' || scheme === 'classpath*') {
    return from.classpath ? onClasspath(from.classpath, rest, scheme === 'classpath*', from) : [];
  }
  const url = /^(?:jar:)?file:(?:\/\/(?:localhost)?(?=\/))?(?!\/\/[^/])(.*)$/is.exec(location);
  if (url) return onDisk(from.root, decodeUrl(url[1] ?? '').replace(/^\/(?=[a-z]:\/)/i, ''), from);
  if (scheme && /^(https?|ftp|jar|file)$/i.test(scheme)) {
    fail('remote-location', `${location} is not on this machine, and nothing is read from the network`, {
      remedy: 'Copy the file into the project, and name it by a path or with classpath:.',
    });
  }
  return from.relativeTo ? beside(from.relativeTo, location, from) : onDisk(from.root, location, from);
}

/** DefaultBeanDefinitionDocumentReader takes an import as relative even if it starts with a slash. */
function beside(base: Resource, location: string, from: LocateFrom): Resource[] {
  const relative = location.replaceAll('\\', '/').replace(/^\/+/, '');
  const { root, path: name } = base;
  if (root && name !== undefined) {
    const sibling = cleanPath(`${name.slice(0, name.lastIndexOf('/') + 1)}${relative}`);
    const found = base.anyRoot ? from.classpath?.find(sibling) : undefined;
    if (found) return [{ ...found, anyRoot: true }];
    if (!sibling.startsWith('../')) return inRoot(root, sibling, from.classpath);
  }
  return onDisk(path.dirname(base.file), relative, from);
}

function onClasspath(classpath: Classpath, location: string, everyRoot: boolean, from: LocateFrom): Resource[] {
  if (!isPattern(location)) {
    if (everyRoot) return classpath.findAll(cleanPath(location));
    const found = classpath.find(cleanPath(location));
    return found ? [{ ...found, anyRoot: true }] : [];
  }
  const { folder: written, rest } = splitPattern(location);
  const folder = cleanPath(written);
  const holders = classpath.roots.filter((root) => (folder === '' ? actsAsFolder(root) : root.hasFolder(folder)));
  // A class loader finds the empty path in folders only. PathMatchingResourcePatternResolver then adds the jars.
  if (everyRoot && folder === '') holders.push(...classpath.roots.filter((root) => !actsAsFolder(root)));
  if (!everyRoot && holders.length === 0) {
    fail('missing-folder', `classpath:${location} needs the folder ${folder || '/'}, which is not on the classpath`, {
      remedy: 'Mend the location, or start it with classpath*: to search every jar and allow for no match.',
    });
  }
  // From 6.2 the resolver remembers the jars of earlier patterns, and then needs no entry for the folder.
  for (const root of everyRoot && from.decline ? classpath.roots : []) {
    if (holders.includes(root) || actsAsFolder(root) || matchesIn(root, folder, rest).length === 0) continue;
    from.decline?.(`${path.basename(root.file)} has files in ${folder} but no entry for that folder`);
  }
  return (everyRoot ? holders : holders.slice(0, 1)).flatMap((root) => matchesIn(root, folder, rest, classpath));
}

function inRoot(root: ClasspathRoot, location: string, classpath?: Classpath): Resource[] {
  const found = root.find(location);
  if (found || !isPattern(location)) return found ? [found] : [];
  const { folder, rest } = splitPattern(location);
  return matchesIn(root, folder, rest, classpath);
}

function matchesIn(root: ClasspathRoot, folder: string, rest: string, classpath?: Classpath): Resource[] {
  const pattern = antPattern(rest);
  const names =
    root.kind === 'folder'
      ? listFiles(path.join(root.file, folder), pattern.mayMatchBelow)
      : root.list(folder).map((name) => name.slice(folder.length));
  const matches = names.filter(pattern.matches);
  return (actsAsFolder(root) ? inFolderOrder(matches, classpath) : matches).flatMap(
    (name) => root.find(folder + name) ?? [],
  );
}

/** Only `location` can be a pattern: the folder that it is relative to may have any name. */
function onDisk(base: string, location: string, { classpath }: LocateFrom): Resource[] {
  const file = path.resolve(base, location);
  const found = fileResource(file);
  if (found) return [found];
  const [, archive = '', entry = ''] = /^(.*?\.(?:jar|war|zip))![/\\](.*)$/is.exec(file) ?? [];
  const stats = archive ? statOf(archive) : undefined;
  if (stats?.isFile()) {
    const root = jarRoot(openArchive(fileBytes(archive, stats.size), archive));
    return inRoot(root, cleanPath(entry));
  }
  if (!isPattern(location)) return [];
  const { folder, rest } = splitPattern(location.replaceAll(path.sep, '/'));
  const top = path.resolve(base, folder);
  const pattern = antPattern(rest);
  const matches = listFiles(top, pattern.mayMatchBelow).filter(pattern.matches);
  return inFolderOrder(matches, classpath).flatMap((name) => fileResource(path.join(top, name)) ?? []);
}

/** Before 6.0, PathMatchingResourcePatternResolver sorts each folder by itself, so `a/z.xml` comes before `a.xml`. */
function inFolderOrder(names: string[], classpath?: Classpath): string[] {
  if (!/^[345]\./.test(classpath?.springModules().get('spring-core') ?? '')) return names;
  return names.toSorted((a, b) => byCodePoint(a.replaceAll('/', '\0'), b.replaceAll('/', '\0')));
}

const actsAsFolder = (root: ClasspathRoot): boolean => root.kind !== 'jar' && !root.archive;

function cleanPath(location: string): string {
  const clean = path.posix.normalize(location.replaceAll('\\', '/').replace(/^\/+/, ''));
  return clean === '.' || clean === './' ? '' : clean;
}

function decodeUrl(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}
