import test from 'ava';
import { modelOf } from '../../../../test/support/models.js';
import { applyMasks, withoutExcluded } from '../../src/expand/shape.js';
import { secretWarnings } from '../../src/snapshots/secrets.js';

const wired = modelOf(`<bean id="a" class="com.x.A"/><bean id="child" parent="a"/><alias name="a" alias="first"/>
  <bean id="b" class="B"><meta key="spring-dump:role" value="infrastructure"/></bean>`);
const names = (settings) => withoutExcluded(wired, settings).beans.map(({ name }) => name);

test('exclude goes by name or class, and takes the aliases along', (t) => {
  t.deepEqual(names({ exclude: ['com.x.*'] }), ['b']);
  t.deepEqual(names({ exclude: ['ch*'] }), ['a', 'b']);
  t.deepEqual(names({ exclude: [{ bean: 'a', class: 'B' }] }), ['a', 'child', 'b']);
  t.deepEqual(names({ exclude: [{ class: '!com.x.*' }] }), ['a', 'child']);
  t.deepEqual(names({ hideInfrastructure: true }), ['a', 'child']);
  t.deepEqual(withoutExcluded(wired, { exclude: ['a'] }).aliases, []);
});

const secretive = () =>
  modelOf(`<bean id="db" class="Pool"><constructor-arg name="apiKey" value="s1"/><property name="password" value="s2"/>
    <property name="more"><props><prop key="db.password">s3</prop><prop key="user">open</prop></props></property>
    <property name="inner"><bean class="I"><property name="m"><map><entry key="token" value="s4"/></map></property></bean></property>
    <property name="url" value="jdbc:x://h/db?password=s5"/><property name="secret" value="\${db.secret}"/>
    <property name="tokenValiditySeconds" value="60"/><property name="eraseCredentials" value="true"/></bean>`);

const left = (masks) => {
  const model = secretive();
  applyMasks(model, masks);
  return JSON.stringify(model)
    .match(/s\d|open/g)
    ?.join(' ');
};

test('mask hides text under properties, arguments and keys', (t) => {
  t.is(left(['*password', 'apiKey']), 'open s4');
  t.is(left([{ class: 'I' }, { bean: 'db', property: 'more' }]), 's1 s2 s5');
  t.is(left([{ property: '!more' }]), 's3 open');
  t.is(left([{ bean: 'other', property: '*' }]), 's1 s2 s3 open s4 s5');
});

test('mask reaches overridden definitions and the attributes of tags', (t) => {
  const model = secretive();
  model.beans[0].overrode = [secretive().beans[0]];
  model.components = [{ attributes: { pw: 's2', id: 'db' } }];
  t.true(applyMasks(model, ['password']));
  t.notRegex(JSON.stringify(model), /s2/);
  t.is(model.components[0].attributes.id, 'db');
});

test('literal secrets get a warning that does not repeat them', (t) => {
  const model = secretive();
  const warnings = secretWarnings(model);
  t.deepEqual(
    warnings.map(({ message }) => message.split('"')[1]),
    ['apiKey', 'password', 'more.db.password', 'inner.m.token', 'url.password'],
  );
  t.notRegex(JSON.stringify(warnings), /s\d/);
  applyMasks(
    model,
    warnings.map(({ remedy }) => JSON.parse(/\{".*"\}/.exec(remedy)[0])),
  );
  t.deepEqual(secretWarnings(model), []);
});
