import { isPattern, locate, type Resource } from '@spring-dump/core/classpath';
import { BeanRegistry, chooseSpring, createEnvironment, type Environment, isStandard } from '@spring-dump/core/engine';
import type { Load } from '@spring-dump/core/model';
import { type Location, limits, tokenize } from '@spring-dump/core/util';
import { readDocument, type XmlDocument, type XmlElement } from '@spring-dump/core/xml';
import type { Sources } from '../expand/sources.js';
import { rethrowFault } from '../incomplete/evidence.js';
import type { Context, Project } from '../project/project.js';

export interface ReadFile {
  document: XmlDocument;
  /** The index of its first load. */
  load: number;
  /** The top-level elements of the active profiles. */
  active: XmlElement[];
}

/** The XML of a context, as far as it can be read without any handler. */
export interface ContextFiles {
  files: ReadFile[];
  /** A file that is read again has a second load, but what it imports does not. */
  loads: Load[];
  environment?: Environment;
  /** The place in the file that people edit. */
  placeOf(location: Location): Location;
}

/** Follows a context's files and imports. It passes over what cannot be read, which the engines report. */
export async function readFiles(project: Project, context: Context, sources: Sources): Promise<ContextFiles> {
  const { classpath, root, options, config } = project;
  const placeOf = (place: Location): Location => {
    const location = { ...place };
    sources.relocate({ id: '', severity: 'warning', message: '', location });
    return location;
  };
  const spring = chooseSpring(classpath, options.spring ?? config.spring).line;
  const registry = new BeanRegistry(spring, () => ({}));
  const environment = await tolerating(() => createEnvironment(context.request, { spring, classpath, registry }));
  const result: ContextFiles = { files: [], loads: [], environment, placeOf };
  const seen = new Set<string>();
  const open = new Set<string>();

  async function topLevel(element: XmlElement): Promise<XmlElement[]> {
    if (!isStandard(element) || (element.parent && element.name !== 'beans')) return [element];
    const profiles = tokenize(element.attribute('profile'));
    if (profiles.length > 0 && !(await tolerating(() => environment?.profiles.acceptsNames(profiles)))) return [];
    const found: XmlElement[][] = [];
    for (const child of element.children()) found.push(await topLevel(child));
    return found.flat();
  }

  async function read(location: string, relativeTo?: Resource, importedFrom?: Load['importedFrom']): Promise<void> {
    const wildcard = location.startsWith('classpath*:') || isPattern(location);
    for (const resource of (await tolerating(() => locate(location, { classpath, root, relativeTo }))) ?? []) {
      if (open.has(resource.file) || open.size > limits.importDepth) continue;
      const pattern = wildcard ? location : undefined;
      const load = result.loads.push({ file: placeOf({ file: resource.file }).file, importedFrom, pattern }) - 1;
      if (seen.has(resource.file)) continue;
      seen.add(resource.file);
      const document = await tolerating(() => readDocument(resource, { classpath, root }));
      if (!document) continue;
      const active = await topLevel(document.root);
      result.files.push({ document, load, active });
      open.add(resource.file);
      for (const element of active.filter((one) => one.name === 'import' && isStandard(one))) {
        const written = element.attribute('resource');
        const target = await tolerating(() => environment?.resolvePlaceholders(written, { required: true }));
        if (target) await read(target, resource, { load, location: placeOf(element.location) });
      }
      open.delete(resource.file);
    }
  }

  for (const location of context.request.files) await read(location);
  return result;
}

/** Gives undefined where the user's input is at fault. */
export const tolerating = <T>(body: () => T | Promise<T>): Promise<T | undefined> =>
  Promise.resolve().then(body).catch(rethrowFault);
