import fs from 'node:fs';
import path from 'node:path';
import type { Classpath, ClasspathRoot } from '@spring-dump/core/classpath';

/** A classpath as a JVM can take it. */
export interface Roots {
  paths: string[];
  /** Gives a file that was unpacked the name that it has in its archive. */
  original(file: string): string;
}

/** Unpacks the roots that lie inside an archive into `folder`. */
export function unpackRoots(classpath: Classpath, folder: string): Roots {
  const unpacked = new Map<string, string>();
  const paths = classpath.roots.map((root, index) => {
    if (root.kind !== 'nested') return root.file;
    const target = path.join(folder, 'roots', String(index), path.basename(root.file));
    unpack(root, target);
    unpacked.set(target, root.file);
    return target;
  });
  const original = (file: string): string => {
    for (const [target, source] of unpacked) {
      if (file.startsWith(target)) return source + file.slice(target.length).replaceAll(path.sep, '/');
    }
    return file;
  };
  return { paths, original };
}

function unpack(root: ClasspathRoot, target: string): void {
  fs.mkdirSync(root.archive ? path.dirname(target) : target, { recursive: true });
  if (root.archive) {
    fs.writeFileSync(target, root.archive.read());
    return;
  }
  for (const name of root.list('')) {
    const file = path.join(target, name);
    const resource = root.find(name);
    // An entry named ../x is out of a class loader's reach too.
    if (!resource || !file.startsWith(target + path.sep)) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, resource.read());
  }
}
