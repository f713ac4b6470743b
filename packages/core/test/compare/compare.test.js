import test from 'ava';
import { modelOf } from '../../../../test/support/models.js';
import { compareModels } from '../../src/compare/compare.js';

const compare = (before, after, options) => compareModels(modelOf(before), modelOf(after), options);
const changes = (...args) => compare(...args).map((c) => [c.bean, c.change, c.path, c.before?.text, c.after?.text]);
const bean = (id, body = '', attributes = 'class="A"') => `<bean id="${id}" ${attributes}>${body}</bean>`;
const prop = (name, value) =>
  value.startsWith('<')
    ? `<property name="${name}">${value}</property>`
    : `<property name="${name}" value="${value}"/>`;
const list = (...items) =>
  `<list>${items.map((item) => (item.startsWith('<') ? item : `<value>${item}</value>`)).join('')}</list>`;
const ref = (name) => `<ref bean="${name}"/>`;
const nameless = (...values) =>
  `${values.map((value, at) => bean(`A#${at}`, prop('v', value))).join('')}<alias name="A#0" alias="A"/>`;
const none = undefined;

test('a path leads into inner beans, lists and maps', (t) => {
  const context = (value) =>
    bean(
      'a',
      prop(
        'filters',
        list('x', `<bean class="F">${prop('headers', `<map><entry key="k" value="${value}"/></map>`)}</bean>`),
      ),
    );
  t.deepEqual(changes(context('1'), context('1 ')), [['a', 'property', "filters[1].headers['k']", '1', '1 ']]);
});

test('an item inserted in a list is one addition', (t) => {
  const context = (...items) => bean('a', prop('l', list(...items)));
  t.deepEqual(changes(context('x', 'y', 'x'), context('w', 'x', 'y', 'x')), [['a', 'property', 'l[0]', none, 'w']]);
  t.deepEqual(changes(context('x', 'y', 'x'), context('y', 'x')), [['a', 'property', 'l[0]', 'x', none]]);
  t.deepEqual(changes(context('x', 'y', 'z'), context('y', 'z', 'x')), [
    ['a', 'property', 'l[2]', '"x" at 0', '"x" moved to 2'],
  ]);
});

test('an insertion beside a changed item pairs the items that are alike', (t) => {
  const inner = (type, value) => `<bean class="${type}">${prop('v', value)}</bean>`;
  const found = changes(
    bean('a', prop('l', list(inner('F', '1')))),
    bean('a', prop('l', list(inner('G', '3'), inner('F', '2')))),
  );
  t.deepEqual(
    found.map(([, , path]) => path),
    ['l[0]', 'l[1].v'],
  );
});

test('a nameless bean inserted before its siblings is one addition, though references shift', (t) => {
  const user = (name) => bean('user', prop('r', ref(name)) + prop('byName', name), `class="U" depends-on="${name}"`);
  t.deepEqual(changes(nameless('x', 'y') + user('A#1'), nameless('new', 'x', 'y') + user('A#2')), [
    ['A#0', 'added', '', none, 'A'],
  ]);
});

test('identical nameless beans are told apart by who refers to them', (t) => {
  const users = (...names) => names.map((name, at) => bean(name, prop('r', ref(`A#${at}`)), 'class="U"')).join('');
  const found = changes(nameless('x', 'x') + users('p', 'q'), nameless('x', 'x', 'x') + users('o', 'p', 'q'));
  t.deepEqual(
    found.map(([name, change]) => `${name} ${change}`),
    ['A#0 added', 'o added'],
  );
});

test('a reference that stays while its target shifts is a change', (t) => {
  const user = bean('user', prop('r', ref('A#0')) + prop('s', ref('A')), 'class="U"');
  t.deepEqual(changes(nameless('x') + user, nameless('new', 'x') + user), [
    ['A#0', 'added', '', none, 'A'],
    ['A#0', 'alias', 'alias', 'A -> A#0', 'A -> A#0 (now another bean)'],
    ['user', 'property', 'r', 'ref A#0', 'ref A#0 (now another bean)'],
  ]);
});

test('nameless beans that swap places are a change of order', (t) => {
  t.deepEqual(
    compare(nameless('x', 'y'), nameless('y', 'x')).map((c) => [c.change, c.propertyOrder]),
    [['order', none]],
  );
});

test('a bean that only got a new name is renamed, and the references that follow it are no change', (t) => {
  const context = (name) =>
    `${bean(name, prop('v', '1'))}${bean('user', prop('r', ref(`&amp;${name}`)), `parent="${name}"`)}<alias name="${name}" alias="x"/>`;
  t.deepEqual(changes(context('old'), context('new')), [['new', 'renamed', '', 'old', 'new']]);
  t.deepEqual(
    changes(bean('old', prop('v', '1')), bean('new', prop('v', '2'))).map(([, change]) => change),
    ['added', 'removed'],
  );
});

test('a changed parent names the children that inherit the change', (t) => {
  const children =
    bean('child', '', 'parent="base"') +
    bean('grandchild', '', 'parent="child"') +
    bean('own', prop('v', '9'), 'parent="base"') +
    bean('belowOwn', '', 'parent="own"') +
    bean('outer', prop('i', '<bean parent="base"/>'));
  const [change] = compare(bean('base', prop('v', '1')) + children, bean('base', prop('v', '2')) + children);
  t.deepEqual(change.inheritedBy, ['child', 'outer', 'grandchild']);
  const [lazy] = compare(bean('base') + children, bean('base', '', 'class="A" lazy-init="true"') + children);
  t.is(lazy.inheritedBy, none);
});

test('singleton spelt out is a change only where it overrides a parent', (t) => {
  const inner = prop('i', '<bean class="I"/>');
  t.deepEqual(changes(bean('a', inner), bean('a', inner, 'class="A" scope="singleton"')), []);
  t.deepEqual(changes(bean('a', inner), bean('a', inner, 'class="A" scope="prototype"')), [
    ['a', 'attribute', 'scope', none, 'prototype'],
  ]);
  const base = bean('base', '', 'scope="prototype"');
  t.is(
    changes(base + bean('a', '', 'parent="base"'), base + bean('a', '', 'parent="base" scope="singleton"')).length,
    1,
  );
  t.is(changes(bean('a', '', 'parent="elsewhere"'), bean('a', '', 'parent="elsewhere" scope="singleton"')).length, 1);
});

test('wrapping a description is no change, and rewording it is', (t) => {
  const described = (text) => bean('a', `<description>${text}</description>`);
  t.deepEqual(changes(described('one two'), described('\n  one\n  two\n')), []);
  t.deepEqual(changes(described('one'), described('two')), [['a', 'attribute', 'description', 'one', 'two']]);
});

test('the order of properties is marked, and that of arguments is a change of the argument', (t) => {
  const [x, y] = [prop('x', '1'), prop('y', '2')];
  t.like(compare(bean('a', x + y), bean('a', y + x)), [{ change: 'order', propertyOrder: true }]);
  const [p, q] = ['<constructor-arg value="1"/>', '<constructor-arg value="2"/>'];
  t.like(compare(bean('a', p + q), bean('a', q + p)), [{ change: 'constructor-arg' }]);
});

test('a moved bean is a change only in registration order', (t) => {
  const [before, after] = ['abc', 'bca'].map((names) => [...names].map((name) => bean(name)).join(''));
  t.deepEqual(changes(before, after), []);
  t.deepEqual(changes(before, after, { order: 'registration' }), [['a', 'order', '', 'first', 'after c']]);
});

test('aliases', (t) => {
  const both = bean('a') + bean('b', '', 'class="B"');
  const alias = (name, as = 'x') => `<alias name="${name}" alias="${as}"/>`;
  t.deepEqual(changes(both + alias('a'), both + alias('b')), [['b', 'alias', 'alias', 'x -> a', 'x -> b']]);
  t.deepEqual(changes(both, both + alias('a')), [['a', 'alias', 'alias', none, 'x -> a']]);
  t.is(changes(bean('a'), both + alias('b')).length, 1, 'an alias comes with its bean');
  t.is(changes(bean('a'), both + alias('b', 'a')).length, 2, 'unless it takes the name of another');
});

test('the DOM positions of advice count only by their ranks', (t) => {
  const advisor = 'org.springframework.aop.aspectj.AspectJPointcutAdvisor';
  const aspect = (...orders) =>
    orders
      .map((order, at) => {
        const advice = `<bean class="Advice${at}">${prop('aspectName', 'x')}${prop('declarationOrder', `${order}`)}</bean>`;
        return bean(`${advisor}#${at}`, `<constructor-arg>${advice}</constructor-arg>`, `class="${advisor}"`);
      })
      .join('');
  t.deepEqual(changes(aspect(1, 3), aspect(3, 7)), []);
  t.is(changes(aspect(1, 3), aspect(3, 1)).length, 2);
});

test('a tag that was not expanded is compared as written', (t) => {
  const tag = (value) => `<s:http xmlns:s="http://www.springframework.org/schema/security" a="${value}"/>`;
  t.deepEqual(changes(tag(1), tag(2)), [
    ['<security:http>', 'attribute', '', '<security:http a="1"/>', '<security:http a="2"/>'],
  ]);
});

test('thousands of changed nameless beans are paired by position', (t) => {
  const many = (prefix) => nameless(...Array.from({ length: 3000 }, (_, at) => prefix + at));
  const found = compare(many('x'), many('y'));
  t.is(found.length, 3000);
  t.true(
    found.every(({ change, before, after }) => change === 'property' && before.text.slice(1) === after.text.slice(1)),
  );
});

test('a reference that a rename left behind is a change, unless an alias keeps the name', (t) => {
  const user = bean('user', prop('p', ref('old')), 'class="U" depends-on="old"');
  const renamed = ['new', 'renamed', '', 'old', 'new'];
  t.deepEqual(changes(bean('old') + user, bean('new') + user), [
    renamed,
    ['user', 'attribute', 'depends-on', 'old', 'old (now no bean)'],
    ['user', 'property', 'p', 'ref old', 'ref old (now no bean)'],
  ]);
  const aliased = changes(bean('old') + user, `${bean('new')}${user}<alias name="new" alias="old"/>`);
  t.deepEqual(
    aliased.filter(([name]) => name === 'user'),
    [],
  );
});
