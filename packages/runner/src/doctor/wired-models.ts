import type { ContextRequest, Model, Outcome } from '@spring-dump/core/model';
import { type Diagnostic, DumpError } from '@spring-dump/core/util';
import { runEngines } from '../expand/engines.js';
import type { Context, Project } from '../project/project.js';
import { hasSpring } from './namespaces.js';

/** Why a context is not to be had at the wired stage. `refusal` is an error that will stop its start too. */
export interface Unwired {
  reason: string;
  refusal?: Diagnostic;
}

export type WiredOutcome = { model: Model } | Unwired;

/**
 * Expands at the wired stage each context whose own stage gave no foresight. `own` has each context after its parent.
 * The contexts themselves keep their stages, since those are what the snapshots have.
 */
export async function wireContexts(project: Project, own: Map<Context, Outcome>): Promise<Map<Context, WiredOutcome>> {
  const results = new Map<Context, WiredOutcome>();
  const pending = new Map<Context, Context>();
  for (const [context, outcome] of own) {
    const reason = obstacle(project, context, outcome);
    if (outcome.status === 'expanded' && context.request.stage === 'wired') results.set(context, outcome);
    else if (reason) results.set(context, { reason });
    else {
      const settings = { ...context.settings, engine: 'auto' } as const;
      pending.set(context, { ...context, settings, request: wiredRequest(context, own) });
    }
  }
  const outcomes = await expand(project, [...pending.values()]);
  for (const [at, context] of [...pending.keys()].entries()) {
    const outcome = outcomes[at] as Outcome;
    results.set(context, outcome.status === 'expanded' ? outcome : failure(outcome.diagnostics[0] as Diagnostic));
  }
  for (const context of own.keys()) {
    const { parent } = context;
    // The parent's beans would all seem to be missing.
    if (parent && !('model' in (results.get(parent) ?? {})) && 'model' in (results.get(context) ?? {})) {
      results.set(context, { reason: `its parent '${parent.name}' does not reach the wired stage` });
    }
  }
  return results;
}

/** What Spring throws at definitions that it refuses. Any other failure may come of how the probe runs the code. */
const refusals =
  /^.*?\b(?:ConflictingBeanDefinition|BeanDefinition(?:Parsing|Override|Validation)|NotWritableProperty)Exception: /;

function failure(error: Diagnostic): Unwired {
  const refusal = refusalOf(error);
  return refusal
    ? { reason: 'Spring refuses its definitions', refusal }
    : { reason: `the wired stage fails: ${error.message} (${error.id})` };
}

/** In Spring's own words, and without the advice to skip the post-processor, which would only hide it. */
export function refusalOf(error: Diagnostic): Diagnostic | undefined {
  if (!refusals.test(error.message)) return undefined;
  const remedy = /(Conflicting|Override)\w*Exception/.test(error.message)
    ? 'Rename one of the two beans, or remove one.'
    : 'Correct the definition. The application fails on it too.';
  return { ...error, message: error.message.replace(refusals, ''), notes: [], remedy };
}

function obstacle({ classpath, config, options }: Project, { settings }: Context, own: Outcome): string | undefined {
  if (own.status === 'failed' && !lacksValue(own)) return 'it cannot be expanded';
  if (!classpath) return 'there is no classpath';
  if (!hasSpring(classpath)) return 'spring-beans is not on the classpath';
  if (options.stage === 'parsed') return 'the parsed stage was asked for';
  if (settings.engine === 'native') return 'the native engine was asked for';
  const unhandled = Object.keys(config.handlers ?? {}).find((namespace) => !classpath.handlers().has(namespace));
  return unhandled && `only the config's handlers take ${unhandled}`;
}

/** With its placeholders kept such a context expands, and shows which configurer is at fault. */
const lacksValue = (outcome: Outcome | undefined): boolean =>
  outcome?.status === 'failed' && outcome.diagnostics.every(({ id }) => id === 'unresolved-placeholder');

function wiredRequest(context: Context, own: Map<Context, Outcome>): ContextRequest {
  return {
    ...context.request,
    stage: 'wired',
    network: context.settings.network ?? false,
    ...(lacksValue(own.get(context)) && { placeholders: 'keep' }),
    parent: context.parent && wiredRequest(context.parent, own),
  };
}

async function expand(project: Project, contexts: Context[]): Promise<Outcome[]> {
  try {
    const runs = await runEngines(project, contexts);
    return runs.map(({ outcome }) => outcome);
  } catch (error) {
    if (!(error instanceof DumpError)) throw error;
    return contexts.map(() => ({ status: 'failed', diagnostics: error.diagnostics }));
  }
}
