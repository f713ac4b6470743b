import test from 'ava';
import { modelOf } from '../../../../test/support/models.js';
import { settleInnerNames } from '../../src/model/inner-names.js';
import { tagName } from '../../src/model/tag-name.js';
import { globMatcher } from '../../src/util/glob.js';

test('a tag is named after its namespace', (t) => {
  const spring = 'http://www.springframework.org/schema';
  const namespaces = [
    `${spring}/tx`,
    `${spring}/integration/jms`,
    'http://shop.example/schema',
    'urn:acme:jobs:1.0',
    `${spring}/beans`,
  ];
  t.deepEqual(
    namespaces.map((namespace) => tagName(namespace, 'x')),
    ['tx:x', 'int-jms:x', 'shop:x', 'jobs:x', 'x'],
  );
});

test('identity hashes leave the names, and other text stays', (t) => {
  const model = modelOf(`<bean id="scopedTarget.A#1f2e" class="A"/><bean id="a"><property name="colour" value="#1f2e"/>
    <property name="p"><bean id="A#1f2e"><property name="target" value="scopedTarget.A#1f2e"/></bean></property></bean>`);
  const [target, { definition }] = settleInnerNames(model, new Set(['A#1f2e'])).beans;
  t.is(target.name, 'scopedTarget.A#inner0');
  t.like(definition.properties, [
    { value: { text: '#1f2e' } },
    { value: { name: undefined, definition: { properties: [{ value: { text: 'scopedTarget.A#inner0' } }] } } },
  ]);
});

test('globs match names, not paths', (t) => {
  const matching = [
    ['*', '/a/b.htm'],
    ['com.*', 'com.a.B$C#0'],
    ['l[0]', 'l[0]'],
    ["m['a'].*", "m['a'].b"],
    ['{a,b}?', 'bc'],
    ['*.x', '.x'],
  ];
  for (const [glob, name] of matching) t.true(globMatcher(glob)(name), glob);
  for (const [glob, name] of [
    ['a*', 'ba'],
    ['l[0]', 'l0'],
    ['*', undefined],
    ['a.b', 'axb'],
  ])
    t.false(globMatcher(glob)(name), glob);
});
