import {
  type ContextRequest,
  isAdvised,
  type Model,
  type Outcome,
  runsProcessors,
  type Stage,
} from '@spring-dump/core/model';
import { type Diagnostic, DumpError } from '@spring-dump/core/util';
import { lineageOf, withAncestors } from '../project/lineage.js';
import type { Context, Project } from '../project/project.js';
import { type EngineRun, runEngines } from './engines.js';
import { mayShowMore, unrunCode } from './unrun-code.js';

/**
 * Expands each context at its stage. One whose request has no stage yet gets the fullest that shows something more,
 * which is then set in the request.
 */
export async function runStages(project: Project, contexts: Context[]): Promise<EngineRun[]> {
  const asked = new Set(contexts.map(({ request }) => request));
  const all = [...contexts, ...withAncestors(contexts).filter(({ request }) => !request.stage && !asked.has(request))];
  const open = new Set(all.filter(({ request }) => !request.stage));
  for (const { request } of open) request.stage = request.application ? 'wired' : 'parsed';
  const runs = await runEngines(project, all);
  const openRuns = runs.filter(({ context }) => open.has(context));
  await lowerApplications(
    project,
    openRuns.filter(({ context }) => context.request.application),
  );
  await raiseStages(
    project,
    openRuns.filter(({ context }) => !context.request.application),
    runs,
  );
  return runs.slice(0, contexts.length);
}

/** An application is tried at the wired stage first, and has none below the processed one. */
async function lowerApplications(project: Project, runs: EngineRun[]): Promise<void> {
  // A hang would only be waited for twice.
  const failed = runs.filter(({ outcome }) => outcome.status === 'failed' && outcome.diagnostics[0]?.id !== 'limit');
  const outcomes = await attempt(project, failed, 'processed');
  for (const [run, outcome] of outcomes) {
    if (outcome.status === 'expanded') outcome.warnings.push(fallback(run.context, 'wired', run.outcome));
    run.outcome = outcome;
  }
}

async function raiseStages(project: Project, open: EngineRun[], all: EngineRun[]): Promise<void> {
  const { classpath } = project;
  const parsed = new Map<EngineRun, { model: Model; request: ContextRequest; lacksBeans: boolean }>();
  for (const run of open) {
    if (run.outcome.status !== 'expanded' || !canProcess(run.context, project)) continue;
    const [{ model }, { request }] = [run.outcome, run.context];
    const lacksBeans = unrunCode(model, request, classpath).length > 0;
    if (lacksBeans || mayShowMore(model, classpath)) parsed.set(run, { model, request: { ...request }, lacksBeans });
  }
  const wired = await attempt(project, [...parsed.keys()], 'wired');
  const unwired = [...parsed.keys()].filter((run) => wired.get(run)?.status === 'failed');
  const processed = await attempt(project, unwired, 'processed');
  const failed = new Set<ContextRequest>();
  for (const [run, { model, request: parsedRequest, lacksBeans }] of parsed) {
    const { request } = run.context;
    const outcome = (processed.get(run) ?? wired.get(run)) as Outcome;
    const parsedOutcome = run.outcome as Outcome & { status: 'expanded' };
    if (
      outcome.status === 'expanded' &&
      (hasWiring(outcome.model) || lacksBeans || namesDiffer(model, outcome.model))
    ) {
      if (!hasWiring(outcome.model)) request.stage = 'processed';
      Object.assign(run, { engine: 'jvm', outcome: hasWiring(outcome.model) ? outcome : withoutWiring(outcome) });
    } else Object.assign(request, parsedRequest);
    if (outcome.status === 'failed') {
      failed.add(request);
      parsedOutcome.warnings.push(fallback(run.context, 'processed', outcome));
    } else if (processed.has(run)) {
      (run.outcome as typeof parsedOutcome).warnings.push(fallback(run.context, 'wired', wired.get(run) as Outcome));
    }
  }
  // A child that was processed beside a parent that failed has to see the parent as it stays.
  const orphans = all.filter(
    ({ context }) => runsProcessors(context.request.stage) && lineageOf(context).some((one) => failed.has(one.request)),
  );
  for (const [run, outcome] of await attempt(project, orphans)) run.outcome = outcome;
}

/** The config's handlers run only in the TypeScript engine, so Spring would lose a tag that has no Java handler. */
export function canProcess({ settings: { engine } }: Context, { config, classpath }: Project): boolean {
  const hasJavaHandlers = Object.keys(config.handlers ?? {}).every((namespace) => classpath?.handlers().has(namespace));
  return (engine === 'auto' || engine === 'jvm') && hasJavaHandlers;
}

/** Expands the runs' contexts again. With `stage`, their requests are first moved there, and off the network. */
async function attempt(project: Project, runs: EngineRun[], stage?: Stage): Promise<Map<EngineRun, Outcome>> {
  const contexts = runs.map(({ context }) => context);
  for (const { request, settings } of stage ? contexts : [])
    Object.assign(request, { stage, network: settings.network ?? false });
  try {
    return new Map((await runEngines(project, contexts)).map(({ outcome }, at) => [runs[at] as EngineRun, outcome]));
  } catch (error) {
    if (!(error instanceof DumpError)) throw error;
    return new Map(runs.map((run) => [run, { status: 'failed', diagnostics: error.diagnostics }]));
  }
}

const hasWiring = ({ beans }: Model): boolean => beans.some((bean) => bean.injections?.length || isAdvised(bean));

function withoutWiring(outcome: Outcome & { status: 'expanded' }): Outcome {
  const beans = outcome.model.beans.map(({ name, definition, origin, overrode }) => ({
    name,
    definition,
    origin,
    overrode,
  }));
  return { ...outcome, model: { ...outcome.model, beans } };
}

function namesDiffer(parsed: Model, processed: Model): boolean {
  const names = new Set(parsed.beans.map(({ name }) => name));
  return names.size !== processed.beans.length || processed.beans.some(({ name }) => !names.has(name));
}

function fallback({ name, request }: Context, tried: Stage, outcome: Outcome): Diagnostic {
  const cause = outcome.status === 'failed' ? outcome.diagnostics[0] : undefined;
  const why = `the ${tried} stage fails: ${cause?.message} (${cause?.id})`;
  const message = `the context ${name} stays at the ${request.stage} stage, since ${why}`;
  return { ...cause, id: 'stage-fallback', severity: 'warning', message };
}
