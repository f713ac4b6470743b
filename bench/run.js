// npm run bench -- [CASE…] [--engine native|jvm] [--rounds N] [--keep DIR]. docs/benchmark.md has the method.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../scripts/root.js';
import { build } from '../scripts/setup.js';
import { applicationCases } from './application-cases.js';
import { inputs, namelessBeans, oneFile, spring } from './inputs.js';
import { measure, run } from './measure.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { engine: { type: 'string' }, rounds: { type: 'string', default: '7' }, keep: { type: 'string' } },
});
const engines = values.engine ? [values.engine] : ['native', 'jvm'];
const rounds = Number(values.rounds);
const cases = {
  ...Object.fromEntries(
    Object.entries(applicationCases).map(([name, each]) => [name, () => each({ cli, folder, report })]),
  ),
  ...Object.fromEntries(Object.keys(inputs).map((name) => [name, () => passingCheck(name)])),
  growth,
  doc,
};
if (positionals.some((name) => !cases[name]) || !(rounds >= 1)) {
  console.error(`Give --rounds a number, and pick cases from: ${Object.keys(cases).join(', ')}`);
  process.exit(2);
}

build();
const work = values.keep ? path.resolve(values.keep) : fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-bench-'));
const cli = (cwd, ...args) => ({ argv: [process.execPath, path.join(root, 'dist/cli.js'), ...args], cwd });
process.env.SPRING_DUMP_CACHE = folder('cache');
try {
  const source = path.join(root, 'bench/Baseline.java');
  execFileSync('javac', ['-proc:none', '-cp', spring.join(path.delimiter), '-d', folder('baseline'), source]);
  const java = execFileSync('java', ['--version'], { encoding: 'utf8' }).split('\n')[0];
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}, ${java}\n`);
  console.log('| Case | Command | Seconds | Ratio | Peak MB |\n| --- | --- | ---: | ---: | ---: |');
  for (const name of positionals.length > 0 ? positionals : Object.keys(cases)) await cases[name]();
} finally {
  if (!values.keep) fs.rmSync(work, { recursive: true, force: true });
}

async function passingCheck(name) {
  const made = await dumped(name, inputs[name]);
  if (!made) return;
  const classpath = [folder('baseline'), ...made.classpath].join(path.delimiter);
  const baseline = { argv: ['java', '-cp', classpath, 'Baseline', ...made.files], cwd: made.dir };
  const count = Number(/(\d+)\s*$/.exec((await run(baseline)).output)[1]);
  if (count !== made.count) throw new Error(`${name}: Spring holds ${count} beans and the snapshot ${made.count}`);
  const checks = engines.map((engine) => [`check, ${engine}`, cli(made.dir, 'check', '--engine', engine)]);
  await report(name, [['baseline', baseline], ...checks]);
}

/** A failing check in which every nameless bean changed, at one size and at ten times that. */
async function growth() {
  const sizes = [];
  for (const count of [5000, 50_000]) {
    const { dir } = await dumped(`growth-${count}`, (at) => oneFile(at, namelessBeans(count, 'first')));
    oneFile(dir, namelessBeans(count, 'second'));
    sizes.push({ count, dir });
  }
  for (const engine of engines) {
    const failing = (dir) => ({ ...cli(dir, 'check', '--engine', engine), exitCode: 1 });
    await report(
      'growth',
      sizes.map(({ count, dir }) => [`failing check of ${count}, ${engine}`, failing(dir)]),
    );
  }
}

async function doc() {
  const made = await dumped('dspace', inputs.dspace);
  if (!made) return;
  await report('doc', [
    ['expand', cli(made.dir, 'expand')],
    ['doc', cli(made.dir, 'doc', '--out', 'site')],
  ]);
}

/** Makes an input, with its config and snapshot. */
async function dumped(name, make) {
  const dir = folder(name);
  const input = make(dir);
  if (!input) return console.error(`${name} is left out: it needs ../shared/corpus`);
  const config = { classpath: input.classpath, contexts: { app: { files: input.files } } };
  fs.writeFileSync(path.join(dir, '.spring-dumprc.json'), JSON.stringify(config));
  await run(cli(dir, 'dump', '--engine', engines[0]));
  const count = fs.readFileSync(path.join(dir, 'spring-dump/app.xml'), 'utf8').match(/^ {2}<bean /gm).length;
  return { ...input, dir, count };
}

async function report(name, rows) {
  const results = await measure(
    rows.map(([, command]) => command),
    rounds,
  );
  for (const [at, { seconds, ratio, megabytes }] of results.entries()) {
    const cells = [name, rows[at][0], seconds.toFixed(2), ratio.toFixed(2), megabytes?.toFixed(0) ?? ''];
    console.log(`| ${cells.join(' | ')} |`);
  }
}

function folder(name) {
  fs.mkdirSync(path.join(work, name), { recursive: true });
  return path.join(work, name);
}
