import test from 'ava';
import { modelOf } from '../../../../test/support/models.js';
import { compareModels } from '../../src/compare/compare.js';

const changes = (before, after) =>
  compareModels(modelOf(before), modelOf(after)).map(({ bean, change, path }) => `${bean} ${change} ${path}`.trim());
const property = (name, value) => `<property name="${name}" value="${value}"/>`;
const made = (id, body, type = 'S') => `<!-- from <kit:service> --><bean id="${id}" class="${type}">${body}</bean>`;

test('arguments with an index are paired by it, and the others by their content', (t) => {
  const bean = (...args) => `<bean id="a" class="A">${args.map((arg) => `<constructor-arg ${arg}/>`).join('')}</bean>`;
  const indexed = (...values) => values.map((value, index) => `index="${index}" value="${value}"`);
  t.deepEqual(changes(bean(...indexed(1, 0, 0), 'value="x"'), bean(...indexed(0, 0, 0), 'value="w"', 'value="x"')), [
    'a constructor-arg constructor-arg[3]',
    'a constructor-arg constructor-arg[0]',
  ]);
  t.is(changes(bean(...indexed('x', 'y')), bean(...indexed('y', 'x'))).length, 2);
  t.deepEqual(changes(bean('value="x"'), bean(...indexed('x'))), ['a constructor-arg constructor-arg[0]@index']);
});

test('a name that shifts is followed inside other text, and text that stays behind is a change', (t) => {
  const user = (text) => `<bean id="user" class="U">${property('p', text)}</bean>`;
  const [one, two] = [made('S#0', property('v', 1)), made('S#0', property('v', 0)) + made('S#1', property('v', 1))];
  t.deepEqual(changes(one + user("#{@'S#0'.size}"), two + user("#{@'S#1'.size}")), ['S#0 added']);
  t.deepEqual(changes(one + user("#{@'S#0'.size}"), two + user("#{@'S#0'.size}")), ['S#0 added', 'user property p']);
  t.deepEqual(changes(one + user('XS#0 S#01'), two + user('XS#0 S#01')), ['S#0 added']);
});

test('two snapshots show a count after an interface, but take other numbered names for ids', (t) => {
  const services = (base, ...groups) =>
    groups
      .map((group, at) => made(base + (at ? at + 1 : ''), property('interface', 'v1.Till') + property('group', group)))
      .join('');
  t.deepEqual(changes(services('v1.Till', 'b', 'c'), services('v1.Till', 'a', 'b', 'c')), ['v1.Till added']);
  t.deepEqual(changes(services('till', 'b', 'c'), services('till', 'a', 'b', 'c')), [
    'till property group',
    'till2 property group',
    'till3 added',
  ]);
  t.deepEqual(
    changes(services('v1.Till', 'b', 'c'), services('v1.Till', 'c', 'b')).map((line) => line.split(' ')[1]),
    ['order'],
  );
});

test('a class that moved package is one change, and hides no other', (t) => {
  const context = (at, size) =>
    `<bean id="pool-${at}.Pool" class="${at}.Pool">${property('type', `${at}.Pool`)}${property('size', size)}</bean>
    <bean id="${at}.Job#0" class="${at}.Job"/><alias name="${at}.Job#0" alias="${at}.Job"/>
    <bean id="user" factory-bean="pool-${at}.Pool" factory-method="take"/>`;
  const moved = ['b.Job#0 class class', 'pool-b.Pool class class'];
  t.deepEqual(changes(context('a', 1), context('b', 1)), moved);
  t.deepEqual(changes(context('a', 1), context('b', 2)), [...moved, 'pool-b.Pool property size']);
  t.deepEqual(changes('<bean id="a.Pool" class="P"/>', '<bean id="b.Pool" class="P"/>'), ['b.Pool renamed']);
});

test('an entry whose key is a bean keeps its place when the key changes, and its value is still compared', (t) => {
  const entry = ([key, value]) =>
    `<entry><key><bean class="M">${property('p', key)}</bean></key><value>${value}</value></entry>`;
  const map = (...entries) =>
    `<bean id="a" class="A"><property name="m"><map>${entries.map(entry).join('')}</map></property></bean>`;
  const ends = (...maps) => changes(...maps).map((line) => line.replace(/.*p="(\w)"\)\]/, '$1'));
  t.deepEqual(ends(map('a1', 'b2', 'c3'), map('a1', 'x2', 'c3')), ['x@key']);
  t.deepEqual(ends(map('a1', 'b2', 'c3'), map('a1', 'x9', 'c3')), ['x@key', 'x']);
  t.deepEqual(ends(map('a1', 'b2', 'c3'), map('a1', 'c3', 'x2')), ['b', 'x'], 'in another place it is another entry');
});
