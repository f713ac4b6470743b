import test from 'ava';
import { project } from '../support/project.js';
import { dependencyCell, summarise } from './dependencies.js';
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
    t.true(summarise(result.contexts).suffices);
    t.regex(dependencyCell(result.contexts), /^\d+\/\d+$/);
    t.like(result, { passedChecks: 10, editCaught: true });
  });
}

for (const [name, line, checks] of [
  ['bootJob', 'boot-4.0', 4],
  ['bootFeed', 'boot-4.2', 0],
  ['bootWar', 'boot-2.7', 0],
]) {
  test.serial(`${name} on ${line}: the snapshot holds the started beans, on any machine`, async (t) => {
    const result = await judgeSample(samples[name], line, project(t).dir, { checks, edits: checks > 0 });
    t.deepEqual(result.faults, []);
    t.like(result, { contexts: [{ context: 'application' }], passedChecks: checks });
  });
}
