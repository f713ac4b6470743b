import path from 'node:path';
import type { Classpath } from '@spring-dump/core/classpath/types';
import { fail } from '@spring-dump/core/diagnostic';
import type { ContextRequest } from '@spring-dump/core/engine';
import { suggest } from '@spring-dump/core/suggest';
import type { ContextConfig } from '../config/schema.js';
import { findClasspath } from './classpath.js';
import { contextFiles } from './context-files.js';
import { type ContextSettings, contextSettings, type Settings } from './settings.js';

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
  /** The contexts that were asked for. Their parents are within reach even where they were not. */
  contexts: Context[];
}

/**
 * Finds the classpath, unless `settings` is a project that has one, and the contexts. `forFiles` holds the settings of
 * the context that `options.files` makes.
 */
export async function openProject(settings: Settings | Project, forFiles: ContextConfig = {}): Promise<Project> {
  const classpath = 'contexts' in settings ? settings.classpath : await findClasspath(settings);
  const { base, configs } = await findContexts(settings, forFiles, classpath);
  const made = new Map<string, Context>();
  const make = async (name: string): Promise<Context> => {
    const own = configs[name] as ContextConfig;
    const context = made.get(name) ?? (await makeContext(name, own, base, { ...settings, classpath }));
    if (own.parent !== undefined) {
      context.parent = await make(own.parent);
      context.request.parent = context.parent.request;
    }
    made.set(name, context);
    return context;
  };
  const names = settings.options.files?.length ? Object.keys(configs) : selectNames(Object.keys(configs), settings);
  const contexts: Context[] = [];
  for (const name of names) contexts.push(await make(name));
  return { ...settings, classpath, contexts };
}

export function selectNames(names: string[], { options: { contexts: wanted } }: Settings): string[] {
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

async function findContexts(
  settings: Settings,
  forFiles: ContextConfig,
  classpath?: Classpath,
): Promise<{ base: string; configs: Record<string, ContextConfig> }> {
  const { options, config, cwd, root } = settings;
  if (options.files?.length) {
    const name = path.basename(options.files[0] as string, '.xml').replace(/^classpath\*?:/, '');
    return { base: cwd, configs: { [name]: { ...forFiles, files: options.files } } };
  }
  if (config.contexts) {
    const { configFile, base } = settings;
    if (config.discovered && configFile) {
      (await import('../discovery/stamp.js')).refuseStaleConfig(configFile, base, config.discovered);
    }
    return { base, configs: config.contexts };
  }
  const { discoverContexts } = await import('../discovery/contexts.js');
  const { contexts, notes } = await discoverContexts({
    root,
    resourceFolders: (options.resources ?? []).map((folder) => path.resolve(cwd, folder)),
    webappFolder: options.webapp === undefined ? undefined : path.resolve(cwd, options.webapp),
    classpath,
  });
  for (const note of notes) settings.listener.note?.(note);
  return { base: root, configs: contexts };
}

async function makeContext(
  name: string,
  own: ContextConfig,
  base: string,
  project: Omit<Project, 'contexts'>,
): Promise<Context> {
  const settings = contextSettings(project, own);
  const { files, globs } = await contextFiles(name, own, base, project);
  const { classes, profiles, properties, validate, stage, placeholders, skipProcessors } = settings;
  const { root } = project;
  const request = { name, files, root, classes, profiles, properties, validate, stage, placeholders, skipProcessors };
  return { name, settings, request: { ...request, network: settings.network }, globs };
}
