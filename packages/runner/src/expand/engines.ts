import fs from 'node:fs';
import {
  type ContextRequest,
  type Declined,
  foreseesStart,
  type Model,
  type Outcome,
  runsProcessors,
} from '@spring-dump/core/model';
import { type Diagnostic, DumpError, fail, step } from '@spring-dump/core/util';
import type { Context, Project } from '../project/project.js';
import { javaSettings } from '../project/settings.js';
import { snapshotFile } from '../project/snapshot-files.js';
import { givesSnapshot } from './finish.js';
import { readClassesAhead } from './read-ahead.js';

export interface EngineRun {
  context: Context;
  engine: 'native' | 'jvm';
  outcome: Outcome;
  /** With `--engine both`, what the TypeScript engine made of it. */
  nativeOutcome?: Outcome;
}

/** Expands each context with the engine that it asks for. All that need a JVM share one. */
export async function runEngines(project: Project, contexts: Context[]): Promise<EngineRun[]> {
  const native = new Map<Context, Outcome>();
  const forJvm = new Map<Context, Diagnostic | undefined>();
  for (const context of contexts) {
    const { engine } = context.settings;
    const result =
      engine === 'jvm' ? undefined : await step(`Expanding ${context.name}`, () => runNative(project, context));
    const say = (text: string): void => project.listener.detail?.(`${context.name}: ${text}`);
    if (result?.status !== 'declined') {
      if (result) native.set(context, result);
      if (engine === 'jvm' || engine === 'both') forJvm.set(context, undefined);
      say(
        engine === 'auto'
          ? `native engine, since ${whyNative(project)}`
          : `${engine} engine${engine === 'both' ? 's' : ''}, as asked`,
      );
    } else if (engine === 'auto' && project.classpath) {
      forJvm.set(context, result.reason);
      say(`jvm engine, since ${result.reason.message}`);
    } else {
      const remedy = project.classpath ? 'Use --engine auto or --engine jvm.' : giveClasspath;
      native.set(context, { status: 'failed', diagnostics: [{ ...result.reason, severity: 'error', remedy }] });
    }
  }
  const jvm = await runJvm(project, forJvm);
  return contexts.map((context) => {
    const outcome = jvm.get(context);
    return outcome
      ? { context, engine: 'jvm', outcome, nativeOutcome: native.get(context) }
      : { context, engine: 'native', outcome: native.get(context) as Outcome };
  });
}

export const giveClasspath = 'Give the project\'s classpath with --classpath, or under "classpath" in the config.';

function whyNative({ classpath, config }: Project): string {
  if (!classpath) return 'there is no classpath';
  const version = classpath.springModules().get('spring-beans');
  const tags = config.handlers ? "every tag that the config's handlers do not take" : 'every tag in use';
  return `it is known to give the answer of Spring ${version} for ${tags}`;
}

async function runNative(project: Project, { request, settings }: Context): Promise<Outcome | Declined> {
  if (runsProcessors(request.stage) || request.classes?.length || request.application) {
    const subject = request.application
      ? '"application"'
      : request.classes?.length
        ? '"classes"'
        : `the ${request.stage} stage`;
    const message = `${subject} needs the project's code to run`;
    return { status: 'declined', reason: { id: 'needs-jvm', severity: 'error', message } };
  }
  const { classpath, config, options, base } = project;
  const { expandNative, loadHandlers } = await import('@spring-dump/core/native');
  const handlers = config.handlers && loadHandlers(config.handlers, base);
  return expandNative(request, {
    classpath,
    spring: options.spring ?? config.spring,
    handlers: await handlers,
    coveredOnly: settings.engine === 'auto',
    timeoutSeconds: options.timeout ?? config.timeout,
  });
}

async function runJvm(project: Project, reasons: Map<Context, Diagnostic | undefined>): Promise<Map<Context, Outcome>> {
  if (reasons.size === 0) return new Map();
  const { classpath, config } = project;
  if (!classpath)
    fail('no-classpath', "the JVM engine runs the project's own Spring, but there is no classpath", {
      remedy: giveClasspath,
    });
  const { expandOnJvm } = await import('@spring-dump/jvm/expand');
  const contexts = [...reasons.keys()];
  const requests = contexts.map(({ request }) => request);
  // doctor keeps no model, so it does not matter what the code invents.
  const isConfirmed = (request: ContextRequest, model: Model): boolean =>
    foreseesStart(request) || givesSnapshot(project, contexts[requests.indexOf(request)] as Context, model);
  const hasSnapshots =
    !project.options.upgrade && contexts.some(({ name }) => fs.existsSync(snapshotFile(project.snapshotFolder, name)));
  if (hasSnapshots) setImmediate(() => readClassesAhead(project, contexts));
  const mayRunOnce = hasSnapshots || requests.some(foreseesStart);
  const outcomes = await step(`Running the project's Spring on ${contexts.map(({ name }) => name).join(', ')}`, () =>
    expandOnJvm(requests, { classpath, ...javaSettings(project), ...(mayRunOnce && { isConfirmed }) }),
  ).catch((error: unknown) => {
    const reason = [...reasons.values()].find(Boolean);
    if (error instanceof DumpError) explainChoice(error.diagnostics, reason);
    throw error;
  });
  return new Map(
    contexts.map((context, index) => {
      const outcome = outcomes[index] as Outcome;
      if (outcome.status === 'failed' && config.handlers) {
        const unhandled = outcome.diagnostics.filter(({ id }) => id === 'no-handler');
        explainChoice(unhandled, reasons.get(context));
        for (const { notes = [] } of unhandled) notes.push(handlersAreNative);
      }
      if (outcome.status === 'expanded') outcome.warnings.push(...idleHandlers(project, context, reasons.get(context)));
      return [context, outcome];
    }),
  );
}

const handlersAreNative = 'The config\'s "handlers" run only in the native engine.';

/** Spring passes over a decorating tag that has no Java handler, so falling back to it could silently lose one. */
function idleHandlers({ classpath, config }: Project, { name }: Context, reason: Diagnostic | undefined): Diagnostic[] {
  if (!reason) return [];
  return Object.keys(config.handlers ?? {})
    .filter((namespace) => !classpath?.handlers().has(namespace))
    .map((namespace) => ({
      id: 'idle-handler',
      severity: 'warning',
      message: `nothing handles ${namespace} in the context ${name}, which needs the JVM engine since ${reason.message}`,
      notes: [handlersAreNative],
      remedy: 'If the context uses that namespace, add its Java handler to the classpath.',
    }));
}

function explainChoice(diagnostics: Diagnostic[], reason: Diagnostic | undefined): void {
  for (const diagnostic of diagnostics) {
    diagnostic.notes = [
      ...(diagnostic.notes ?? []),
      ...(reason ? [`The JVM engine is needed, since ${reason.message}.`] : []),
    ];
  }
}
