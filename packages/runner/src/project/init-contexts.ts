import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type Classpath, openClasspath } from '@spring-dump/core/classpath';
import { discoverContexts } from '../discovery/contexts.js';
import type { Project } from './project.js';

/** Whether the config's contexts are those of the sources, with no edit that finding them again would lose. */
export function isAsInitWroteIt({ config, root, base, classpath }: Project): boolean {
  if (!config.discovered || !classpath || root !== base) return false;
  const listed = Object.entries(config.contexts ?? {}).map(([name, own]) => [
    name,
    own.stage === 'parsed' ? { ...own, stage: undefined } : own,
  ]);
  const plain = JSON.parse(JSON.stringify(Object.fromEntries(listed)));
  return [sourceClasspath(root), classpath].some((one) =>
    isDeepStrictEqual(plain, discoverContexts({ root, resourceFolders: [], classpath: one }).contexts),
  );
}

/** A build puts the resources on the classpath, so without the build's own they are still named by their place there. */
export function sourceClasspath(root: string): Classpath {
  return openClasspath([path.join(root, 'src/main/resources')]);
}
