import test from 'ava';
import { project } from '../support/project.js';
import { judgeSeed } from './foresee.js';
import { samples } from './samples/index.js';
import { seeds } from './seeds/index.js';

// `npm run conformance:doctor` runs every seed.
for (const [name, title, verdict] of [
  ['ledger', 'an interface makes a proxy that is not of the class', 'foreseen'],
  ['ledger', 'a bean registers the dependency as it is created', 'passed'],
  ['bootJob', 'fields need each other', 'foreseen'],
]) {
  test.serial(`doctor agrees with the real start of ${name} where ${title}`, async (t) => {
    const seed = seeds[name][title];
    const result = await judgeSeed(samples[name], seed, seed.line, project(t).dir);
    t.is(result.verdict, verdict, JSON.stringify(result, null, 2));
  });
}
