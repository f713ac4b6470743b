import path from 'node:path';
import test from 'ava';
import fc from 'fast-check';
import { readDump } from '../../packages/core/src/dump/read.js';
import { dumpOf, modelOf, workspace } from '../../packages/jvm/test/support.js';
import { judge } from '../../packages/runner/src/judge/judge.js';
import { readSources } from '../../packages/runner/src/judge/written.js';
import { compile } from './compile.js';
import { repositoryIn, samples, sampleWith } from './samples.js';

const bases = ['amber', 'birch', 'cedar', 'delta'];
const seed = 15;
const rounds = [0, 1];

/** Each sample has a file and words of its own. Version `n` of it lacks the item at `lacking[n]`. */
const orders = fc.sample(fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }), { seed, numRuns: 40 });
const all = Object.entries(samples).map(([title, sample], at) => {
  const words = bases.map((base) => base + String.fromCharCode(97 + at));
  return { title, sample, file: `${at}.xml`, words, lacking: orders[at] };
});
const versions = {
  whole: ({ words }) => words,
  edited: ({ words, lacking }) => words.with(lacking[2], `zinc${words[0].at(-1)}`),
  ...Object.fromEntries(rounds.map((n) => [n, ({ words, lacking }) => words.toSpliced(lacking[n], 1)])),
};

/** Expands each version of the samples as one context. */
async function expandAll(set, parts) {
  const shop = await workspace({}, [], set);
  const packages = parts
    .filter(({ title }) => title.includes('JPA'))
    .flatMap((part) => [...part.words, ...versions.edited(part)]);
  const repositories = Object.fromEntries(packages.map((word) => [`${word}/${word}Store.java`, repositoryIn(word)]));
  if (packages.length > 0) await compile(shop, repositories, set);
  const contexts = Object.entries(versions).map(([name, wordsOf]) => {
    for (const part of parts) shop.write({ [`${name}/${part.file}`]: sampleWith(part.sample, wordsOf(part)) });
    return [name, { files: parts.map(({ file }) => shop.at(`${name}/${file}`)) }];
  });
  const outcomes = await shop.expand(Object.fromEntries(contexts));
  const changes = async (from, to) => {
    const model = modelOf(outcomes[to]);
    const snapshot = { model: readDump(dumpOf(outcomes[from]), 'app.xml'), dumpFile: 'app.xml' };
    return judge('app', snapshot, { model, sources: await readSources(model, { root: shop.dir }) }, {}).changes;
  };
  const placeOf = (version, { file }, word) =>
    `${file}:${
      shop
        .read(`${version}/${file}`)
        .split('\n')
        .findIndex((line) => line.includes(word)) + 1
    }`;
  return { changes, placeOf };
}

const placesOf = (changes) =>
  [...new Set(changes.map(({ source }) => `${path.basename(source.file)}:${source.line}`))].sort();

const dubbo = all.filter(({ title }) => title.startsWith('Dubbo'));

for (const [set, parts, { changes, placeOf }] of [
  ['third-party', all, await expandAll('third-party', all)],
  ['dubbo-2.7', dubbo, await expandAll('dubbo-2.7', dubbo)],
]) {
  test(`${set}: an inserted element gives only additions, all at its own line`, async (t) => {
    for (const n of rounds) {
      const found = await changes(n, 'whole');
      t.deepEqual(
        found.filter(({ before }) => before),
        [],
      );
      t.deepEqual(placesOf(found), parts.map((part) => placeOf('whole', part, part.words[part.lacking[n]])).sort());
    }
  });

  test(`${set}: a deleted element gives only removals, of nothing that its siblings hold`, async (t) => {
    for (const n of rounds) {
      const found = await changes('whole', n);
      t.deepEqual(
        found.filter(({ after }) => after),
        [],
      );
      t.is(found.length, (await changes(n, 'whole')).length);
      const text = JSON.stringify(found.map(({ bean, path: at, before }) => [bean, at, before]));
      for (const { title, words, lacking } of parts)
        t.deepEqual(
          words.filter((word) => text.includes(word)),
          [words[lacking[n]]],
          title,
        );
    }
  });

  test(`${set}: what an edited element changes is at its own line`, async (t) => {
    const found = (await changes('whole', 'edited')).filter(({ after }) => after);
    t.deepEqual(placesOf(found), parts.map((part) => placeOf('edited', part, 'zinc')).sort());
  });
}
