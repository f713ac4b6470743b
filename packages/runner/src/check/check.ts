import type { Model } from '@spring-dump/core/model';
import type { Diagnostic } from '@spring-dump/core/util';
import { gapDiagnostics, gapsFail } from '../incomplete/gaps.js';
import { type Comparison, type ContextResult, comparisonOf, type JudgedChange } from '../judge/result.js';
import { withAncestors } from '../project/lineage.js';
import { type Options, upgradeCommandOf } from '../project/options.js';
import { openProject } from '../project/project.js';
import { loadSettings } from '../project/settings.js';
import { readSnapshot, snapshotFile } from '../project/snapshot-files.js';
import { prepareSnapshots } from '../snapshots/prepare.js';
import { unrecordedWiring } from './unrecorded-wiring.js';

/** Compares each context with its snapshot. Writes nothing. */
export async function check(options: Options = {}): Promise<Comparison> {
  const project = await openProject(await loadSettings(options));
  // A context with no snapshot fails whatever its stage, so none is chosen for it.
  for (const { request } of withAncestors(project.contexts))
    request.stage ??= request.application ? 'processed' : 'parsed';
  const { current, obsolete, gaps } = await prepareSnapshots(project);
  const failsOnGaps = gapsFail(project) && gaps.length > 0;
  for (const warning of gapDiagnostics(gaps, failsOnGaps ? 'error' : 'warning')) project.listener.warning?.(warning);
  const { rules } = project.config;
  const results: ContextResult[] = [];
  const models: { context: string; model: Model }[] = [];
  // The remedy for code that did not run is a fuller stage too.
  const isToldOfStage = gaps.some(({ cause }) => /^(processor|configuration):/.test(cause));
  for (const { context, model, file, text } of current) {
    const { name, settings } = context;
    const snapshot = readSnapshot(file);
    models.push({ context: name, model });
    if (snapshot !== undefined && model.stage !== 'wired' && !isToldOfStage) {
      for (const warning of unrecordedWiring(project, context, model, file)) project.listener.warning?.(warning);
    }
    if (snapshot === undefined || snapshot === text) {
      results.push({ name, status: snapshot === text ? 'passed' : 'missing', file, changes: [], diff: [] });
      continue;
    }
    const [{ judge }, { readSources }, { modelOfDump }] = await Promise.all([
      import('../judge/judge.js'),
      import('../judge/written.js'),
      import('./old-model.js'),
    ]);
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
    const layout = { style: project.style, order: settings.order };
    const result = judge(
      name,
      { model: old.model, dumpFile: file },
      { model, sources: await readSources(model, project) },
      { ...layout, rules, classpath: project.classpath },
    );
    if (model.conditions)
      (await import('./deciding-conditions.js')).noteConditions(result.changes, old.model, model.conditions);
    if (gaps.some(({ cause }) => cause.startsWith('processor:'))) noteLateBeans(result.changes);
    for (const warning of mismatches(old.model, model, result, options)) project.listener.warning?.(warning);
    results.push(result);
  }
  for (const name of obsolete) {
    results.push({ name, status: 'obsolete', file: snapshotFile(project.snapshotFolder, name), changes: [], diff: [] });
  }
  if (rules && current.length > 0 && !options.contexts?.length)
    await (await import('./dead-rules.js')).warnOfDeadRules(project, models);
  const { passed, contexts } = comparisonOf(results);
  const incomplete = gaps.map((gap) => ({ ...gap, level: failsOnGaps ? ('fail' as const) : ('warn' as const) }));
  return { passed: passed && !failsOnGaps, contexts, ...(gaps.length > 0 && { incomplete }) };
}

/** Between its versions, a library may move a bean from its tag to its post-processor. */
function noteLateBeans(changes: JudgedChange[]): void {
  for (const change of changes) {
    if (change.change === 'removed' && change.origin.tag && !change.nameless)
      change.note ??= 'a post-processor that did not run may add it';
  }
}

/** Where a snapshot was not made as this check makes it. */
function mismatches(
  snapshot: Model,
  current: Model,
  { file = '', changes }: ContextResult,
  options: Options,
): Diagnostic[] {
  const warning = { severity: 'warning', location: { file } } as const;
  const stage = current.stage ?? 'parsed';
  if (snapshot.stage && snapshot.stage !== stage) {
    const message = `the snapshot is of the ${snapshot.stage} stage, and this check ran the ${stage} stage`;
    const remedy = `Set "stage": "${snapshot.stage}" in the config, or write the snapshot again.`;
    return [{ ...warning, id: 'stage-mismatch', message, remedy }];
  }
  if (snapshot.orders?.length || !current.orders?.length || changes.length > 0) return [];
  const message = `the snapshot does not record the order of its ${current.orders[0]?.kind}, so a change in it goes unseen`;
  const remedy = `To record it, run: ${upgradeCommandOf(options)}`;
  return [{ ...warning, id: 'unrecorded-order', message, remedy }];
}
