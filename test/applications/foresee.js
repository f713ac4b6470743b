// Holds the built CLI's `doctor`, with no config, to the outcome of a real start.
import path from 'node:path';
import { execa } from 'execa';
import { root } from '../support/project.js';
import { build } from './build.js';
import { providedJars, start } from './start.js';

/** Builds the sample in `dir` with the seed's edits, and judges it. */
export function judgeSeed(sample, seed, line, dir) {
  const files = sample.files(line);
  for (const edit of seed.edits) edit(files);
  return judgeStart(build({ ...sample, files: () => files }, line, dir), sample.launch, seed.finding);
}

/**
 * Resolves to `{ verdict, findings, cause }`. Of an application that starts, the verdict is `passed` or `false alarm`.
 * Of one that does not, it is `foreseen` if doctor fails with `finding`, `warned` if it only warns with that, or `missed`.
 */
export async function judgeStart(project, launch, finding) {
  const cause = await start(project, launch).then(() => undefined, causeOf);
  const classpath = [...project.classpath, ...providedJars(project, launch)].join(path.delimiter);
  const command = [path.join(root, 'dist/cli.js'), 'doctor', '--format', 'json', '--classpath', classpath];
  const { exitCode, stdout, stderr } = await execa(process.execPath, command, { cwd: project.dir, reject: false });
  if (exitCode !== 0 && exitCode !== 1) throw new Error(`doctor exits ${exitCode}:\n${stderr}`);
  const { findings: all, unchecked } = JSON.parse(stdout);
  const findings = all.filter(({ level }) => level !== 'ignore');
  const has = (level) => findings.some((one) => one.id === finding && one.level === level);
  const ofFailure = has('fail') && exitCode === 1 ? 'foreseen' : has('warn') ? 'warned' : 'missed';
  return { verdict: cause ? ofFailure : exitCode === 0 ? 'passed' : 'false alarm', findings, unchecked, cause };
}

/** Spring Boot's analysis, or the innermost exception. A failure with none, such as a timeout, says nothing about the application. */
function causeOf(error) {
  const thrown = error.message.match(/^(Caused by: )?[\w.]+(Exception|Error)\b.*/gm) ?? [];
  const isOwn = (line) => !line.endsWith('The application did not start');
  const cause = /^Description:\s+(.*)/m.exec(error.message)?.[1] ?? thrown.findLast(isOwn);
  if (!cause) throw error;
  return cause.replace('Caused by: ', '');
}
