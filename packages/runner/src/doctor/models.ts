import { type BeanDecorator, builtInHandlers, type NamespaceHandler } from '@spring-dump/core/engine';
import type { Model } from '@spring-dump/core/model';
import type { Diagnostic } from '@spring-dump/core/util';
import type { Sources } from '../expand/sources.js';
import { runStages } from '../expand/stages.js';
import type { Context, Project } from '../project/project.js';
import type { HandlerUse } from './namespaces.js';
import { refusalOf, type Unwired, type WiredOutcome, wireContexts } from './wired-models.js';

export interface Attempt {
  /** If there are `errors`, the model is what could be saved, or absent. */
  model?: Model;
  errors: Diagnostic[];
  /** The context at the wired stage, which may be `model` itself. */
  wired?: Model;
  unwired?: Unwired;
}

/** Expands each context as far as it goes. Throws only where no engine can run. */
export async function attemptContexts(
  project: Project,
  uses: Map<Context, HandlerUse[]>,
  sources: Sources,
): Promise<Map<Context, Attempt>> {
  const attempts = new Map<Context, Attempt>();
  for (const { request } of uses.keys()) request.foresee = 'start';
  const runs = await runStages(project, [...uses.keys()]);
  const raised = await wireContexts(project, new Map(runs.map(({ context, outcome }) => [context, outcome])));
  for (const { context, outcome } of runs) {
    const failed = outcome.status === 'failed';
    const model = failed ? await salvage(project, context, uses.get(context) ?? []) : outcome.model;
    const result = raised.get(context) as WiredOutcome;
    const [wired, unwired] = 'model' in result ? [result.model] : [undefined, result];
    for (const one of new Set([model, wired])) {
      for (const load of one?.loads ?? []) if (!load.importedFrom) load.pattern ??= context.globs.get(load.file);
      if (one) sources.relocateModel(one);
    }
    if (unwired?.refusal) sources.relocate(unwired.refusal);
    for (const warning of failed ? [] : outcome.warnings) {
      if (!saidOtherwise.has(warning.id)) project.listener.warning?.(sources.relocate(warning));
    }
    const errors = failed ? outcome.diagnostics.map((one) => sources.relocate(refusalOf(one) ?? one)) : [];
    attempts.set(context, { model, errors, wired, unwired });
  }
  return attempts;
}

/** The engines' warnings that doctor has findings or notes of its own for. */
const saidOtherwise = new Set(['unexpanded', 'ignored-tag', 'missing-class']);

/** Reads the beans without validating, and keeps as written each tag that the TypeScript engine has no handler for. */
async function salvage(project: Project, { request }: Context, uses: HandlerUse[]): Promise<Model | undefined> {
  if (request.classes?.length || request.application) return undefined;
  const { classpath, config, options, base } = project;
  const { expandNative, Kept, loadHandlers } = await import('@spring-dump/core/native');
  const passOver: BeanDecorator<unknown> = () => undefined;
  const keeper: NamespaceHandler = {
    parsers: {
      '*': () => {
        throw new Kept('its handler cannot run');
      },
    },
    decorators: { '*': passOver },
    attributeDecorators: { '*': passOver },
  };
  const handlers = await loadHandlers(config.handlers ?? {}, base);
  for (const { namespace } of uses) {
    const stockClass = builtInHandlers.get(namespace)?.stockClass;
    const isStock = stockClass !== undefined && stockClass === classpath?.handlers().get(namespace)?.value;
    if (!isStock && !handlers.has(namespace)) handlers.set(namespace, { handler: keeper, file: namespace });
  }
  const lenient = { ...request, validate: false, stage: undefined };
  const outcome = await expandNative(lenient, { classpath, handlers, spring: options.spring ?? config.spring });
  return outcome.status === 'expanded' ? outcome.model : undefined;
}
