import test from 'ava';
import { project } from '../support/project.js';
import { conform, faultsOf, oneStyle } from './conform.js';
import { coverage } from './coverage.js';
import { fixtureSuite, lines, nativeLines } from './suites.js';

for (const line of lines) {
  test.serial(`the fixtures conform on Spring ${line}`, async (t) => {
    const { dir } = project(t);
    const results = await conform(fixtureSuite(line, dir), dir, { styled: oneStyle });
    t.deepEqual(faultsOf(results), []);
    const rejected = results.filter(({ accepted }) => !accepted);
    t.true(rejected.filter(({ jvm }) => jvm === 'agrees').length > 0.9 * rejected.length);
    const covered = nativeLines.includes(line);
    t.is(
      results.some(({ accepted, native }) => accepted && native === 'agrees'),
      covered,
    );
    if (!covered) return;
    t.deepEqual(coverage(line, results).gaps, []);
    const withoutJms = results.filter(({ name }) => !name.startsWith('jms/'));
    t.true(coverage(line, withoutJms).gaps.some((gap) => gap.startsWith('jms:')));
  });
}
