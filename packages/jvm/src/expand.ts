import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Classpath } from '@spring-dump/core/classpath';
import type { ContextRequest, Model, Outcome } from '@spring-dump/core/model';
import { DumpError } from '@spring-dump/core/util';
import { unsupportedBoot } from './boot.js';
import { findJava } from './java.js';
import { type Job, launch } from './launch.js';
import { toOutcome } from './outcome.js';
import { findProbe } from './probe.js';
import { requireSpring } from './require-spring.js';
import { type Roots, unpackRoots } from './roots.js';

export interface JvmOptions {
  classpath: Classpath;
  /** A `java` executable, or the folder of a JDK or JRE. */
  java?: string;
  jvmArgs?: string[];
  /** For each run over one context. */
  timeoutSeconds?: number;
  /** Whether the model of a single run is known to be right, so that no second run need show what code invents. */
  isConfirmed?(request: ContextRequest, model: Model): boolean;
}

const defaultTimeoutSeconds = 120;

/** Expands each context with the classpath's own Spring. One JVM serves them all, unless a context brings it down. */
export async function expandOnJvm(requests: ContextRequest[], options: JvmOptions): Promise<Outcome[]> {
  if (requests.length === 0) return [];
  const unsupported = requests.some(({ application }) => application) && unsupportedBoot(options.classpath);
  if (unsupported) throw new DumpError([unsupported]);
  return withJob(options, async (job, roots) => {
    const { classpath, isConfirmed } = options;
    const confirmed = new Map<ContextRequest, Outcome>();
    const needsSecondRun: Job['needsSecondRun'] = (request, first) => {
      const outcome = toOutcome({ first }, roots, classpath);
      if (outcome.status === 'expanded' && isConfirmed?.(request, outcome.model)) confirmed.set(request, outcome);
      return !confirmed.has(request);
    };
    const outcomes: Outcome[] = [];
    while (outcomes.length < requests.length) {
      for (const result of await launch(
        isConfirmed ? { ...job, needsSecondRun } : job,
        requests.slice(outcomes.length),
      ))
        outcomes.push(
          confirmed.get(requests[outcomes.length] as ContextRequest) ?? toOutcome(result, roots, classpath),
        );
    }
    return outcomes;
  });
}

/** Prepares all that a JVM needs in a temporary folder, which is there until `work` is done. */
export async function withJob<T>(options: JvmOptions, work: (job: Job, roots: Roots) => Promise<T>): Promise<T> {
  requireSpring(options.classpath);
  // The JVM would unpack these whatever their size.
  options.classpath.handlers();
  options.classpath.schemas();
  const java = findJava(options.java);
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-')));
  try {
    const roots = unpackRoots(options.classpath, folder);
    const probe = await findProbe(java, roots.paths, folder);
    const { jvmArgs = [], timeoutSeconds = defaultTimeoutSeconds } = options;
    return await work({ java, probe, roots: roots.paths, folder, jvmArgs, timeoutSeconds }, roots);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
