import fs from 'node:fs';
import path from 'node:path';
import { beansNamespace } from '../../model/tag-name.js';
import { fail, messageOf } from '../../util/diagnostic.js';
import { suggest } from '../../util/suggest.js';
import * as api from '../handler-api/index.js';
import type { NamespaceHandler } from '../handler-api/types.js';
import type { UserHandler } from '../reader/handler-table.js';

const tables = ['parsers', 'decorators', 'attributeDecorators'] as const;
const members = ['init', ...tables, 'defaults'];

/** Loads the config's `handlers`: for each namespace, a module, or a template for each element. */
export async function loadHandlers(
  config: Record<string, string | Record<string, string>>,
  baseDir: string,
): Promise<Map<string, UserHandler>> {
  const handlers = new Map<string, UserHandler>();
  for (const [namespace, entry] of Object.entries(config)) {
    if (namespace === beansNamespace || namespace === '') {
      fail('bad-handler', 'the beans namespace cannot have a handler', {
        remedy: "Remove it from the config's handlers.",
      });
    }
    if (typeof entry === 'string') {
      const file = existing(entry, baseDir);
      handlers.set(namespace, { handler: await loadModule(file), file });
    } else {
      const file = Object.fromEntries(Object.entries(entry).map(([name, each]) => [name, existing(each, baseDir)]));
      const { templateHandler } = await import('./template.js');
      handlers.set(namespace, { handler: await templateHandler(file), file });
    }
  }
  return handlers;
}

function existing(name: string, baseDir: string): string {
  const file = path.resolve(baseDir, name);
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  return fail('bad-handler', `the handler ${name} does not exist`, {
    remedy: "Correct its path in the config's handlers. It is relative to the config file.",
  });
}

async function loadModule(file: string): Promise<NamespaceHandler> {
  const refuse = (message: string, remedy: string): never =>
    fail('bad-handler', message, { location: { file }, remedy });
  if (!/\.[cm]?[jt]s$/.test(file)) {
    refuse(
      'a handler module has to be JavaScript or TypeScript',
      `For a template, write { "ELEMENT": "${path.basename(file)}" }.`,
    );
  }
  // A project that only has a build plugin has no node_modules, so the module gets this copy of the API.
  const { createJiti } = await import('jiti/static');
  const jiti = createJiti(file, { fsCache: false, moduleCache: false, virtualModules: { 'spring-dump': api } });
  let handler: NamespaceHandler;
  try {
    handler = await jiti.import<NamespaceHandler>(file, { default: true });
  } catch (error) {
    return refuse(
      `the handler cannot be loaded: ${messageOf(error)
        .trim()
        .replace(/\s*\n\s*/g, ' ')}`,
      'Correct the module.',
    );
  }
  const example = 'Write export default defineHandler({ parsers: { … } }).';
  if (typeof handler !== 'object' || !handler || !members.some((member) => member in handler)) {
    refuse('the module does not export a handler', example);
  }
  for (const key of Object.keys(handler).filter((each) => !members.includes(each))) {
    const [near] = suggest(key, members);
    if (near) refuse(`a handler has no member '${key}'`, `Did you mean ${near}?`);
  }
  for (const table of tables) {
    const wrong = Object.entries(handler[table] ?? {}).find(([, entry]) => typeof entry !== 'function');
    if (wrong) refuse(`${table}.${wrong[0]} is not a function`, example);
  }
  return handler;
}
