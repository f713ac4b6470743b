import { byCodePoint } from '../util/order.js';
import type { Bytes } from './bytes.js';
import { type Manifest, readManifest } from './manifest.js';
import type { ClasspathRoot, Resource } from './types.js';
import { openZip, type Zip } from './zip.js';

export interface Archive {
  file: string;
  zip: Zip;
  manifest: Manifest;
}

export interface OpenedRoot {
  root: ClasspathRoot;
  manifest?: Manifest;
}

/** What an archive puts on the classpath: itself, or the classes and libraries of a war or a Spring Boot jar. */
export function archiveRoots(archive: Archive): OpenedRoot[] {
  const { file, zip, manifest } = archive;
  const own: OpenedRoot = { root: jarRoot(archive), manifest };
  const layout = layoutOf(archive);
  if (!layout) return [own];
  const libraries = layout.libraries.flatMap((folder) =>
    zip.names(folder).filter((name) => /^[^/]+\.jar$/i.test(name.slice(folder.length))),
  );
  // A servlet container promises no order. Boot's launcher keeps the archive's, which the build tool chose.
  if (!layout.launched) libraries.sort(byCodePoint);
  const indexed = classpathIndex(archive, layout.base).flatMap((line) =>
    libraries.filter((name) => name === line || name.endsWith(`/${line}`)),
  );
  const nested = [...new Set([...indexed, ...libraries])].flatMap((name): OpenedRoot[] => {
    const jar = own.root.find(name);
    const bytes = zip.entry(name)?.bytes();
    if (!jar || !bytes) return [];
    const library = openArchive(bytes, `${file}!/${name}`);
    return [{ root: jarRoot(library, jar), manifest: library.manifest }];
  });
  // Boot leaves the application's own META-INF at the top of the archive, where the parent loader finds it.
  return [...(layout.launched ? [own] : []), { root: innerFolderRoot(own.root, layout.classes) }, ...nested];
}

export function openArchive(bytes: Bytes, file: string): Archive {
  const zip = openZip(bytes, file);
  const manifest = readManifest(zip);
  bytes.release?.();
  return { file, zip, manifest };
}

interface Layout {
  base: string;
  classes: string;
  libraries: string[];
  launched: boolean;
}

function layoutOf({ file, zip, manifest }: Archive): Layout | undefined {
  const started = manifest.has('start-class');
  const war = /\.war$/i.test(file) || manifest.get('spring-boot-classes')?.startsWith('WEB-INF');
  if (war) {
    const libraries = started ? ['WEB-INF/lib/', 'WEB-INF/lib-provided/'] : ['WEB-INF/lib/'];
    return { base: 'WEB-INF/', classes: 'WEB-INF/classes/', libraries, launched: started };
  }
  if (zip.names('BOOT-INF/').length === 0) return undefined;
  return { base: 'BOOT-INF/', classes: 'BOOT-INF/classes/', libraries: ['BOOT-INF/lib/'], launched: true };
}

function classpathIndex({ zip, manifest }: Archive, base: string): string[] {
  const index = zip.entry(manifest.get('spring-boot-classpath-index') ?? `${base}classpath.idx`);
  return [...(index?.read().toString() ?? '').matchAll(/^- "(.*)"/gm)].map((match) => match[1] ?? '');
}

/** The release of Java whose view of a multi-release jar we take: the oldest that runs Spring 6 and 7. */
const assumedRelease = 17;

/** `within` is the entry that holds the jar, if it lies in another archive. */
export function jarRoot({ file, zip, manifest }: Archive, within?: Resource): ClasspathRoot {
  const releases = manifest.get('multi-release')?.toLowerCase() === 'true' ? releasesOf(zip) : [];
  const listings = new Map<string, string[]>();
  const listed = (folder: string): string[] => {
    const names = zip.names(folder).filter((name) => !name.endsWith('/'));
    // Without surrogates, the built-in order is that of code points, and several times as fast.
    names.sort(names.some((name) => /[\ud800-\udfff]/.test(name)) ? byCodePoint : undefined);
    listings.set(folder, names);
    return names;
  };
  const root: ClasspathRoot = {
    file,
    kind: within ? 'nested' : 'jar',
    archive: within,
    find(path) {
      if (path.endsWith('/')) return undefined;
      const held = path.startsWith('META-INF/') ? [] : releases.filter((release) => zip.has(versioned(release, path)));
      const release = held.find((candidate) => candidate <= assumedRelease);
      const entry = zip.entry(release ? versioned(release, path) : path);
      if (!entry) return undefined;
      return {
        file: `${file}!/${path}`,
        root,
        path,
        varies: held.length > 0,
        size: () => entry.size,
        read: entry.read,
      };
    },
    hasFolder: (folder) => zip.has(folder),
    list: (folder) => [...(listings.get(folder) ?? listed(folder))],
  };
  return root;
}

const versioned = (release: number, path: string): string => `META-INF/versions/${release}/${path}`;

/** Newest first. */
function releasesOf(zip: Zip): number[] {
  const releases = new Set(zip.names('META-INF/versions/').map((name) => Number(name.split('/')[2])));
  return [...releases].filter((release) => release >= 8).sort((a, b) => b - a);
}

function innerFolderRoot(outer: ClasspathRoot, prefix: string): ClasspathRoot {
  const root: ClasspathRoot = {
    file: `${outer.file}!/${prefix.slice(0, -1)}`,
    kind: 'nested',
    find(path) {
      const resource = outer.find(prefix + path);
      return resource && { ...resource, root, path };
    },
    hasFolder: (folder) => outer.hasFolder(prefix + folder) || root.list(folder).length > 0,
    list: (folder) => outer.list(prefix + folder).map((name) => name.slice(prefix.length)),
  };
  return root;
}
