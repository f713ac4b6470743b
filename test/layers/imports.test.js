import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { layerArguments } from '../../scripts/layers.js';
import { project, root } from '../support/project.js';

async function lint(t, file, code) {
  const { dir } = project(t, { [`packages/${file}`]: code });
  const biome = path.join(root, 'node_modules/@biomejs/biome/bin/biome');
  return execa(process.execPath, [biome, ...layerArguments(dir)], { cwd: dir, reject: false, all: true });
}

for (const [title, [file, code]] of Object.entries({
  'a later layer': ['runner/src/expand/a.ts', "export { a } from '../check/check.js';"],
  'a type of a later layer': ['core/src/xml/a.ts', "import type { A } from '../engine/handler-api/types.js';"],
  'a later layer, loaded late': ['runner/src/project/a.ts', "await import('../snapshots/store.js');"],
  'the folder above': ['core/src/engine/handlers/aop/a.ts', "import { a } from '../tx.js';"],
  'a later package': ['core/src/util/a.ts', "import { a } from '@spring-dump/jvm';"],
  "another package's sources": ['runner/src/cli/a.ts', "import { a } from '../../../core/src/util/order.js';"],
})) {
  test(`lint fails on an import of ${title}`, async (t) => {
    const { exitCode, all } = await lint(t, file, code);
    t.is(exitCode, 1);
    t.regex(all, /goes against scripts.layers/);
  });
}

test('lint passes an import of an earlier layer', async (t) => {
  t.is((await lint(t, 'runner/src/check/a.ts', "export { a } from '../expand/expand.js';")).exitCode, 0);
});

test('a folder with no layer is refused', (t) => {
  const { dir } = project(t, { 'packages/core/src/extra/a.ts': '' });
  t.throws(() => layerArguments(dir), { message: /extra.a\.ts is in no layer/ });
});
