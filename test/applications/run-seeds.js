// Breaks the sample applications in each seeded way, starts them, and holds doctor to the outcome. See docs/doctor.md.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command, Option } from 'commander';
import { judgeSeed } from './foresee.js';
import { bootLines } from './samples/boot-sources.js';
import { samples } from './samples/index.js';
import { allLines } from './samples/sources.js';
import { seeds } from './seeds/index.js';

const leastForeseen = 0.9;

const names = Object.keys(seeds);
const options = new Command('npm run conformance:doctor --')
  .addOption(new Option('--only <samples...>', 'the applications to run').choices(names).default(names))
  .addOption(
    new Option('--spring <lines...>', "Spring lines in place of each edit's own").choices([...allLines, ...bootLines]),
  )
  .option('--match <pattern>', 'only the edits whose title matches', (text) => new RegExp(text), /./)
  .parse()
  .opts();

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'spring-dump-seeds-')));
const counts = { foreseen: 0, warned: 0, missed: 0, passed: 0, 'false alarm': 0, 'not run': 0 };
for (const [at, { name, title, seed, line }] of cases().entries()) {
  const result = await judgeSeed(samples[name], seed, line, path.join(scratch, `${at}-${name}`)).catch(
    ({ message }) => ({
      verdict: 'not run',
      cause: message,
    }),
  );
  const { verdict, cause, findings = [], unchecked = [] } = result;
  counts[verdict]++;
  console.log(`${verdict}: ${name} ${line}, ${title}`);
  const details = [cause, ...findings.map(({ level, id, message }) => `${level} ${id}: ${message}`)];
  if (verdict !== 'foreseen' && verdict !== 'passed') details.push(...unchecked);
  for (const detail of details.filter(Boolean)) console.log(detail.replace(/^/gm, '    '));
}
const failures = counts.foreseen + counts.warned + counts.missed;
const starts = counts.passed + counts['false alarm'];
console.log(
  `\n${failures} did not start: ${counts.foreseen} foreseen, ${counts.warned} warned of, ${counts.missed} missed`,
);
console.log(`${starts} started: ${counts['false alarm']} failed by doctor`);
const held = counts['false alarm'] + counts['not run'] === 0 && counts.foreseen >= leastForeseen * failures;
if (held) fs.rmSync(scratch, { recursive: true });
else console.log(`The projects are in ${scratch}`);
process.exitCode = failures + starts === 0 ? 2 : Number(!held);

function cases() {
  return options.only.flatMap((name) =>
    Object.entries(seeds[name])
      .filter(([title]) => options.match.test(title))
      .flatMap(([title, seed]) =>
        (options.spring?.filter((line) => samples[name].lines.includes(line)) ?? [seed.line]).map((line) => {
          return { name, title, seed, line };
        }),
      ),
  );
}
