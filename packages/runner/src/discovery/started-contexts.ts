import path from 'node:path';
import { type Discovery, discoverContexts } from './contexts.js';
import type { Gap } from './gap.js';
import { findInitializers } from './initializers.js';
import type { Place } from './layout.js';

export type { Gap, Place };

export interface JvmSettings {
  java?: string;
  jvmArgs?: string[];
  timeoutSeconds?: number;
  network: boolean;
}

/** What could add to, or change, the contexts that `discoverContexts` gives. Needs no Java. */
export function furtherSources(project: Place): Gap[] {
  return [
    ...findInitializers(project.classpath).map((name) => ({
      cause: `initializer:${name}`,
      message: `the initializer ${name} can add contexts or change them, and was not run`,
    })),
    ...(project.overlays ?? []).map((file) => ({
      cause: `overlay:${path.basename(file)}`,
      message: `the war overlay ${path.basename(file)} can add contexts or change them, and was not read`,
    })),
  ];
}

/** The contexts that a servlet container would start, and what was found but could not be made a context. */
export async function discoverStartedContexts(project: Place, _jvm: JvmSettings): Promise<Discovery & { gaps: Gap[] }> {
  return { ...discoverContexts(project), gaps: furtherSources(project) };
}
