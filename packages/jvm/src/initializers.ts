import { type Diagnostic, DumpError, step } from '@spring-dump/core/util';
import { type JvmOptions, withJob } from './expand.js';
import { launch } from './launch.js';
import type { ProbeRequest } from './request.js';

type Parameters = Record<string, string>;

/** The initializers to run, and what the descriptors have put into the `ServletContext` by then. */
export interface StartupRequest {
  root: string;
  webappFolder: string;
  initializers: string[];
  parameters: Parameters;
  envEntries: Parameters;
  servlets: { name: string; className: string; parameters: Parameters }[];
  network: boolean;
}

/** What the probe's StartupWriter writes. A context is named by its index in `contexts`. */
export interface Recording {
  parameters: Parameters;
  /** Those that the initializers set. */
  systemProperties: Parameters;
  listeners: RecordedPart[];
  servlets: RecordedPart[];
  /** The root context, where it was put into the `ServletContext` without a listener. */
  root?: number;
  contexts: RecordedContext[];
  /** By the name of the initializer. */
  failures: Record<string, Diagnostic>;
  warnings: Diagnostic[];
}

export interface RecordedPart {
  name?: string;
  className: string;
  /** The initializer. Absent for a servlet that a descriptor declares. */
  addedBy?: string;
  parameters: Parameters;
  /** It is a `ContextLoader` or a `FrameworkServlet`. */
  holdsContext?: boolean;
  context?: number;
  contextInitializers?: string[];
  /** What a servlet's setters were given, by the names of its init parameters. */
  settings?: Parameters;
  environment?: RecordedEnvironment;
}

export interface RecordedContext {
  /** Its class, then the superclasses. */
  classNames: string[];
  /** An initializer called `refresh()`, so no listener or servlet sets it up any further. */
  refreshed?: boolean;
  /** Absent if none were set. */
  locations?: string[];
  /** The registered classes, then the scanned packages. */
  classes?: string[];
  namespace?: string;
  /** The classes of post-processors, name generators and scope resolvers that it was handed. */
  customisers?: string[];
  parent?: number;
  environment?: RecordedEnvironment;
}

export interface RecordedEnvironment {
  active?: string[];
  defaults?: string[];
  /** The first that has a property wins. A source that cannot list its properties has no `values`. */
  sources: { name: string; standard?: boolean; values?: Parameters }[];
}

/** Runs `WebApplicationInitializer`s against a `ServletContext` that only records. No context is refreshed. */
export async function runInitializers(startup: StartupRequest, options: JvmOptions): Promise<Recording> {
  const pairs = (values: Parameters): string[] => Object.entries(values).flat();
  const task = {
    initializer: startup.initializers,
    webapp: startup.webappFolder,
    contextParameter: pairs(startup.parameters),
    envEntry: pairs(startup.envEntries),
    servlet: startup.servlets.flatMap(({ name, className }) => [name, className]),
    ...Object.fromEntries(startup.servlets.map(({ parameters }, index) => [`servlet${index}`, pairs(parameters)])),
  };
  const { root, network } = startup;
  const request: ProbeRequest = { name: 'the initializers', root, files: [], network, task };
  const [result] = await step('Running the web initializers', () => withJob(options, (job) => launch(job, [request])));
  if (result?.first.status === 'failed') throw new DumpError(result.first.diagnostics);
  return result?.first as unknown as Recording;
}
