import test from 'ava';
import { beans, project } from '../../../../test/support/project.js';
import { comparisonOf } from '../../src/judge/result.js';
import { report } from '../../src/reports/report.js';

const change = (bean, text, level = 'fail') => ({
  ...{ bean, change: 'property', path: 'p', properties: ['p'], classes: [], role: 'application', origin: {} },
  ...{ after: { text, literal: true }, level, anchor: { file: '/repo/app.xml', line: 2 } },
});
const runOf = (changes) => {
  const context = { name: 'app', status: 'failed', file: '/repo/spring-dump/app.xml', changes, diff: [] };
  return JSON.parse(report(comparisonOf([context]), 'sarif', { cwd: '/repo' })).runs[0];
};

test('SARIF doubles braces, and its rules have the texts that GitHub requires', (t) => {
  const { results, tool } = runOf([change('a', '${x} {0}')]);
  t.true(results[0].message.text.includes('"${{x}} {{0}}"'));
  t.true(tool.driver.rules.every((rule) => rule.shortDescription.text && rule.fullDescription.text && rule.help.text));
});

test('SARIF stays under 25,000 results, keeps the failures, and counts the rest', (t) => {
  const warnings = Array.from({ length: 25_000 }, (_, at) => change(`b${at}`, 'x', 'warn'));
  const { results, tool } = runOf([...warnings, change('last', 'x')]);
  t.true(results.length < 25_000);
  t.true(results.some(({ level }) => level === 'error'));
  const { ruleId, message, locations } = results.at(-1);
  t.is(results.length - 1 + Number.parseInt(message.text, 10), 25_001);
  t.true(locations.length === 1 && tool.driver.rules.some(({ id }) => id === ruleId));
});

test('each module has its own SARIF category and JUnit names, wherever the command runs', async (t) => {
  const config = { keepUnexpanded: true, classpath: [], contexts: { root: { files: ['app.xml'] } } };
  const app = beans('<bean id="a" class="A"/>');
  const shop = project(t, {
    ...{ 'settings.gradle': '', '.spring-dumprc.json': config, 'app.xml': app },
    ...{ 'a/web/.spring-dumprc.json': config, 'a/web/app.xml': app },
    ...{ 'b/web/.spring-dumprc.json': { ...config, snapshots: 'src/beans' }, 'b/web/app.xml': app },
  });
  const names = async (folder, ...args) => {
    const formats = ['sarif', 'junit'].flatMap((format) => ['--format', `${format}=${shop.at(format)}`]);
    await shop.run(['check', ...args, ...formats], { cwd: shop.at(folder) });
    return [JSON.parse(shop.read('sarif')).runs[0].automationDetails.id, /<testcase (.*)>/.exec(shop.read('junit'))[1]];
  };
  t.deepEqual(await names('.'), ['spring-dump/', 'classname="spring-dump" name="root"']);
  t.deepEqual(await names('a/web'), ['spring-dump/a/web/', 'classname="spring-dump.a.web" name="a/web: root"']);
  t.deepEqual(await names('.', '--project', 'b/web'), [
    'spring-dump/b/web/',
    'classname="spring-dump.b.web" name="b/web: root"',
  ]);
});
