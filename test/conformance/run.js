// The whole conformance suite, or the parts that the options name. docs/conformance.md describes it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { conform, oneStyle } from './conform.js';
import { coverage } from './coverage.js';
import { checkExits } from './exits.js';
import { jdks } from './scans.js';
import {
  applicationSuites,
  classpathSuites,
  fixtureSuite,
  folderSuite,
  lines,
  mutantSuite,
  nativeLines,
  randomSuite,
  scanSuite,
  seedRange,
} from './suites.js';
import { table, verdicts } from './table.js';

const parts = ['fixtures', 'random', 'mutants', 'scans', 'classpaths', 'corpus', 'exits', 'applications'];

/** The parts whose dumps are loaded back in one style each, and not in all three. */
const oneStyleParts = ['random', 'mutants', 'scans', 'classpaths'];

function count(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const command = new Command('npm run conformance --')
  .argument('[folder]', 'a folder of Spring XML files')
  .addOption(new Option('--only <parts...>', 'the parts to run').choices(parts).default(parts))
  .addOption(new Option('--spring <lines...>', 'the Spring lines to run on').choices(lines).default(lines))
  .option('--match <pattern>', 'only the cases whose names match this regular expression', (text) => new RegExp(text))
  .option('--seeds <count>', 'random contexts, edits and packages for each line', count, 300)
  .option('--first-seed <seed>', 'the seed of the first', count, 0)
  .option('--verbose', 'show each refusal at another place than that of Spring')
  .option('--keep', 'keep the generated files, as is done after a fault')
  .parse();
const options = command.opts();
const folder = command.args[0] && path.resolve(process.env.INIT_CWD ?? '.', command.args[0]);
if (folder && !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  command.error(`error: ${folder} is not a folder`, { exitCode: 2 });
}

const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-conformance-')));
const runs = [];
let faults = 0;
for (const { part, suite } of suites()) {
  const matching = suite.cases.filter(({ name }) => options.match?.test(`${name} (${suite.name})`) ?? true);
  const cases = suite.cases.filter((one) => matching.some((match) => match === one || match.original === one.name));
  if (cases.length === 0) continue;
  const results = await conform({ ...suite, cases }, dir, oneStyleParts.includes(part) ? { styled: oneStyle } : {});
  if (part === 'corpus' && suite.line === '6.2' && options.only.includes('exits')) {
    await checkExits(suite, results, dir);
    console.log(`the CLI was given ${results.filter(({ accepted }) => !accepted).length} rejected files`);
  }
  runs.push({ line: suite.line, results });
  report(suite, results);
  if (part === 'fixtures' && !options.match && nativeLines.includes(suite.line)) reportCoverage(suite.line, results);
}
if (runs.some(({ line }) => line)) console.log(`\n${table(runs)}\n`);
const total = runs.reduce((sum, { results }) => sum + results.length, 0);
console.log(`${total} cases, ${faults} faults`);
if (faults > 0 || options.keep) console.log(`The generated files are in ${dir}`);
else fs.rmSync(dir, { recursive: true });
process.exitCode = total === 0 ? 2 : Math.min(faults, 1);

function* suites() {
  const seeds = seedRange(options.firstSeed, options.seeds);
  const makers = {
    fixtures: (line) => [fixtureSuite(line, dir)],
    random: (line) => [randomSuite(line, dir, seeds)],
    mutants: (line) => [mutantSuite(line, dir, { seeds })],
    scans: (line) => (nativeLines.includes(line) ? jdks().map((jdk) => scanSuite(line, dir, seeds, jdk)) : []),
    classpaths: (line) => (nativeLines.includes(line) ? classpathSuites(line, dir) : []),
    corpus: folder && ((line) => [folderSuite(line, folder)]),
  };
  for (const part of options.only.filter((name) => makers[name])) {
    for (const line of options.spring) for (const suite of makers[part](line)) yield { part, suite };
  }
  if (!folder || !options.only.includes('applications')) return;
  for (const suite of applicationSuites(folder)) yield { part: 'applications', suite };
}

function report(suite, results) {
  const faulty = results.filter((result) => result.faults.length > 0);
  for (const result of faulty) {
    console.log(`FAULT ${result.name} (${suite.name})\n${result.faults.join('\n').replace(/^/gm, '    ')}`);
  }
  faults += faulty.length;
  for (const { name, places, ...result } of options.verbose ? results : []) {
    for (const engine of ['jvm', 'native'].filter((each) => result[each] === 'elsewhere')) {
      console.log(`ELSEWHERE ${name} (${engine}): ${JSON.stringify([places.spring, places.reason, places[engine]])}`);
    }
  }
  const accepted = results.filter((result) => result.accepted).length;
  const declined = new Map();
  for (const { native } of results) {
    if (!verdicts.includes(native)) declined.set(native, (declined.get(native) ?? 0) + 1);
  }
  const reasons = [...declined].sort().map(([reason, times]) => `${times} ${reason}`);
  const counts = `${accepted} accepted, ${results.length - accepted} rejected, ${faulty.length} faults`;
  console.log(`${suite.name}: ${counts}; declined: ${reasons.join(', ') || 'none'}`);
}

function reportCoverage(line, results) {
  const { total, gaps } = coverage(line, results);
  for (const gap of gaps) console.log(`FAULT no fixture that Spring ${line} accepts uses ${gap}`);
  faults += gaps.length;
  console.log(`schemas of ${line}: ${total - gaps.length} of ${total} elements and attributes used`);
}
