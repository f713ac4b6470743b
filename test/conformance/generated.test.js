import test from 'ava';
import { project } from '../support/project.js';
import { conform, faultsOf, oneStyle } from './conform.js';
import { jdks } from './scans.js';
import { classpathSuites, mutantSuite, nativeLines, randomSuite, scanSuite, seedRange } from './suites.js';

async function holds(t, suiteIn) {
  const { dir } = project(t);
  const results = await conform(suiteIn(dir), dir, { styled: oneStyle });
  t.deepEqual(faultsOf(results), []);
  t.true(results.some(({ accepted, native }) => accepted && native === 'agrees'));
  return results;
}

for (const [index, line] of nativeLines.entries()) {
  const seeds = seedRange(index * 25, 25);
  const classpath = ['every library', 'no Jackson', 'no Jackson 3', 'every library'][index];

  test.serial(`random contexts conform on Spring ${line}`, (t) => holds(t, (dir) => randomSuite(line, dir, seeds)));

  test.serial(`random scans conform on Spring ${line}`, (t) =>
    holds(t, (dir) => scanSuite(line, dir, seeds, jdks().at(-1))),
  );

  test.serial(`a classpath with ${classpath} conforms on Spring ${line}`, (t) =>
    holds(t, (dir) => classpathSuites(line, dir).find(({ name }) => name === `${classpath} on ${line}`)),
  );
}

test.serial('a jar whose lack only bytecode verification finds stops the JVM engine as it stops Spring', async (t) => {
  const { dir } = project(t);
  const suite = classpathSuites('6.2', dir).find(({ name }) => name === 'no spring-aop on 6.2');
  const cases = suite.cases.filter(({ name }) => name.endsWith(' context:annotation-config'));
  const results = await conform({ ...suite, cases }, dir, { styled: oneStyle });
  t.deepEqual(faultsOf(results), []);
  t.false(results[0].accepted);
});

test.serial('check sees an edit of tx:advice or cache:advice exactly if Spring does', async (t) => {
  const results = await holds(t, (dir) => mutantSuite('6.2', dir, { pattern: /^(tx|cache)\/advice/ }));
  t.true(results.some(({ changed }) => changed === true));
  t.true(results.some(({ changed }) => changed === false));
});
