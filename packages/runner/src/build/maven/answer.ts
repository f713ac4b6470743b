import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@spring-dump/core/util';
import { askToRecompile, recordClasses } from './compiled-sources.js';
import {
  askedModules,
  type Dependency,
  type Facts,
  type Module,
  moduleOf,
  pathIn,
  readFacts,
  webappOf,
} from './facts.js';
import { freshOutput } from './fresh-output.js';
import { overlaysOf } from './overlay-folders.js';

/** What a build says about one module. All paths are absolute. */
export interface BuildAnswer {
  folder: string;
  classpath: string[];
  resourceFolders: string[];
  webappFolder?: string;
  overlays?: string[];
  /** The plugin's settings for this module. */
  skip?: boolean;
  config?: string;
  /** The executable of the build's toolchain. */
  java?: string;
}

type Warn = (diagnostic: Diagnostic) => void;

export function answerForPlugin(factsFile: string, warn?: Warn): BuildAnswer {
  const facts = readFacts(factsFile);
  const module = askedModules(facts)[0] as Module;
  if (facts.recompileRequest) askToRecompile(module, facts.startTime, facts.recompileRequest);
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
      return (sibling && correctedClasses(sibling)) ?? currentFile(dependency, sibling, facts.startTime) ?? [];
    });
  return {
    folder: module.folder,
    // A module without sources or resources has no classes folder.
    classpath: [correctedClasses(module) ?? module.classesFolder, ...libraries].filter((file) => fs.existsSync(file)),
    resourceFolders: module.resources.map(({ folder }) => pathIn(module, folder)),
    webappFolder: webappOf(module),
    overlays: overlaysOf(module, facts, correctedClasses),
    skip: module.skip?.trim().toLowerCase() === 'true',
    config: module.config?.trim() ? pathIn(module, module.config.trim()) : undefined,
  };
}

/**
 * A module's jar may be behind its classes: `verify` compiles again only after packaging, and Maven 4 hands out the jar
 * of an earlier build unless a file in the classes folder is newer.
 */
function currentFile({ file, type }: Dependency, sibling: Module | undefined, startTime: number): string | undefined {
  if (!file || !sibling || type !== 'jar' || !fs.existsSync(sibling.classesFolder)) return file;
  const isEarlier = file.includes('project-local-repo') && fs.statSync(file).mtimeMs < startTime;
  return isEarlier || sibling.recompiled ? sibling.classesFolder : file;
}
