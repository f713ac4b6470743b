import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@spring-dump/core/util';
import { recordClasses } from './compiled-sources.js';
import { askedModules, type Facts, type Module, moduleOf, pathIn, readFacts, webappOf } from './facts.js';
import { freshOutput } from './fresh-output.js';
import { overlaysOf } from './overlay-folders.js';

/** What a build says about one module. All paths are absolute. */
export interface BuildAnswer {
  folder: string;
  classpath: string[];
  resourceFolders: string[];
  webappFolder?: string;
  overlays?: string[];
}

type Warn = (diagnostic: Diagnostic) => void;

export function answerForPlugin(factsFile: string, warn?: Warn): BuildAnswer {
  const facts = readFacts(factsFile);
  const module = askedModules(facts)[0] as Module;
  recordClasses(module, facts.startTime);
  return answerFor(module, facts, warn);
}

/** The classpath is the module's classes, then its dependencies of every scope but test, in Maven's order. */
export function answerFor(module: Module, facts: Facts, warn?: Warn): BuildAnswer {
  const copies = new Map<Module, string | undefined>();
  const correctedClasses = (owner: Module): string | undefined => {
    const folder = path.join(module.buildFolder, 'spring-dump/classes');
    if (!copies.has(owner)) copies.set(owner, freshOutput(owner, facts.startTime, folder, warn));
    return copies.get(owner);
  };
  const libraries = (module.dependencies ?? [])
    .filter(({ scope, onClasspath }) => scope !== 'test' && onClasspath)
    .flatMap((dependency) => {
      const sibling = moduleOf(facts, dependency.module);
      return (sibling && correctedClasses(sibling)) ?? dependency.file ?? [];
    });
  return {
    folder: module.folder,
    // A module without sources or resources has no classes folder.
    classpath: [correctedClasses(module) ?? module.classesFolder, ...libraries].filter((file) => fs.existsSync(file)),
    resourceFolders: module.resources.map(({ folder }) => pathIn(module, folder)),
    webappFolder: webappOf(module),
    overlays: overlaysOf(module, facts, correctedClasses),
  };
}
