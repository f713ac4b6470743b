import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { buildTools, copyExample } from '../support/builds.js';
import { project } from '../support/project.js';
import { needing } from '../support/system.js';

const { env, run, close } = buildTools('example-tests');
test.after.always(close);

test.serial('maven-webapp matches its snapshots, by the TypeScript engine, and doctor finds nothing', async (t) => {
  const folder = project(t);
  const dir = copyExample('maven-webapp', folder.dir);
  const { exitCode, all } = await run(dir, ['mvn', 'verify']);
  t.is(exitCode, 0, all);
  t.deepEqual(contextsChecked(dir, 'target'), ['root', 'shop']);
  const native = await folder.run(['doctor', '--verbose'], { cwd: dir, env });
  t.regex(native.stdout, /\nNo findings\.\n$/, native.stderr);
  t.is(native.stderr.match(/native/g)?.length, 2, native.stderr);
});

test.serial('upgrade matches its snapshot, and then fails as its README shows', async (t) => {
  const dir = copyExample('upgrade', project(t).dir);
  const before = await run(dir, ['mvn', 'spring-dump:check']);
  t.is(before.exitCode, 0, before.all);
  const after = await run(dir, ['mvn', 'spring-dump:check', '-Dspring.version=7.1.0']);
  t.is(after.exitCode, 1);
  const shown = /```text\n([\s\S]*?)```/.exec(fs.readFileSync(path.join(dir, 'README.md'), 'utf8'))[1];
  const printed = after.all.replace(/^\[ERROR\] ?/gm, '');
  t.true(printed.includes(shown), printed);
});

test.serial('in-house matches its snapshot, and doctor finds nothing', async (t) => {
  const folder = project(t);
  const dir = copyExample('in-house', folder.dir);
  t.like(await folder.run(['check', '--engine', 'both'], { cwd: dir, env }), { exitCode: 0 });
  t.regex((await folder.run(['doctor'], { cwd: dir, env })).stdout, /\nNo findings\.\n$/);
});

needing('gradle', test.serial)('gradle-multi-project matches its snapshots', async (t) => {
  const folder = project(t);
  const dir = copyExample('gradle-multi-project', folder.dir);
  const { exitCode, all } = await run(dir, ['gradle', 'check']);
  t.is(exitCode, 0, all);
  t.deepEqual(contextsChecked(dir, 'app/build'), ['app']);
  t.deepEqual(contextsChecked(dir, 'billing/build'), ['billing']);
  t.regex((await folder.run(['doctor', '--project', 'app'], { cwd: dir, env })).stdout, /\nNo findings\.\n$/);
});

function contextsChecked(dir, buildFolder) {
  const report = fs.readFileSync(path.join(dir, buildFolder, 'spring-dump/reports/check.json'), 'utf8');
  return JSON.parse(report).contexts.map(({ name }) => name);
}
