import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { buildTools, copyExample } from '../support/builds.js';
import { project } from '../support/project.js';

const { run, close } = buildTools('boot-example');
test.after.always(close);

// The README has the count of changes, so this also fails if the committed snapshot is out of date.
test('with one more jar, the Maven build of examples/boot fails as its README shows', async (t) => {
  const dir = copyExample('boot', project(t).dir);
  const { exitCode, all } = await run(dir, ['mvn', 'spring-dump:check', '-Pnew-jar']);
  t.is(exitCode, 1, all);
  const [, shown] = /```text\n(.*?)```/s.exec(fs.readFileSync(path.join(dir, 'README.md'), 'utf8'));
  t.true(all.replace(/^\[ERROR\] ?/gm, '').includes(shown), all);
});
