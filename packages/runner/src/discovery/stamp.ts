import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { DumpError, fail } from '@spring-dump/core/util';
import { locateKey } from '../config/config-text.js';
import { type Discovery, discoverContexts } from './contexts.js';
import { type Layout, layoutOf, type Place, sourceClasspath } from './layout.js';

/** Starts a stamp that was made from other folders than the usual ones. */
const ownFolders = 'folders_';

/**
 * A digest of the contexts that a project's sources declare. It takes only their folders from the build, so that `init`,
 * the CLI and the plugins all get the same one. `started` adds a second part, for what initializers, fragments and
 * overlays give.
 */
export function discoveryStamp(
  place: Place,
  started?: Discovery,
  usual = hasUsualFolders(place),
): { stamp: string; notes: string[] } {
  const { root, webappFolder } = place;
  const declared = discoverContexts(
    usual
      ? { root, resourceFolders: [] }
      : { root, resourceFolders: place.resourceFolders, webappFolder, classpath: sourceClasspath(place) },
  );
  const stamp = [declared, ...(started ? [started] : [])].map(digestOf).join('-');
  return { stamp: (usual ? '' : ownFolders) + stamp, notes: (started ?? declared).notes };
}

function hasUsualFolders(place: Place): boolean {
  const [own, usual] = [layoutOf(place), layoutOf({ root: place.root, resourceFolders: [] })];
  const existing = ({ resourceFolders, webappFolder }: Layout): string =>
    [...new Set(resourceFolders), webappFolder].filter((folder) => fs.existsSync(folder)).join('\n');
  return existing(own) === existing(usual);
}

export const coversStartedContexts = (stamp: string | undefined): boolean => stamp?.includes('-') === true;

function digestOf({ contexts, files }: Discovery): string {
  const texts = files.map((file) => fs.readFileSync(file, 'latin1'));
  // Most of web.xml's parameters are for other libraries.
  const isUsed = ([name]: [string, string]): boolean =>
    name.startsWith('spring.') || texts.some((text) => text.includes(`\${${name}`));
  const facts = Object.entries(contexts)
    .map(([name, { application, files = [application], classes, parent, profiles, properties = {} }]) =>
      JSON.stringify([name, files, classes, parent, profiles, Object.entries(properties).filter(isUsed).sort()]),
    )
    .sort();
  return createHash('sha256').update(facts.join('\n')).digest('hex').slice(0, 12);
}

/** Refuses a config whose contexts were copied from sources that now declare others. */
export function refuseStaleConfig(configFile: string, place: Place, written: string, started?: Discovery): void {
  const usual = !written.startsWith(ownFolders);
  // With --classpath alone the folders are not known. The plugin, and a run that asks the build, know them.
  if (!usual && place.resourceFolders.length === 0 && place.webappFolder === undefined) return;
  let found: ReturnType<typeof discoveryStamp>;
  try {
    found = discoveryStamp(place, started, usual);
  } catch (error) {
    for (const diagnostic of error instanceof DumpError ? error.diagnostics : []) {
      diagnostic.notes = [...(diagnostic.notes ?? []), 'It was read because the config has the key "discovered".'];
    }
    throw error;
  }
  if (found.stamp === (started ? written : written.split('-')[0])) return;
  if (usual) found = discoveryStamp(place, started);
  fail('stale-config', "the project declares other contexts than it did when the config's were written", {
    location: locateKey(configFile, ['discovered']),
    notes: found.notes,
    remedy:
      `Bring "contexts" up to date and set "discovered" to "${found.stamp}". ` +
      'Or remove both keys, to have the contexts found in each run.',
  });
}
