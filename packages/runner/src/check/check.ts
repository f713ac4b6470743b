import type { Model } from '@spring-dump/core/model/model';
import type { Options } from '../project/options.js';
import { openProject } from '../project/project.js';
import { loadSettings } from '../project/settings.js';
import { prepareSnapshots } from '../snapshots/prepare.js';
import { readSnapshot, snapshotFile } from '../snapshots/store.js';
import { type Comparison, type ContextResult, comparisonOf } from './result.js';

/** Compares each context with its snapshot. Writes nothing. */
export async function check(options: Options = {}): Promise<Comparison> {
  const project = await openProject(await loadSettings(options));
  const { current, obsolete } = await prepareSnapshots(project);
  const { rules } = project.config;
  const results: ContextResult[] = [];
  const models: { context: string; model: Model }[] = [];
  for (const {
    context: { name, settings },
    model,
    file,
    text,
  } of current) {
    const snapshot = readSnapshot(file);
    models.push({ context: name, model });
    if (snapshot === undefined || snapshot === text) {
      results.push({ name, status: snapshot === text ? 'passed' : 'missing', file, changes: [], diff: [] });
      continue;
    }
    const [{ judge }, { modelOfDump }] = await Promise.all([import('./judge.js'), import('./old-model.js')]);
    const old = modelOfDump(snapshot, file, settings);
    if (old.unmasked) {
      project.listener.warning?.({
        id: 'unmasked-snapshot',
        severity: 'warning',
        message: 'the snapshot still holds values that "mask" hides',
        location: { file },
        remedy: 'Write the snapshot again, and replace any secret that was committed.',
      });
    }
    models.push({ context: name, model: old.model });
    results.push(
      judge(
        name,
        { model: old.model, dumpFile: file },
        { model },
        { style: project.style, order: settings.order, rules },
      ),
    );
  }
  for (const name of obsolete) {
    results.push({ name, status: 'obsolete', file: snapshotFile(project.snapshotFolder, name), changes: [], diff: [] });
  }
  if (rules && current.length > 0 && !options.contexts?.length)
    (await import('./dead-rules.js')).warnOfDeadRules(project, models);
  return comparisonOf(results);
}
