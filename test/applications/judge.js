// Tests the built CLI, with no config, against an application that really starts.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { root } from '../support/project.js';
import { build } from './build.js';
import { compare, mismatches, readSnapshots } from './compare.js';
import { elsewhere } from './elsewhere.js';
import { providedJars, start } from './start.js';

/** Builds a sample in `dir` and judges it, with its edit. */
export function judgeSample(sample, line, dir, { edits = true, ...options } = {}) {
  const edit = edits && { bean: sample.edit.bean, apply: () => build(sample, line, dir, sample.edit) };
  return judge(build(sample, line, dir), sample.launch, { ...options, edit, lateBeans: sample.lateBeans });
}

/**
 * Starts the project `{ dir, classpath }`, dumps it, compares the two, checks it `checks` times, and checks it once more
 * after `edit`. Resolves to `{ contexts, passedChecks, editCaught, faults }`, where `contexts` is from `compare`.
 */
export async function judge(project, launch, { checks = 10, flags = [], edit, lateBeans = [], mayHaveProfiles } = {}) {
  const started = await start(project, launch);
  const caches = fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-caches-'));
  const classpath = project.jar ? [project.jar] : [...project.classpath, ...providedJars(project, launch)];
  const here = { dir: project.dir, classpath };
  const run = (command, cache, place = here) => cli(place, [command, ...flags], path.join(caches, cache));
  const isBoot = 'application' in started;
  try {
    const dump = await run('dump', 'dump');
    const contexts = compare(started, readSnapshots(path.join(project.dir, 'spring-dump')));
    if (dump.failed) return { contexts, passedChecks: 0, faults: [failure('dump', dump)] };
    // Integration 4 registers its late beans with no definition, so they are in no list of missing names.
    const singletons = Object.values(started).flatMap((context) => context.singletons);
    const startedLate = lateBeans.filter((name) => singletons.includes(name));
    const output = mayHaveProfiles ? dump.all.replaceAll('incomplete: no context has the profile', '') : dump.all;
    const faults = dumpFaults(contexts, output, startedLate);

    const failedChecks = [];
    for (let index = 0; index < checks; index++) {
      // Each cache serves two checks: the first finds it empty, and the second as the first left it.
      const place = isBoot ? elsewhere(here, path.join(caches, `machine-${index}`), index) : here;
      const check = await run('check', `check-${Math.floor(index / 2)}`, place);
      if (check.failed) failedChecks.push(failure(`check ${index + 1} (${index % 2 ? 'warm' : 'cold'})`, check));
    }
    faults.push(...failedChecks.slice(0, 1));
    const result = { contexts, passedChecks: checks - failedChecks.length, faults };
    if (!edit) return result;

    edit.apply();
    const check = await run('check', 'dump');
    const editCaught = check.exitCode === 1 && new RegExp(`^ +fail .*\\b${edit.bean}\\b`, 'm').test(check.stdout);
    if (!editCaught) faults.push(failure(`check, which should report the edit of ${edit.bean},`, check));
    return { ...result, editCaught };
  } finally {
    fs.rmSync(caches, { recursive: true, force: true });
  }
}

/** Only `lateBeans` may be missing, and only if the dump's `output` warns. A whole snapshot must not get the warning. */
export function dumpFaults(contexts, output, lateBeans = []) {
  const faults = contexts.flatMap(mismatches);
  if (!/\bwarning incomplete\b/.test(output)) return faults;
  if (faults.length + lateBeans.length === 0) return [`dump calls a whole snapshot incomplete:\n${output}`];
  const unexcused = (names) => names.filter((name) => !lateBeans.includes(name));
  return contexts.flatMap((context) => mismatches({ ...context, missing: unexcused(context.missing) }));
}

function cli({ dir, classpath, env }, args, cache) {
  const command = [path.join(root, 'dist/cli.js'), ...args, '--classpath', classpath.join(path.delimiter)];
  return execa(process.execPath, command, {
    cwd: dir,
    env: { ...env, SPRING_DUMP_CACHE: cache },
    all: true,
    reject: false,
  });
}

const failure = (what, { exitCode, all }) => `${what} exits ${exitCode}:\n${all.split('\n').slice(0, 30).join('\n')}`;
