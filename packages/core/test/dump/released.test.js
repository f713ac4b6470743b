// The files in format-1 are as a release wrote them. A change that needs to edit them breaks users' snapshots.
import fs from 'node:fs';
import test from 'ava';
import { readDump } from '../../src/dump/read.js';
import { writeJsonDump } from '../../src/dump/write.js';

const read = (file) => fs.readFileSync(new URL(`format-1/${file}`, import.meta.url), 'utf8');

for (const style of ['plain', 'compact', 'dtd']) {
  test(`a ${style} snapshot of format 1 opens whole`, (t) => {
    const { beans, aliases, unexpanded } = JSON.parse(writeJsonDump(readDump(read(`${style}.xml`), 'old.xml')));
    const facts = JSON.parse(read('facts.json'));
    t.deepEqual([beans, aliases, unexpanded], [facts.beans, facts.aliases, style === 'dtd' ? [] : facts.unexpanded]);
  });
}
