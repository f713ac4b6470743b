import path from 'node:path';
import test from 'ava';
import { beans, jars } from '../../../test/support/project.js';
import { errorOf, handler, namesOf, workspace } from './support.js';

const { java, contexts, files } = handler({ newer: 'add("a", ResolvableType.NONE);' });
const shop = await workspace(files, [java]);
const plain = '<bean id="a" class="A"/>';
const only = (set, pattern) => jars(set).filter((jar) => pattern.test(path.basename(jar)));
const expand = (roots, given = { plain }) => shop.expand(given, { roots: [shop.at('classes'), ...roots] });
const [ancient, old, current] = ['spring-2.5', 'spring-3.1', 'spring-4.3'].map((set) => jars(set));

test.serial('Spring 2.5 is called too old, with its jar', async (t) => {
  const { diagnostics } = await t.throwsAsync(expand(ancient));
  const message = 'Spring 2.5.6 is older than 3.2, the oldest that is supported';
  t.like(diagnostics, [{ id: 'old-spring', message, notes: ['in spring-2.5.6.jar'] }]);
});

test.serial('Spring 3.1 expands what it can, and is called too old for the rest', async (t) => {
  const outcomes = await expand(old, { plain, ...contexts });
  t.deepEqual(namesOf(outcomes.plain), ['a']);
  t.like(errorOf(outcomes.newer), { id: 'old-spring' });
  t.regex(errorOf(outcomes.newer).notes[0], /spring-core-3\.1\.4\.RELEASE\.jar/);
});

test.serial('an old Spring ahead of a newer one is named as the jar to exclude', async (t) => {
  const error = errorOf((await expand([...ancient, ...current])).plain);
  t.is(error.id, 'two-springs', error.message);
  t.is(error.notes[0], 'Spring 2.5.6 is in spring-2.5.6.jar');
  t.regex(error.notes[1], /^Spring 4\.3\.30\.RELEASE is in spring-\w+-4\.3\.30\.RELEASE\.jar/);
  t.regex(error.remedy, /^Exclude spring-2\.5\.6\.jar from/);
});

test.serial('a module of another version that has no newer copy is named as the jar to replace', async (t) => {
  const roots = [...only('spring-4.3', /^(spring-core|commons-logging)/), ...only('spring-6.2', /^spring-beans/)];
  const error = errorOf((await expand(roots)).plain);
  t.is(error.id, 'two-springs', error.message);
  t.regex(error.remedy, /^Replace spring-core-4\.3\.30\.RELEASE\.jar with version 6\.2\.19\./);
});

test.serial('an older Spring behind the one in use works, and is only noted beside an error', async (t) => {
  const outcomes = await expand([...current, ...ancient], { plain, invalid: beans('<been/>') });
  t.deepEqual([namesOf(outcomes.plain), outcomes.plain.warnings], [['a'], []]);
  t.is(errorOf(outcomes.invalid).id, 'invalid-xml');
  t.regex(errorOf(outcomes.invalid).notes.at(-1), /more than one Spring: Spring 2\.5\.6 is in spring-2\.5\.6\.jar/);
});
