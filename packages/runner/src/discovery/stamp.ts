import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { DumpError, fail } from '@spring-dump/core/diagnostic';
import { locateKey } from '../config/config-text.js';
import { discoverContexts } from './contexts.js';

/**
 * A digest of the contexts that a project's sources declare. It takes nothing from the build, so that `init`, the CLI
 * and the plugins all get the same one.
 */
export function discoveryStamp(root: string): { stamp: string; notes: string[] } {
  const { contexts, notes, files } = discoverContexts({ root, resourceFolders: [] });
  const texts = files.map((file) => fs.readFileSync(file, 'latin1'));
  // Most of web.xml's parameters are for other libraries.
  const isUsed = ([name]: [string, string]): boolean =>
    name.startsWith('spring.') || texts.some((text) => text.includes(`\${${name}`));
  const facts = Object.entries(contexts)
    .map(([name, { files, classes, parent, profiles, properties = {} }]) =>
      JSON.stringify([name, files, classes, parent, profiles, Object.entries(properties).filter(isUsed).sort()]),
    )
    .sort();
  const stamp = createHash('sha256').update(facts.join('\n')).digest('hex').slice(0, 12);
  return { stamp, notes: notes.filter((note) => note.startsWith('Found')) };
}

/** Refuses a config whose contexts were copied from sources that now declare others. */
export function refuseStaleConfig(configFile: string, root: string, written: string): void {
  let found: ReturnType<typeof discoveryStamp>;
  try {
    found = discoveryStamp(root);
  } catch (error) {
    for (const diagnostic of error instanceof DumpError ? error.diagnostics : []) {
      diagnostic.notes = [...(diagnostic.notes ?? []), 'It was read because the config has the key "discovered".'];
    }
    throw error;
  }
  if (found.stamp === written) return;
  fail('stale-config', "the project declares other contexts than it did when the config's were written", {
    location: locateKey(configFile, ['discovered']),
    notes: found.notes,
    remedy:
      `Bring "contexts" up to date and set "discovered" to "${found.stamp}". ` +
      'Or remove both keys, to have the contexts found in each run.',
  });
}
