import { isDeepStrictEqual } from 'node:util';
import { discoverContexts } from '../discovery/contexts.js';
import { sourceClasspath } from '../discovery/layout.js';
import { placeOf } from './find-contexts.js';
import type { Project } from './project.js';

/** Whether the config's contexts are those of the sources, with no edit that finding them again would lose. */
export function isAsInitWroteIt(project: Project): boolean {
  const { config, root, base, classpath } = project;
  if (!config.discovered || !classpath || root !== base) return false;
  const listed = Object.entries(config.contexts ?? {}).map(([name, own]) => [
    name,
    own.stage === 'parsed' ? { ...own, stage: undefined } : own,
  ]);
  const plain = JSON.parse(JSON.stringify(Object.fromEntries(listed)));
  // Earlier releases looked only in the usual folders.
  return [{ root, resourceFolders: [] }, placeOf(project)].some((place) =>
    [sourceClasspath(place), classpath].some((one) =>
      isDeepStrictEqual(plain, discoverContexts({ ...place, classpath: one }).contexts),
    ),
  );
}
