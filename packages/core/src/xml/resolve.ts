import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { fileResource } from '../classpath/folder-root.js';
import type { Classpath, Resource } from '../classpath/types.js';
import type { Observer } from './source.js';

/** Where schemas, DTDs and entities may come from. */
export interface Reach extends Observer {
  classpath?: Classpath;
  /** The project's folder. */
  root: string;
}

/**
 * Finds a schema, DTD or entity that the file `from` names. As in Spring's ResourceEntityResolver, a URL goes through
 * `spring.schemas`, and a path is looked for in the project and on the classpath; but first beside the file, where editors
 * look. Nothing else is ever read.
 */
export function resolveSystemId(systemId: string, from: string, reach: Reach): Resource | undefined {
  const { classpath, root } = reach;
  if (isBeansDtd(systemId)) return classpath?.find('org/springframework/beans/factory/xml/spring-beans.dtd');
  if (systemId.endsWith('.xsd')) {
    const schemas = classpath?.schemas();
    const mapping = schemas?.get(systemId) ?? schemas?.get(systemId.replace(/^https:/, 'http:'));
    const mapped = mapping && onClasspath(mapping.value, reach);
    if (mapped) return mapped;
  }
  if (systemId.startsWith('classpath:')) return onClasspath(systemId.slice('classpath:'.length), reach);
  if (systemId.startsWith('file:')) {
    const file = attempt(() => (systemId.startsWith('file:/') ? fileURLToPath(systemId) : systemId.slice(5)));
    return file ? inProject(path.resolve(root, file), reach) : undefined;
  }
  if (/^[a-z][a-z\d+.-]+:/i.test(systemId)) return undefined;
  const name = attempt(() => decodeURIComponent(systemId)) ?? systemId;
  return beside(from, name, reach) ?? inProject(path.resolve(root, name), reach) ?? onClasspath(name, reach);
}

/** BeansDtdResolver gives the one DTD that it has for any such name. */
export function isBeansDtd(systemId: string): boolean {
  return /spring-beans[^/]*\.dtd$/.test(systemId);
}

function beside(file: string, name: string, reach: Reach): Resource | undefined {
  const archive = reach.classpath?.roots.findLast(
    (root) => root.kind !== 'folder' && file.startsWith(`${root.file}!/`),
  );
  if (!archive) return inProject(path.resolve(path.dirname(file), name), reach);
  return archive.find(path.posix.join(path.posix.dirname(file.slice(archive.file.length + 2)), name));
}

function onClasspath(name: string, { classpath }: Reach): Resource | undefined {
  const clean = path.posix.normalize(name).replace(/^\/+/, '');
  return clean.startsWith('../') ? undefined : classpath?.find(clean);
}

function inProject(file: string, { classpath, root }: Reach): Resource | undefined {
  const real = attempt(() => fs.realpathSync(file));
  const folders = [root, ...(classpath?.roots ?? []).filter(({ kind }) => kind === 'folder').map((each) => each.file)];
  const holds = (folder: string): boolean => {
    const top = attempt(() => fs.realpathSync(folder));
    return top !== undefined && Boolean(real?.startsWith(top.endsWith(path.sep) ? top : top + path.sep));
  };
  return folders.some(holds) ? fileResource(file) : undefined;
}

function attempt<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch {
    return undefined;
  }
}
