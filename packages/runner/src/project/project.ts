import fs from 'node:fs';
import type { Classpath } from '@spring-dump/core/classpath';
import { type ContextRequest, runsProcessors, type Stage } from '@spring-dump/core/model';
import { fail, suggest } from '@spring-dump/core/util';
import type { ContextConfig } from '../config/schema.js';
import { isDeployed } from '../discovery/applications-module.js';
import { findClasspath } from './classpath.js';
import { contextFiles } from './context-files.js';
import { type FoundContexts, findContexts, placeOf } from './find-contexts.js';
import { type ContextSettings, contextSettings, type Settings } from './settings.js';
import { headerOf, snapshotFile } from './snapshot-files.js';

export interface Context {
  name: string;
  settings: ContextSettings;
  request: ContextRequest;
  parent?: Context;
  /** The glob that matched each file, for those that a glob matched. */
  globs: Map<string, string>;
}

export interface Project extends Settings {
  classpath?: Classpath;
  found: FoundContexts;
  /** The contexts that were asked for. Their parents are within reach even where they were not. */
  contexts: Context[];
}

/**
 * Finds the classpath, unless `settings` is a project that has one, and the contexts. `forFiles` holds the settings of
 * the context that `options.files` makes.
 */
export async function openProject(
  settings: Settings | Omit<Project, 'found'>,
  forFiles: ContextConfig = {},
): Promise<Project> {
  const given = 'contexts' in settings ? settings.classpath : await findClasspath(settings);
  const found = await findContexts(settings, forFiles, given);
  return projectOf({ ...settings, classpath: found.classpath, found });
}

/** Makes the contexts of `found.configs` that were asked for. */
export async function projectOf(project: Omit<Project, 'contexts'>): Promise<Project> {
  const { configs, source } = project.found;
  const made = new Map<string, Context>();
  const make = async (name: string): Promise<Context> => {
    const own = configs[name] as ContextConfig;
    const context = made.get(name) ?? (await makeContext(name, own, project));
    if (own.parent !== undefined) {
      context.parent = await make(own.parent);
      context.request.parent = context.parent.request;
    }
    made.set(name, context);
    return context;
  };
  const names = source === 'files' ? Object.keys(configs) : selectNames(Object.keys(configs), project);
  const contexts: Context[] = [];
  for (const name of names) contexts.push(await make(name));
  return { ...project, contexts };
}

export function selectNames(names: string[], { options: { contexts: wanted } }: Pick<Settings, 'options'>): string[] {
  for (const name of wanted ?? []) {
    if (names.includes(name)) continue;
    const [meant] = suggest(name, names);
    fail('unknown-context', `there is no context "${name}"`, {
      remedy: `${meant ? `Did you mean "${meant}"? ` : ''}The contexts are: ${names.join(', ') || 'none'}.`,
    });
  }
  return wanted?.length ? names.filter((name) => wanted.includes(name)) : names;
}

export function noContext({ configFile }: Settings): never {
  return fail('no-context', 'found no Spring context', {
    location: configFile ? { file: configFile } : undefined,
    remedy: 'Name its files under "contexts" in .spring-dumprc.json, or run: spring-dump expand FILE',
  });
}

async function makeContext(name: string, own: ContextConfig, project: Omit<Project, 'contexts'>): Promise<Context> {
  const settings = contextSettings(project, own);
  const { files, globs } = await contextFiles(name, own, project.found.base, project);
  const { classes, profiles, properties, validate, placeholders, skipProcessors } = settings;
  const stage = stageOf(name, settings, project);
  const network = settings.network ?? isAsReleased(stage, settings);
  const request = {
    name,
    files,
    root: project.root,
    classes,
    profiles,
    properties,
    validate,
    placeholders,
    skipProcessors,
  };
  const { webappFolder: webapp } = placeOf(project);
  return {
    name,
    settings,
    request: {
      ...request,
      application: settings.application,
      ...(settings.application && { war: isDeployed(project.root, project.classpath) }),
      stage,
      network,
      ...(webapp && fs.existsSync(webapp) && { webapp }),
    },
    globs,
  };
}

/** Undefined for a discovered context or an application with no snapshot, whose stage is chosen by expanding it. */
function stageOf(name: string, settings: ContextSettings, project: Omit<Project, 'contexts'>): Stage | undefined {
  // An application has no beans before its configuration classes are processed.
  const lowest = settings.application ? 'processed' : 'parsed';
  if (settings.stage) return settings.stage === 'parsed' ? lowest : settings.stage;
  if (project.found.source !== 'discovery' && !settings.application) return lowest;
  const header = project.options.upgrade ? undefined : headerOf(snapshotFile(project.snapshotFolder, name));
  return header && (runsProcessors(header.stage) ? header.stage : lowest);
}

/** The runs that may connect without being told so: those that could before there was the key `network`. */
function isAsReleased(stage: Stage | undefined, settings: ContextSettings): boolean {
  if (settings.application || stage === 'wired') return false;
  return stage !== 'processed' || settings.stage !== undefined;
}
