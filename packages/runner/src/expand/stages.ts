import type { ContextRequest, Model, Outcome } from '@spring-dump/core/model';
import { type Diagnostic, DumpError } from '@spring-dump/core/util';
import { lineageOf, withAncestors } from '../project/lineage.js';
import type { Context, Project } from '../project/project.js';
import { type EngineRun, runEngines } from './engines.js';
import { hasComponents, unrunCode } from './unrun-code.js';

/**
 * Expands each context at its stage. One whose request has no stage yet gets the fullest that shows something more,
 * which is then set in the request.
 */
export async function runStages(project: Project, contexts: Context[]): Promise<EngineRun[]> {
  const asked = new Set(contexts.map(({ request }) => request));
  const openParents = withAncestors(contexts).filter(({ request }) => !request.stage && !asked.has(request));
  const runs = await runEngines(project, [...contexts, ...openParents]);
  const open = runs.filter(({ context }) => !context.request.stage);
  for (const { context } of open) context.request.stage = 'parsed';
  await raiseStages(project, open, runs);
  return runs.slice(0, contexts.length);
}

async function raiseStages(project: Project, open: EngineRun[], all: EngineRun[]): Promise<void> {
  const needed = new Set(
    open.filter((run) => shows(run, (model) => unrunCode(model, run.context.request, project.classpath).length > 0)),
  );
  const trials = open.filter(
    (run) =>
      canProcess(run.context, project) &&
      (needed.has(run) || shows(run, (model) => hasComponents(model, project.classpath))),
  );
  if (trials.length === 0) return;
  const released = new Map(trials.map(({ context: { request } }) => [request, { ...request }]));
  for (const { context } of trials) {
    Object.assign(context.request, { stage: 'processed', network: context.settings.network ?? false });
  }
  const outcomes = await attempt(project, trials);
  const failed = new Set<ContextRequest>();
  for (const [at, run] of trials.entries()) {
    const outcome = outcomes[at] as Outcome;
    if (
      outcome.status === 'expanded' &&
      (needed.has(run) || shows(run, (model) => namesDiffer(model, outcome.model)))
    ) {
      Object.assign(run, { engine: 'jvm', outcome });
      continue;
    }
    const { request } = run.context;
    Object.assign(request, released.get(request));
    if (outcome.status === 'expanded') continue;
    failed.add(request);
    if (needed.has(run) && run.outcome.status === 'expanded') {
      run.outcome.warnings.push(fallback(request.name, outcome.diagnostics));
    }
  }
  // A child that was processed beside a parent that failed has to see the parent as it stays.
  const orphans = all.filter(
    ({ context }) => context.request.stage === 'processed' && lineageOf(context).some((one) => failed.has(one.request)),
  );
  const again = await attempt(project, orphans);
  for (const [at, run] of orphans.entries()) run.outcome = again[at] as Outcome;
}

const shows = ({ outcome }: EngineRun, test: (model: Model) => boolean): boolean =>
  outcome.status === 'expanded' && test(outcome.model);

/** The config's handlers run only in the TypeScript engine, so Spring would lose a tag that has no Java handler. */
function canProcess({ settings: { engine } }: Context, { config, classpath }: Project): boolean {
  const hasJavaHandlers = Object.keys(config.handlers ?? {}).every((namespace) => classpath?.handlers().has(namespace));
  return (engine === 'auto' || engine === 'jvm') && hasJavaHandlers;
}

async function attempt(project: Project, runs: EngineRun[]): Promise<Outcome[]> {
  try {
    const contexts = runs.map(({ context }) => context);
    return (await runEngines(project, contexts)).map(({ outcome }) => outcome);
  } catch (error) {
    if (!(error instanceof DumpError)) throw error;
    return runs.map(() => ({ status: 'failed', diagnostics: error.diagnostics }));
  }
}

function namesDiffer(parsed: Model, processed: Model): boolean {
  const names = new Set(parsed.beans.map(({ name }) => name));
  return names.size !== processed.beans.length || processed.beans.some(({ name }) => !names.has(name));
}

function fallback(context: string, [cause]: Diagnostic[]): Diagnostic {
  return {
    ...cause,
    id: 'stage-fallback',
    severity: 'warning',
    message: `the context ${context} stays at the parsed stage, since the processed stage fails: ${cause?.message} (${cause?.id})`,
  };
}
