// At the top of a multi-module build, a command runs in each module as the plugin would run it there.
import fs from 'node:fs';
import { type Diagnostic, DumpError } from '@spring-dump/core/util';
import type { Options } from '../project/options.js';
import { contains } from '../project/settings.js';
import type { Module } from './find.js';
import { inModule } from './names.js';

export interface ModuleResult<T> {
  /** The module's folder, from the top. */
  module: string;
  result: T;
}

export interface Command<T> {
  run(options: Options, module: string): Promise<T>;
  merge(results: ModuleResult<T>[]): T | Promise<T>;
  /** It reads only snapshots, so the build is not asked. */
  unbuilt?: boolean;
  /** Narrows the modules to those that the command is about. */
  choose?(modules: Module[]): Module[] | Promise<Module[]>;
  /** The ids of errors that count only if no module gives a result. */
  absent?: string[];
}

export const nothingHere = ['no-context', 'no-snapshot'];

/** Runs a command on the project, or on each of its modules. One module's failure does not keep the others from running. */
export async function overModules<T>(options: Options, command: Command<T>): Promise<T> {
  if (isAboutOneProject(options)) return command.run(options, '');
  const { findModules } = await import('./find.js');
  const all = await findModules(options, !command.unbuilt);
  if (!all) return command.run(options, '');
  const named = options.contexts?.length
    ? await (await import('./contexts.js')).withContexts(all, options.contexts, !command.unbuilt)
    : all;
  const results: ModuleResult<T>[] = [];
  const errors: Diagnostic[] = [];
  const absent: Diagnostic[] = [];
  let empty: DumpError | undefined;
  for (const { name, settings } of (await command.choose?.(named)) ?? named) {
    try {
      results.push({ module: name, result: await command.run(settings.options, name) });
    } catch (error) {
      if (!(error instanceof DumpError) || error.constructor !== DumpError) throw error;
      if (isOneOf(nothingHere, error)) empty ??= error;
      else
        (isOneOf(command.absent ?? [], error) ? absent : errors).push(
          ...error.diagnostics.map((one) => inModule(name, one)),
        );
    }
  }
  if (errors.length > 0) throw new DumpError(errors);
  if (results.length === 0 && absent.length > 0) throw new DumpError(absent);
  if (results.length === 0 && empty && !options.ifPresent) throw empty;
  return command.merge(results);
}

/** For a command whose output cannot hold several modules. */
export function overOneModule(options: Options, name: string, run: (options: Options) => Promise<void>): Promise<void> {
  const choose = async (modules: Module[]): Promise<Module[]> =>
    (await import('./contexts.js')).onlyModule(modules, name);
  return overModules(options, { run, choose, merge: () => {} });
}

/** The innermost module that holds a file, or all of them if there is no such file or module. */
export function holdersOf(file: string | undefined, modules: Module[]): Module[] {
  if (file === undefined || !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return modules;
  const [holder] = modules
    .filter(({ settings }) => contains(settings.root, fs.realpathSync(file)))
    .sort((a, b) => b.settings.root.length - a.settings.root.length);
  return holder ? [holder] : modules;
}

export const isOneOf = (ids: string[], error: unknown): boolean =>
  error instanceof DumpError && error.diagnostics.every(({ id }) => ids.includes(id));

/** The plugins always give a classpath, since they run the command in each module themselves. */
function isAboutOneProject({ files, classpath, mavenFacts, config, resources, webapp, overlay }: Options): boolean {
  return (
    Boolean(files?.length) ||
    [classpath, mavenFacts, config, resources, webapp, overlay].some((one) => one !== undefined)
  );
}
