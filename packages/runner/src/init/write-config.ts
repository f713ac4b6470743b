import fs from 'node:fs';
import path from 'node:path';
import { fail, messageOf } from '@spring-dump/core/util';
import { cosmiconfig } from 'cosmiconfig';
import { type Place, relativeTo } from '../discovery/layout.js';
import { discoveryStamp } from '../discovery/stamp.js';
import type { Plan } from './plan-contexts.js';

/** The config file that the project already has. */
export async function existingConfig(root: string, named: string | undefined): Promise<string | undefined> {
  if (named) return fs.existsSync(named) ? named : undefined;
  try {
    return (await cosmiconfig('spring-dump', { ignoreEmptySearchPlaces: false }).search(root))?.filepath;
  } catch (error) {
    return fail('bad-config', messageOf(error), { remedy: 'Mend the config file, or remove it.' });
  }
}

/** Writes a new config. The paths in `contexts` are relative to the project, and those in `classpath` are absolute. */
export function writeConfig(
  file: string,
  place: Place,
  { contexts, started }: Plan,
  classpath: string[] | undefined,
): void {
  if (!/\.json$|rc$/.test(file)) {
    fail('bad-option', `init writes JSON, so it cannot write ${path.basename(file)}`, {
      remedy: 'Give --config a name that ends in .json.',
    });
  }
  const { root } = place;
  const folder = path.dirname(file);
  const rebase = (location: string) =>
    /^(classpath\*?|file):/.test(location) ? location : relativeTo(folder, path.resolve(root, location));
  const config = {
    ...(classpath && { classpath: classpath.map(rebase) }),
    ...(folder === root && { discovered: discoveryStamp(place, started).stamp }),
    contexts: Object.fromEntries(
      Object.entries(contexts).map(([name, context]) => [name, { ...context, files: context.files?.map(rebase) }]),
    ),
  };
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(file, `${JSON.stringify(config, null, 2)}\n`, { flag: 'wx' });
}
