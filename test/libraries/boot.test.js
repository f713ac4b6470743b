import path from 'node:path';
import test from 'ava';
import { openClasspath } from '../../packages/core/src/classpath/open.js';
import { readDump } from '../../packages/core/src/dump/read.js';
import { dumpOf, modelOf, workspace } from '../../packages/jvm/test/support.js';
import { noteConditions } from '../../packages/runner/src/check/deciding-conditions.js';
import { explainConditions } from '../../packages/runner/src/explain/conditions.js';
import { judge } from '../../packages/runner/src/judge/judge.js';
import { comparisonOf } from '../../packages/runner/src/judge/result.js';
import { report } from '../../packages/runner/src/reports/report.js';
import { compile } from './compile.js';
import { bootSources } from './upgrades.js';

const shop = await workspace({}, [], 'boot-3.5');
await compile(shop, bootSources, 'boot-3.5');

async function started(roots, more = {}) {
  const { app } = await shop.expand({ app: { application: 'shop.Shop', stage: 'processed', ...more } }, { roots });
  return { outcome: app, model: modelOf(app), classpath: openClasspath(roots) };
}

const three = await started(shop.classpath('boot-3.5'));
const four = await started(shop.classpath('boot-4.0'));
const tuned = await started(
  shop.classpath('boot-3.5').filter((jar) => !path.basename(jar).startsWith('jackson-module-parameter-names')),
  {
    profiles: ['own'],
    properties: {
      'spring.jpa.open-in-view': 'false',
      'spring.mvc.hiddenmethod.filter.enabled': 'true',
      'spring.autoconfigure.exclude': 'org.springframework.boot.autoconfigure.web.servlet.MultipartAutoConfiguration',
    },
  },
);

function checked(old, { model, classpath }, rules) {
  const snapshot = readDump(dumpOf(old.outcome), 'app.xml');
  const result = judge('app', { model: snapshot, dumpFile: shop.at('app.xml') }, { model }, { rules, classpath });
  noteConditions(result.changes, snapshot, model.conditions);
  const shown = (format) => report(comparisonOf([result]), format, { cwd: shop.dir, repository: shop.dir });
  return { ...result, shown, of: (name) => result.changes.filter(({ bean }) => bean === name) };
}

test('a bean that went has the condition that decided it, under its auto-configuration', (t) => {
  const { of, shown } = checked(three, tuned);
  t.regex(of('openEntityManagerInViewInterceptor')[0].note, /^since .*\(spring\.jpa\.open-in-view=false\)$/);
  t.regex(of('parameterNamesModule')[0].note, /did not find required class '[\w.]+\.ParameterNamesModule'$/);
  t.regex(of('jdbcTemplate')[0].note, /^since @ConditionalOnMissingBean .* queries$/);
  t.regex(of('dataSource')[0].note, /^DataSourceAutoConfiguration no longer makes it, since @ConditionalOnMissingBean/);
  t.regex(
    shown('text'),
    /\n {2}MultipartAutoConfiguration\n {4}since its auto-configuration is excluded\n {4}fail {2}multipartConfigElement removed/,
  );
});

test('a bean that came has the property or class that let it in', (t) => {
  t.regex(
    checked(three, tuned).of('hiddenHttpMethodFilter')[0].note,
    /^since .*spring\.mvc\.hiddenmethod\.filter\.enabled=true/,
  );
  const { of } = checked(tuned, three);
  t.regex(of('openEntityManagerInViewInterceptor')[0].note, /spring\.jpa\.open-in-view is not set/);
  t.regex(
    of('parameterNamesModule')[0].note,
    /^since @ConditionalOnClass found required class '[\w.]+\.ParameterNamesModule'/,
  );
});

test("a rule on the project's beans lets none pass that Boot makes, or made", (t) => {
  for (const { changes } of [
    checked(three, tuned, [{ from: 'project', level: 'ignore' }]),
    checked(tuned, three, [{ from: 'project', level: 'ignore' }]),
  ])
    t.deepEqual(
      changes.filter(({ level }) => level === 'ignore').map(({ bean }) => bean),
      ['own', 'queries'],
    );
});

test('explain finds the condition of a bean or class that an auto-configuration imports', (t) => {
  const explained = (name) => explainConditions(name, { name: 'app', ...tuned });
  const unmet = ({ conditions }) =>
    conditions.filter(({ matched }) => !matched).map(({ source }) => source.replace(/.*\./, ''));
  t.deepEqual(explained('JdbcTemplateAutoConfiguration').map(unmet), [['JdbcTemplateConfiguration']]);
  t.true(explained('multipartConfigElement').some(({ status }) => status === 'excluded'));
  t.true(
    explained('jmsListenerContainerFactory').some(
      ({ source, status }) => source.endsWith('.JmsAutoConfiguration') && status === 'not-applied',
    ),
  );
});

test('in the upgrade from Boot 3 to 4, a class that moved package is one change', (t) => {
  const { changes, of } = checked(three, four);
  const moved = 'org.springframework.boot.webmvc.autoconfigure';
  for (const name of [
    `${moved}.WebMvcAutoConfiguration`,
    `spring.mvc-${moved}.WebMvcProperties`,
    'basicErrorController',
  ])
    t.like(of(name), [{ packageOnly: true, level: 'fail' }, undefined], name);
  t.deepEqual(of('dispatcherServlet'), [], 'only the class of its method moved');
  const simpleNames = (kind) =>
    changes.filter(({ change }) => change === kind).map(({ bean }) => bean.replace(/[a-z.]+\.(?=[A-Z])/g, ''));
  t.deepEqual(
    simpleNames('added').filter((name) => simpleNames('removed').includes(name)),
    [],
  );
  t.like(of('restTemplateBuilder'), [
    { change: 'removed', note: 'since the classpath no longer offers its auto-configuration' },
  ]);
  t.like(of('themeResolver'), [{ change: 'removed', note: 'since its auto-configuration no longer declares it' }]);
});

test('the reports of that upgrade open with a summary, and leave nothing out', (t) => {
  const { shown } = checked(three, four);
  t.regex(
    shown('text'),
    /^app: \d+ failing changes.*\n\n {2}By auto-configuration\n( {4}.*\n)* {4}RestTemplateAutoConfiguration +gone: 3 removed\n/,
  );
  t.regex(
    shown('markdown'),
    /changes\n\n\| By auto-configuration \| Beans \|\n(\|.*\n)*\| `AvailabilityProbesAutoConfiguration` \| new: 4 added \|/,
  );
  for (const format of ['text', 'markdown']) {
    t.regex(
      shown(format),
      /Classes that moved to another package.*boot\.autoconfigure\.jdbc\b.*DataSourceAutoConfiguration/s,
    );
    t.notRegex(shown(format), /more changes/);
  }
});
