// Sets up, lints, checks types and runs the tests. `npm test -- FILE…` runs those test files alone, and `--fast` the quick ones.
import { spawn, spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { ensureSystemPackages } from '../test/support/system.js';
import { resolveSets } from './jars.js';
import { root } from './root.js';
import { build, install } from './setup.js';

/** The tests that start no build tool or browser, and hardly a JVM. */
const fastTests = [
  'packages/core/test/{compare,dump,scan}/*.test.js',
  'packages/core/test/classpath/{open,zip}.test.js',
  'packages/doc/test/graph.test.js',
  'packages/runner/test/{config,init,judge,snapshots}/*.test.js',
  'packages/runner/test/{build/fingerprint,discovery/contexts,expand/shape,reports/report}.test.js',
  'test/layers/imports.test.js',
];
const isFast = process.argv.includes('--fast');

install();
const missing = isFast ? [] : ensureSystemPackages();
if (!isFast) resolveSets();
build(...(isFast ? ['bundle', 'schema', 'probe'] : []));
const linted = spawnSync(process.execPath, ['scripts/lint.js'], { cwd: root, stdio: 'inherit' }).status === 0;

const ava = spawn(
  process.execPath,
  ['node_modules/ava/entrypoints/cli.mjs', ...(isFast ? fastTests : process.argv.slice(2))],
  {
    cwd: root,
    stdio: ['ignore', 'pipe', 'inherit'],
  },
);
let output = '';
ava.stdout.setEncoding('utf8').on('data', (text) => {
  process.stdout.write(text);
  output += text;
});
const status = await new Promise((resolve) => ava.on('close', resolve));

const count = (outcome) =>
  Number(new RegExp(`^ *(\\d+) tests? ${outcome}$`, 'm').exec(stripVTControlCharacters(output))?.[1] ?? 0);
const passed = output.match(/^ *\S*✔/gm)?.length ?? 0;
const skipped = count('skipped');
// A file that crashes or times out fails the run without failing a test.
const failed = Math.max(count('failed'), status === 0 ? 0 : 1) + (linted ? 0 : 1);

if (!linted) console.log('The linters or the type checker failed; see above the tests.');
if (skipped > 0 && missing.length > 0) console.log(`To run the skipped tests, install ${missing.join(' and ')}.`);
console.log(`${count('passed') || passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 ? 1 : 0;
