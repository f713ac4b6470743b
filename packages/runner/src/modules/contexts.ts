import { fail } from '@spring-dump/core/util';
import { openProject, selectNames } from '../project/project.js';
import { listSnapshots } from '../project/snapshot-files.js';
import type { Module } from './find.js';
import { qualified } from './names.js';

/** The modules that have a wanted context, each asked for its own. A name is `MODULE/NAME`, or `NAME` in any module. */
export async function withContexts(modules: Module[], wanted: string[], built: boolean): Promise<Module[]> {
  const chosen: Module[] = [];
  const known: string[] = [];
  const unmatched = new Set(wanted);
  for (const { name, settings } of modules) {
    const own = built ? await contextsOf({ name, settings }) : listSnapshots(settings.snapshotFolder);
    known.push(...own.map((context) => qualified(name, context)));
    const namesOf = (context: string): string[] => [context, qualified(name, context)];
    const contexts = own.filter((context) => namesOf(context).some((each) => wanted.includes(each)));
    for (const each of contexts.flatMap(namesOf)) unmatched.delete(each);
    if (contexts.length > 0)
      chosen.push({ name, settings: { ...settings, options: { ...settings.options, contexts } } });
  }
  selectNames(known, { options: { contexts: [...unmatched] } });
  return chosen;
}

/** The one module that has contexts, for a command whose output cannot hold several. */
export async function onlyModule(modules: Module[], command: string): Promise<Module[]> {
  const holders: Module[] = [];
  const names: string[] = [];
  for (const module of modules) {
    const contexts = module.settings.options.contexts ?? (await contextsOf(module));
    if (contexts.length > 0) holders.push(module);
    names.push(...contexts.map((context) => qualified(module.name, context)));
  }
  if (holders.length > 1) {
    fail('several-contexts', `${command} prints from one module, and the contexts are: ${names.join(', ')}`, {
      remedy: `Pick one, as in --context ${names[0]}.`,
    });
  }
  return holders.length > 0 ? holders : modules.slice(0, 1);
}

async function contextsOf({ settings }: Module): Promise<string[]> {
  const options = { ...settings.options, contexts: undefined };
  return Object.keys(
    settings.config.contexts ?? (await openProject({ ...settings, options, listener: {} })).found.configs,
  );
}
