// Every sample application on every Spring line, or one compiled project. docs/started-applications.md describes it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command, Option } from 'commander';
import { dependencyCell, summarise } from './dependencies.js';
import { judge, judgeSample } from './judge.js';
import { bootLines } from './samples/boot-sources.js';
import { samples } from './samples/index.js';
import { allLines } from './samples/sources.js';

const names = Object.keys(samples);
const lines = [...allLines, ...bootLines];
const command = new Command('npm run conformance:applications --')
  .addOption(new Option('--only <samples...>', 'the applications to run').choices(names).default(names))
  .addOption(new Option('--spring <lines...>', 'the Spring and Boot lines to run on').choices(lines).default(lines))
  .option('--checks <count>', 'how often to check each', Number, 10)
  .option('--no-edit', 'leave out the edit and its check')
  .option('--stage <stage>', 'a stage to use in place of the default')
  .option('--keep', 'keep the projects, as is done after a fault')
  .option('--project <folder>', 'a compiled application to run in place of the samples')
  .option('--classpath <file>', "a file that holds that application's classpath")
  .option('--xml <locations...>', 'its context files, if it is not a web application')
  .option('--main <class>', 'its main class, if it is a Spring Boot application')
  .option('--profile <profiles>', 'its active profiles')
  .parse();
const options = command.opts();
if (!options.project !== !options.classpath) {
  command.error('error: --project and --classpath go together', { exitCode: 2 });
}
if (!(Number.isInteger(options.checks) && options.checks >= 0)) {
  command.error('error: --checks must be a whole number', { exitCode: 2 });
}
const settings = {
  checks: options.checks,
  edits: options.edit,
  flags: options.stage ? ['--stage', options.stage] : [],
};

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-applications-')));
const rows = [];
const judged = [];
let faulty = 0;
for (const { name, line, run } of options.project ? [projectCase()] : sampleCases()) {
  const result = await run(path.join(scratch, `${name}-${line}`)).catch(({ message }) => ({ faults: [message] }));
  console.log(`${result.faults.length > 0 ? 'FAULT' : 'ok'} ${name} ${line}`);
  for (const fault of result.faults) console.log(fault.replace(/^/gm, '    '));
  if (result.faults.length > 0) faulty++;
  rows.push([name, line, ...cells(result), dependencyCell(result.contexts ?? [])]);
  judged.push(...(result.contexts ?? []));
}
const heading = [
  'Application',
  'Spring',
  'Started',
  'Snapshot',
  'Missing',
  'Extra',
  'Different',
  'Checks',
  'Edit',
  'Dependencies',
];
const table = [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
console.log(`\n${table.join('\n')}\n\n${rows.length} cases, ${faulty} with faults`);
const dependencies = summarise(judged);
console.log(dependencies.text);
if (faulty > 0 || options.keep) console.log(`The projects are in ${scratch}`);
else fs.rmSync(scratch, { recursive: true });
process.exitCode = rows.length === 0 ? 2 : Number(faulty > 0 || !dependencies.suffices);

function sampleCases() {
  return options.only.flatMap((name) =>
    samples[name].lines
      .filter((line) => options.spring.includes(line))
      .map((line) => ({ name, line, run: (dir) => judgeSample(samples[name], line, dir, settings) })),
  );
}

/** Works on a copy of the project's `src` and classes, so that its own config and snapshots are neither used nor changed. */
function projectCase() {
  const given = (...parts) => path.resolve(process.env.INIT_CWD ?? '.', ...parts);
  const { project, xml, main, profile } = options;
  const plain = xml ? { kind: 'xml', name: path.basename(xml[0], '.xml'), locations: xml } : { kind: 'web' };
  const launch = main ? { kind: 'boot', main } : plain;
  const properties = profile ? { 'spring.profiles.active': profile } : {};
  const flags = [...settings.flags, ...(profile ? ['--profile', profile] : [])];
  const run = async (dir) => {
    const entries = fs.readFileSync(given(options.classpath), 'utf8').trim().split(path.delimiter);
    fs.cpSync(given(project, 'src'), path.join(dir, 'src'), { recursive: true });
    const classpath = entries.map((entry) => {
      const file = given(project, entry);
      const way = path.relative(given(project), file);
      if (way.startsWith('..') || !fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) return file;
      fs.cpSync(file, path.join(dir, way), { recursive: true });
      return path.join(dir, way);
    });
    return judge({ dir, classpath }, { ...launch, properties }, { ...settings, flags, mayHaveProfiles: true });
  };
  return { name: path.basename(given(project)), line: 'own', run };
}

function cells({ contexts = [], passedChecks = 0, editCaught }) {
  const perContext = (side) => contexts.map((context) => context[side] ?? '–').join(' + ');
  const total = (list) => contexts.flatMap((context) => context[list]).length;
  return [
    ...['started', 'snapshot'].map(perContext),
    ...['missing', 'extra', 'different'].map(total),
    `${passedChecks}/${options.checks}`,
    { true: 'caught', false: 'missed' }[editCaught] ?? '–',
  ];
}
