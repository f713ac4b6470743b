import type { Classpath } from '../../classpath/types.js';
import { settleInnerNames } from '../../model/inner-names.js';
import type { Model } from '../../model/model.js';
import { runsProcessors } from '../../model/model.js';
import { normalise } from '../../model/normalise.js';
import type { ContextRequest, Declined, Outcome } from '../../model/request.js';
import { Decline, type Diagnostic, DumpError, decline, Rejection } from '../../util/diagnostic.js';
import type { Reach } from '../../xml/resolve.js';
import { startValidator } from '../../xml/validator.js';
import { coveredVersions } from '../spring/lines.js';
import { createEnvironment } from './environment.js';
import { FileReader } from './file-reader.js';
import { HandlerTable, type UserHandler } from './handler-table.js';
import { Loader } from './loader.js';
import { BeanRegistry } from './registry.js';
import type { Run } from './run.js';
import { Trace } from './trace.js';
import { chooseSpring, type SpringChoice } from './version.js';

export interface NativeOptions {
  /** Without one, tags that cannot be expanded are kept as written. */
  classpath?: Classpath;
  /** The version to assume where the classpath does not tell. */
  spring?: string;
  handlers?: ReadonlyMap<string, UserHandler>;
  /** Declines a version of Spring that the conformance suite does not cover, rather than taking the nearest. */
  coveredOnly?: boolean;
  /** How long a context may take that has handlers of the user's. */
  timeoutSeconds?: number;
}

const defaultTimeoutSeconds = 120;

/** Expands a context with the TypeScript engine. */
export async function expandNative(request: ContextRequest, options: NativeOptions = {}): Promise<Outcome | Declined> {
  try {
    return await expand(request, options);
  } catch (error) {
    if (error instanceof Decline && error.diagnostics[0]) return { status: 'declined', reason: error.diagnostics[0] };
    if (error instanceof DumpError) return { status: 'failed', diagnostics: error.diagnostics };
    if (!(error instanceof Rejection)) throw error;
    const { message, remedy } = error;
    return { status: 'failed', diagnostics: [{ id: 'invalid-bean', severity: 'error', message, remedy }] };
  }
}

async function expand(request: ContextRequest, options: NativeOptions): Promise<Outcome> {
  if (runsProcessors(request.stage)) decline(`the ${request.stage} stage runs Java code`);
  if (request.classes?.length) decline('reading @Configuration classes runs Java code');
  const { classpath } = options;
  const spring = chooseSpring(classpath, options.spring);
  const warnings = new Map<string, Diagnostic>();
  const run = startRun(request, options, spring, (warning) => {
    warnings.set(JSON.stringify([warning.message, warning.location]), { ...warning, severity: 'warning' });
  });
  if (spring.declineReason) {
    if (options.coveredOnly && classpath) throw new Decline([spring.declineReason]);
    run.warn({
      ...spring.declineReason,
      message: `${spring.declineReason.message}, so ${coveredVersions[spring.line]} is assumed`,
    });
  }
  const check = request.validate === false ? 'nothing' : spring.present ? 'schemas' : 'vocabulary';
  if (check === 'schemas') startValidator();
  const reach: Reach = { classpath, root: request.root, warn: run.warn };
  if (spring.present) reach.decline = decline;
  const hasUserCode = run.handlers.users.size > 0;
  const seconds = options.timeoutSeconds ?? defaultTimeoutSeconds;
  const step = hasUserCode ? (await import('./guard.js')).guard(seconds, run.trace) : undefined;
  const loader = new Loader(run, new FileReader(reach, run.handlers, check), step);
  let model: Model;
  try {
    for (const location of request.files) await loader.loadRoot(location);
    if (hasUserCode) (await import('./well-formed.js')).checkWellFormed(run.registry.beans.values());
    model = finish(run);
  } catch (error) {
    // Spring validates a file before it reads any of it, so an invalid file is the cause of whatever followed.
    if (!(error instanceof Decline)) await throwFirst(loader.verdicts);
    throw error;
  }
  await throwFirst(loader.verdicts);
  return { status: 'expanded', model, warnings: [...warnings.values()] };
}

function startRun(request: ContextRequest, options: NativeOptions, spring: SpringChoice, warn: Run['warn']): Run {
  const trace = new Trace();
  const registry = new BeanRegistry(spring.line, (bean) => trace.originOf(bean));
  const environment = createEnvironment(request, { spring: spring.line, classpath: options.classpath, registry });
  const handlers = new HandlerTable(environment, options.handlers ?? new Map(), spring.present);
  return { environment, registry, handlers, trace, unexpanded: [], expansions: 0, warn };
}

function finish({ registry, trace: { components, loads }, unexpanded }: Run): Model {
  const model = {
    beans: [...registry.beans.values()],
    aliases: [...registry.aliases.values()],
    unexpanded,
    components,
    loads,
  };
  return normalise(settleInnerNames(model, registry.hashed));
}

async function throwFirst(verdicts: Promise<unknown>[]): Promise<void> {
  for (const verdict of verdicts) {
    const error = await verdict;
    if (error) throw error;
  }
}
