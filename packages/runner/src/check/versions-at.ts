import type { Version } from '../judge/judge.js';
import { contextSettings, type Settings } from '../project/settings.js';
import { snapshotFile } from '../project/snapshot-files.js';
import { modelOfDump } from './old-model.js';

/** The snapshots at a git ref, by context. */
export async function versionsAt(ref: string, settings: Settings): Promise<Map<string, Version>> {
  const { snapshotsAt } = await import('../snapshots/git.js');
  const texts = await snapshotsAt(ref, settings.snapshotFolder);
  return new Map(
    [...texts].map(([name, text]) => {
      const shape = contextSettings(settings, settings.config.contexts?.[name]);
      const { model } = modelOfDump(text, `${ref}:${name}.xml`, shape);
      return [name, { model, dumpFile: snapshotFile(settings.snapshotFolder, name) }];
    }),
  );
}
