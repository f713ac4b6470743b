import type { Model } from '@spring-dump/core/model';
import { type Diagnostic, DumpError } from '@spring-dump/core/util';
import { type ContextResult, comparisonOf } from '../judge/result.js';
import type { Context, Project } from '../project/project.js';
import { withoutSecrets } from '../secrets/diagnostics.js';
import type { EngineRun } from './engines.js';
import { EnginesDiffer } from './engines-differ.js';
import { finishModel } from './finish.js';
import { omissions } from './omissions.js';
import { withoutExcluded } from './shape.js';
import { Sources } from './sources.js';
import { runStages } from './stages.js';

export interface Expanded {
  context: Context;
  engine: 'native' | 'jvm';
  /** Every bean, with masks applied. */
  unfilteredModel: Model;
  /** What a dump holds: `unfilteredModel` without the beans that are excluded or hidden. */
  model: Model;
}

/** Expands every context, or throws with the faults of all that failed. */
export async function expandContexts(project: Project, contexts = project.contexts): Promise<Expanded[]> {
  const runs = await runStages(project, contexts);
  const sources = new Sources(project);
  const outcomes = runs.flatMap(({ outcome, nativeOutcome }) => (nativeOutcome ? [outcome, nativeOutcome] : [outcome]));
  const uniqueDiagnostics = (pick: (outcome: (typeof outcomes)[number]) => Diagnostic[]): Diagnostic[] => {
    const all = outcomes.flatMap(pick).map((diagnostic) => sources.relocate(withoutSecrets(diagnostic)));
    return [...new Map(all.map((one) => [JSON.stringify([one.id, one.location, one.message]), one])).values()];
  };
  const errors = uniqueDiagnostics((outcome) => (outcome.status === 'failed' ? outcome.diagnostics : []));
  if (errors.length > 0) throw new DumpError(errors);
  for (const warning of uniqueDiagnostics((outcome) => (outcome.status === 'expanded' ? outcome.warnings : []))) {
    project.listener.warning?.(warning);
  }
  const finish = ({ context }: EngineRun, outcome: EngineRun['outcome']): Model =>
    finishModel(project, context, (outcome as { model: Model }).model);
  const differing: ContextResult[] = [];
  const expanded: Expanded[] = [];
  for (const run of runs) {
    const { context, engine } = run;
    const unfilteredModel = finish(run, run.outcome);
    const one = { context, engine, unfilteredModel, model: withoutExcluded(unfilteredModel, context.settings) };
    expanded.push(one);
    for (const warning of omissions(one, project)) project.listener.warning?.(warning);
    if (!run.nativeOutcome) continue;
    const native = finish(run, run.nativeOutcome);
    const { judge } = await import('../judge/judge.js');
    const result = judge(
      context.name,
      { model: unfilteredModel },
      { model: native },
      { ...context.settings, rules: [{ level: 'fail' }], classpath: project.classpath },
    );
    if (result.status === 'failed') differing.push(result);
    else
      project.listener.note?.(
        `${context.name}: both engines give the same ${unfilteredModel.beans.length} definitions`,
      );
  }
  if (differing.length > 0) throw new EnginesDiffer(comparisonOf(differing));
  return expanded;
}
