import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { root } from '../../../scripts/root.js';
import { jars, project } from '../../../test/support/project.js';

const importing = (type) => `import ${type};\n\nclass NAME {\n  ${type.split('.').at(-1)} field;\n}`;
const classes = {
  'process/Downward': importing('springdump.record.Run'),
  'record/Upward': importing('springdump.process.Processing'),
  'record/Qualified': 'class NAME {\n  springdump.process.Processing field;\n}',
  'launch/NeedsSpring': importing('org.springframework.core.Ordered'),
  'unlisted/Stranger': importing('springdump.record.Run'),
};

test("lint fails on each use of a class against the probe's layers, and on no other", async (t) => {
  const files = Object.entries(classes).map(([name, code]) => [
    `probe/springdump/${name}.java`,
    `package springdump.${path.dirname(name)};\n\n${code.replace('NAME', path.basename(name))}\n`,
  ]);
  const { dir } = project(t, Object.fromEntries(files));
  const checkstyle = ['-cp', jars('checkstyle').join(path.delimiter), 'com.puppycrawl.tools.checkstyle.Main'];
  const { stdout, failed } = await execa('java', [...checkstyle, '-c', 'checkstyle.xml', dir], {
    cwd: root,
    reject: false,
  });
  const found = [...stdout.matchAll(/(\w+)\.java:.*\[(\w+)\]/g)].map(([, name, check]) => `${name} ${check}`);
  t.true(failed);
  t.deepEqual(found.sort(), [
    'NeedsSpring ImportControl',
    'Qualified MatchXpath',
    'Stranger ImportControl',
    'Upward ImportControl',
  ]);
});
