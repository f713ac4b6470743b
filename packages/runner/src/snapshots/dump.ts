import { gapDiagnostics } from '../incomplete/gaps.js';
import type { Options } from '../project/options.js';
import { noContext, openProject } from '../project/project.js';
import { loadSettings } from '../project/settings.js';
import { snapshotFile } from '../project/snapshot-files.js';
import { prepareSnapshots } from './prepare.js';
import { secretWarnings } from './secrets.js';
import { replaceSnapshots } from './store.js';

export interface DumpedSnapshot {
  context: string;
  file: string;
  status: 'written' | 'unchanged' | 'removed';
  beans: number;
}

/** Writes a snapshot for each context and removes obsolete ones. If any context fails, no file is touched. */
export async function dump(options: Options = {}): Promise<DumpedSnapshot[]> {
  const project = await openProject(await loadSettings(options));
  // Run in the wrong folder, or with a config that was not found, this would remove every snapshot.
  if (project.contexts.length === 0 && !project.config.contexts && !options.ifPresent) noContext(project);
  const { current, obsolete, gaps } = await prepareSnapshots(project);
  for (const warning of current.flatMap(({ model }) => secretWarnings(model, project)))
    project.listener.warning?.(warning);
  for (const warning of gapDiagnostics(gaps, 'warning')) project.listener.warning?.(warning);
  const texts = new Map(current.map(({ context, text }) => [context.name, text]));
  const written = replaceSnapshots(project.snapshotFolder, texts, obsolete);
  return [
    ...current.map(({ context: { name }, file, model }): DumpedSnapshot => {
      return {
        context: name,
        file,
        status: written.includes(name) ? 'written' : 'unchanged',
        beans: model.beans.length,
      };
    }),
    ...obsolete.map((name): DumpedSnapshot => {
      return { context: name, file: snapshotFile(project.snapshotFolder, name), status: 'removed', beans: 0 };
    }),
  ];
}
