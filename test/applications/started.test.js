import test from 'ava';
import { project } from '../support/project.js';
import { judgeSample } from './judge.js';
import { samples } from './samples/index.js';

// `npm run conformance:applications` runs every sample on every line.
for (const [name, line, contexts] of [
  ['ledger', '3.2', ['ledger']],
  ['store', '5.3', ['root', 'shop']],
  ['library', '7.1', ['dispatcher', 'root']],
]) {
  test.serial(`${name} on Spring ${line}: the snapshots hold the started beans, and only an edit fails`, async (t) => {
    const result = await judgeSample(samples[name], line, project(t).dir);
    t.deepEqual(result.faults, []);
    t.deepEqual(
      result.contexts.map(({ context }) => context),
      contexts,
    );
    t.like(result, { passedChecks: 10, editCaught: true });
  });
}
