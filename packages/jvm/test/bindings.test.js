import test from 'ava';
import { beans } from '../../../test/support/project.js';
import { compareModels } from '../../core/src/compare/compare.js';
import { readDump } from '../../core/src/dump/read.js';
import { dumpOf, handler, workspace } from './support.js';

const { java, files } = handler({
  keep: 'add("kept", element); add(null, element); add("meta", "").setAttribute("xml", element);',
});
const shop = await workspace(files, [java]);
const kept = (declarations, content = '//o:card') => ({
  xml: beans(`<x:keep><x:path>${content}</x:path></x:keep>`, `xmlns:x="urn:x" ${declarations}`),
  validate: false,
});
const got = await shop.expand({
  first: kept('xmlns:o="urn:v1"'),
  changed: kept('xmlns:o="urn:v2"'),
  unbound: kept(''),
  unused: kept('xmlns:o="urn:v1" xmlns:card="urn:other"'),
  attribute: kept('xmlns:o="urn:v1"', '<x:part type="o:Card"/>'),
  shadowed: kept('xmlns:o="urn:v1"', '<x:part xmlns:o="urn:v2" type="o:Card"/>'),
  text: kept('xmlns:o="urn:v1"', '//o:name'),
});
const changed = (before, after) => [
  ...new Set(compareModels(readDump(before, 'old.xml'), readDump(dumpOf(after), 'new.xml')).map(({ bean }) => bean)),
];
const all = ['kept', 'meta', 'shop.Thing#0'];

test('a binding that kept XML uses is seen to change, go and appear', (t) => {
  t.deepEqual(changed(dumpOf(got.first), got.changed), all);
  t.deepEqual(changed(dumpOf(got.first), got.unbound), all);
  t.deepEqual(changed(dumpOf(got.unbound), got.first), all);
  t.deepEqual(changed(dumpOf(got.attribute), got.shadowed), all);
});

test('a binding that nothing uses is not in the dump', (t) => {
  t.is(dumpOf(got.unused), dumpOf(got.first));
});

test('a snapshot from before bindings were written passes, and still sees the text change', (t) => {
  const older = dumpOf(got.first)
    .replace(/<property name="namespaces">.*?<\/property>/gs, '')
    .replace(/, namespaces=\[.*?\]/, '');
  t.notRegex(older, /urn:v1/);
  t.deepEqual(changed(older, got.first), []);
  t.deepEqual(changed(older, got.text), all);
});
