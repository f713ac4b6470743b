import test from 'ava';
import { modelOf } from '../../../../test/support/models.js';
import { project } from '../../../../test/support/project.js';
import { warnOfDeadRules } from '../../src/check/dead-rules.js';
import { judge } from '../../src/judge/judge.js';

const context = (value, more = '') =>
  modelOf(`<bean id="base" class="com.shop.Info"/>
  <bean id="buildInfo" parent="base"><property name="stamp" value="${value}"/></bean>
  <!-- from <tx:advice> --><bean id="tx" class="Tx"><meta key="spring-dump:role" value="infrastructure"/>
    <property name="source"><bean class="S"><property name="timeout" value="${value}"/></bean></property></bean>${more}`);
const [before, after] = [{ model: context(1) }, { model: context(2, '<bean id="new" class="N"/>') }];
const ignored = (...rules) =>
  judge('root', before, after, { rules })
    .changes.filter(({ level }) => level === 'ignore')
    .map(({ bean }) => bean);

const selectors = [
  [{}, ['buildInfo', 'new', 'tx']],
  [{ context: 'web' }, []],
  [{ context: 'r*', bean: 'build*' }, ['buildInfo']],
  [{ class: 'com.shop.*' }, ['buildInfo']],
  [{ property: 'stamp' }, ['buildInfo']],
  [{ property: 'timeout' }, ['tx']],
  [{ property: 'source.time*' }, ['tx']],
  [{ property: '*' }, ['buildInfo', 'tx']],
  [{ property: '!source' }, ['buildInfo']],
  [{ property: '!timeout' }, ['buildInfo']],
  [{ bean: '!build*' }, ['new', 'tx']],
  [{ role: 'infrastructure' }, ['tx']],
  [{ tag: 'tx:*' }, ['tx']],
  [{ tag: 'bean' }, ['buildInfo', 'new']],
  [{ change: 'added', role: 'application' }, ['new']],
  [{ bean: 'tx', property: 'stamp' }, []],
];
for (const [rule, beans] of selectors) {
  test(`the rule ${JSON.stringify(rule)}`, (t) => t.deepEqual(ignored({ ...rule, level: 'ignore' }), beans));
}

test('the last match decides, and gives its reason', (t) => {
  const rules = [{ level: 'ignore' }, { bean: 'tx', level: 'warn', reason: 'tuned often' }];
  t.like(judge('root', before, after, { rules }), {
    status: 'passed',
    changes: [{ level: 'ignore' }, { level: 'ignore' }, { level: 'warn', reason: 'tuned often' }],
  });
  t.is(judge('root', before, after, { rules: [...rules, { bean: 'new', level: 'fail' }] }).status, 'failed');
});

test('a rule lets a rename pass only if it names that kind or fits both names', (t) => {
  const named = (id) => ({ model: modelOf(`<bean id="${id}" class="Pool"/>`) });
  const status = (rule) =>
    judge('root', named('pool'), named('testPool'), { rules: [{ ...rule, level: 'ignore' }] }).status;
  const rules = [{ bean: 'test*' }, { bean: '*ool' }, { bean: 'test*', change: 'renamed' }];
  t.deepEqual(rules.map(status), ['failed', 'passed', 'passed']);
});

test('only the order of properties warns by default', (t) => {
  const version = (...names) => ({
    model: modelOf(`<bean id="a">${names.map((n) => `<property name="${n}" value="1"/>`).join('')}</bean>`),
  });
  t.like(judge('root', version('x', 'y'), version('y', 'x'), {}), { status: 'passed', changes: [{ level: 'warn' }] });
  t.is(
    judge('root', version('x', 'y'), version('y', 'x'), { rules: [{ change: 'order', level: 'fail' }] }).status,
    'failed',
  );
});

test('rules that can match nothing are reported', (t) => {
  const rules = [
    { bean: 'biuld*' },
    { context: 'web' },
    { change: 'removed', property: 'stamp' },
    { bean: 'tx', property: 'timeout' },
    { bean: 'tx' },
    { bean: 'future*', change: 'added' },
    { class: 'com.shop.*', property: 'stamp' },
    { tag: 'tx:*', property: 'source.timeout' },
    { property: '!stamp' },
  ].map((rule) => ({ ...rule, level: 'ignore' }));
  const configFile = project(t, { 'c.json': { rules } }).at('c.json');
  const warnings = [];
  warnOfDeadRules({ config: { rules }, configFile, listener: { warning: (one) => warnings.push(one) } }, [
    { context: 'root', ...before },
  ]);
  t.deepEqual(
    warnings.map(({ message }) => message.replace(' can match nothing', '')),
    [
      'rules[0]: no bean fits it',
      'rules[1]: no context matches "web"',
      'rules[2]: a change of the kind "removed" has no property',
      'rules[3]: a later rule matches all that it does, and the last match decides',
    ],
  );
  t.is(warnings[0].location.line, 3);
});
