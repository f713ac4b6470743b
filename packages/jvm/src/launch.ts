import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { ContextRequest } from '@spring-dump/core/model';
import { type Diagnostic, DumpError, limits } from '@spring-dump/core/util';
import { bootSettings } from './boot.js';
import { type Java, javaEnvironment, javaOptions } from './java.js';
import { type Attempt, withAttempts } from './network.js';
import { announceJvm, reportReads } from './reads.js';
import { encodeRequest, runsProcessors } from './request.js';
import { type Sharing, shareClasses, unshared } from './sharing.js';
import { blameSpringJars } from './spring-jars.js';
import type { WireOutcome, WireResult } from './wire.js';

export interface Job {
  java: Java;
  probe: string;
  roots: string[];
  /** A temporary folder, which the probe removes if this process is killed. */
  folder: string;
  jvmArgs: string[];
  timeoutSeconds: number;
  /** Decides from a context's first run whether it is expanded again. Without it, it always is where custom code ran. */
  needsSecondRun?(request: ContextRequest, first: WireOutcome): boolean;
}

/** Runs one JVM. It gives at least one result, and stops after a context that brings it down or uses the network. */
export async function launch(job: Job, requests: ContextRequest[]): Promise<WireResult[]> {
  const processes = requests.some((request) => runsProcessors(request) || request.classes?.length);
  const workload = [String(processes), ...job.roots.map((root) => path.basename(root))];
  const sharing = shareClasses(job.java, job.probe, job.jvmArgs, workload);
  let attempt = await runOnce(job, requests, sharing);
  // A damaged archive can crash a JVM.
  if (attempt.crash && sharing.flags.length > 0) attempt = await runOnce(job, requests, unshared(job.probe));
  const { done, crash } = attempt;
  if (crash?.id === 'no-java') throw new DumpError([crash]);
  if (crash && done.length < requests.length) done.push({ first: { status: 'failed', diagnostics: [crash] } });
  for (const { first } of done) {
    if (first.status === 'failed')
      first.diagnostics = first.diagnostics.map((each) => blameSpringJars(each, job.roots));
  }
  return done;
}

async function runOnce(job: Job, requests: ContextRequest[], sharing: Sharing) {
  const results = fs.mkdtempSync(path.join(job.folder, 'results-'));
  const { crash, exited } = await run(job, requests, results, sharing);
  const read = <T = WireOutcome>(name: string): T | undefined => {
    const file = path.join(results, name);
    return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
  };
  const done: WireResult[] = [];
  for (let first = read('0.json'); first; first = read(`${done.length}.json`)) {
    const attempts = read<Attempt[]>(`${done.length}.network.json`) ?? [];
    done.push(withAttempts({ first, again: read(`${done.length}.again.json`) }, attempts));
  }
  reportReads(results);
  const clean = (await exited) === 0 && done.some(({ first }) => first.status === 'expanded');
  sharing.settle(crash ? 'crashed' : clean ? 'expanded' : 'failed');
  return { done, crash };
}

interface End {
  /** Why the JVM stopped before it said that it was done. */
  crash?: Diagnostic;
  exited: Promise<unknown>;
}

const longestTimer = 2 ** 31 - 1;

/** The JVM leads a process group, so that what a handler started can be ended with it. */
const detached = process.platform !== 'win32';

function endGroup(leader: number | undefined): void {
  try {
    if (detached && leader) process.kill(-leader, 'SIGKILL');
  } catch {
    // The group is empty, as it nearly always is.
  }
}

async function run(job: Job, requests: ContextRequest[], results: string, sharing: Sharing): Promise<End> {
  const signal = `${path.basename(results)}:`;
  const timeoutMillis = Math.min(Math.ceil(job.timeoutSeconds * 1000), longestTimer);
  // From Java 9 the manifest starts the agent, which unlike this flag leaves class-data sharing on.
  const agent = (job.java.version ?? 8) > 8 || sharing.probe.includes('=') ? [] : [`-javaagent:${sharing.probe}`];
  const args = [...jvmFlags(job), ...agent, ...sharing.flags, ...job.jvmArgs, '-jar', sharing.probe];
  const cwd = requests.map(({ root }) => root).find((root) => fs.existsSync(root));
  const recordReads = announceJvm(job.java, job.roots, job.probe, job.jvmArgs);
  const child = spawn(job.java.executable, args, { cwd, env: javaEnvironment(), windowsHide: true, detached });
  child.once('exit', () => endGroup(child.pid));
  const exited = new Promise((resolve) => child.once('exit', resolve).once('error', resolve));
  // A JVM that fails to start closes its input early; its exit tells why.
  child.stdin.on('error', () => {});
  const settings = { ...limits, root: job.roots, scratch: job.folder, results, signal, timeoutMillis };
  const asks = { recordReads, askBeforeSecondRun: job.needsSecondRun !== undefined };
  child.stdin.write(encodeRequest({ ...settings, ...asks, ...bootSettings(job.roots, job.jvmArgs) }, requests));

  let output = '';
  let started = false;
  // The probe keeps the time itself. This is for a JVM too far gone to do so.
  const backstop = setTimeout(() => child.kill('SIGKILL'), Math.min(timeoutMillis + 30_000, longestTimer));
  const stopped = await new Promise<string | undefined>((resolve) => {
    const keep = (chunk: string): void => {
      output = (output + chunk).slice(-4000);
    };
    let unread = '';
    child.stderr.setEncoding('utf8').on('data', keep);
    child.stdout.setEncoding('utf8').on('data', (chunk: string) => {
      keep(chunk);
      const lines = (unread + chunk).split('\n');
      unread = (lines.pop() as string).slice(-200);
      for (const line of lines.filter((each) => each.includes(signal))) {
        const [word, index] = line
          .slice(line.indexOf(signal) + signal.length)
          .trim()
          .split(' ');
        started = true;
        if (word === 'end') resolve(undefined);
        else if (word === 'ask') child.stdin.write(answer(job, requests, results, Number(index)));
        backstop.refresh();
      }
    });
    child.once('error', (error) => resolve(error.message));
    child.once('exit', (code, killer) => {
      // Its last output may be on the way, but a process that a handler started may hold the pipes for ever.
      const settle = (): void => resolve(killer ? `it was ended by ${killer}` : `it exited with status ${code}`);
      child.once('close', settle);
      setTimeout(settle, 500).unref();
    });
  });
  child.stdin.end('.');
  void exited.then(() => {
    clearTimeout(backstop);
    child.stdout.destroy();
    child.stderr.destroy();
  });
  if (stopped === undefined) return { exited };
  const lines = output
    .split(/\r?\n/)
    .filter((line) => line.trim() && !line.includes(signal) && !line.includes('-Xverify:none'));
  if (!started) {
    const message = `${job.java.executable} did not start: ${stopped}`;
    const remedy = 'Check that it is Java 8 or later, and the JVM arguments, JAVA_TOOL_OPTIONS included.';
    return { exited, crash: { id: 'no-java', severity: 'error', message, notes: lines.slice(0, 6), remedy } };
  }
  const remedy = 'Look for a handler that calls Runtime.halt or native code, or for a lack of memory.';
  const message = `the JVM stopped in the middle of the expansion of ${requests[finished(results)]?.name}: ${stopped}`;
  return { exited, crash: { id: 'handler-failed', severity: 'error', message, notes: lines.slice(-6), remedy } };
}

function answer(job: Job, requests: ContextRequest[], results: string, index: number): 'y' | 'n' {
  try {
    const first = JSON.parse(fs.readFileSync(path.join(results, `${index}.first.json`), 'utf8'));
    return job.needsSecondRun?.(requests[index] as ContextRequest, first) === false ? 'n' : 'y';
  } catch {
    // The same fault comes up again where it can be reported, once the JVM is done.
    return 'y';
  }
}

const finished = (results: string): number => fs.readdirSync(results).filter((name) => /^\d+\.json$/.test(name)).length;

function jvmFlags({ folder, jvmArgs }: Job): string[] {
  const memory = Math.min(process.constrainedMemory() || Number.POSITIVE_INFINITY, os.totalmem());
  const choosesCollector = /-XX:\+Use\w+GC/.test(javaOptions(jvmArgs));
  return [
    '-XX:+IgnoreUnrecognizedVMOptions',
    `-Xmx${Math.min(2048, Math.floor(memory / 2 ** 21))}m`,
    ...(choosesCollector ? [] : ['-XX:+UseSerialGC']),
    '-XX:TieredStopAtLevel=1',
    '-XX:-UsePerfData',
    '-XX:+UnlockDiagnosticVMOptions',
    `-XX:ErrorFile=${path.join(folder, 'crash.log')}`,
    '-Dfile.encoding=UTF-8',
    '-Duser.language=en',
    '-Duser.country=US',
    '-Duser.timezone=UTC',
    '-Djava.awt.headless=true',
  ];
}
