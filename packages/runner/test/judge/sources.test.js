import fs from 'node:fs';
import test from 'ava';
import { zipSync } from 'fflate';
import { app } from '../../../../test/in-house/support.js';
import { compileInto } from '../../../../test/support/compile.js';
import { beans, classpathOf, project } from '../../../../test/support/project.js';

async function check(shop, ...flags) {
  const run = await shop.run(['check', ...flags, '--format', 'json=r.json']);
  return { ...run, changes: JSON.parse(shop.read('r.json')).contexts[0].changes };
}

const config = (more) => ({ '.spring-dumprc.json': { contexts: { app: { files: ['app.xml'] } }, ...more } });
const spring = ['--classpath', classpathOf('spring-6.2')];

test('a change points at its nested element, and names an item by its id unless that is masked', async (t) => {
  const xml = beans(`<bean id="till" class="shop.Till">
  <constructor-arg value="1"/>
  <constructor-arg index="0" value="2"/>
  <property name="steps"><list>
    <value>3</value>
    <bean id="audit" class="shop.Step">
      <property name="level" value="4"/>
    </bean>
  </list></property>
</bean>
<t:advice id="advice" xmlns:t="http://www.springframework.org/schema/tx"><t:attributes><!-- <tx:attributes> -->
  <t:method name="find*" timeout="5"/>
  <t:method name="save*" timeout="6"/>
</t:attributes></t:advice>
<util:list id="hosts">
  <bean class="shop.Host" p:name="hush" p:port="7"/>
</util:list>`);
  const shop = project(t, {
    'app.xml': xml,
    ...config({ mask: [{ bean: 'hosts', property: 'name' }], rules: [{ tag: 't:*', level: 'warn' }] }),
  });
  await shop.run(['dump', ...spring]);
  t.is((await check(shop, ...spring)).stderr, '', 'the rule is not called unused');
  shop.write({ 'app.xml': xml.replace(/(?<=[">])[1-467](?=["<])/g, '$&0') });
  const { changes, stdout } = await check(shop, ...spring);
  const lines = (name) =>
    [...new Set(changes.filter(({ bean }) => bean === name).map(({ source }) => source.line))].sort();
  t.deepEqual(['till', 'advice', 'hosts'].map(lines), [[3, 4, 6, 8], [14], [17]]);
  t.regex(stdout, /till: property steps\[id='audit'\]\.level changed\n.*\n.*\n +at app\.xml:8\n/);
  t.true(stdout.includes('<t:advice> app.xml:12\n    warn  advice: <t:method name="save*"> timeout changed'));
  t.regex((await shop.run(['explain', 'advice', ...spring])).stdout, /from +<t:advice> app\.xml:12/);
  await shop.run(['doc', '--out', 'site', ...spring]);
  t.true(shop.read('site/contexts/app/beans/advice.html').includes('<code>&lt;t:advice&gt;</code>'));
  t.false((stdout + shop.read('r.json')).includes('hush'));
});

test("a handler's own count is no change for the other tags, but a number in the user's id is", async (t) => {
  const handler = `import { bean, defineHandler } from 'spring-dump';
  const parse = (element, { registry }) => {
    let count = 0;
    while (registry.has('task_' + count) || registry.has('timer_' + count)) count++;
    const name = element.attribute('as') || element.name + '_' + count;
    registry.register(name, bean('shop.Task').property('does', element.attribute('does')).property('log', 'logs/' + name + '.txt'));
  };
  export default defineHandler({ parsers: { task: parse, timer: parse } });`;
  const counted = (...more) =>
    app([...more, '<k:task does="b"/>', '<k:timer does="c"/>', '<k:task does="d"/>'].join('\n'));
  const named = (...jobs) => app(jobs.map((job, at) => `<k:task as="job${at}" does="${job}"/>`).join('\n'));
  const files = {
    'a.xml': counted(),
    'b.xml': counted('<k:task does="a"/>'),
    'c.xml': named('b'),
    'd.xml': named('a', 'b'),
  };
  const shop = project(t, {
    ...files,
    'kit.js': handler,
    '.spring-dumprc.json': { handlers: { 'urn:kit': 'kit.js' } },
  });
  const diff = async (...pair) => {
    const { stdout, stderr } = await shop.run(['diff', ...pair, '--format', 'json']);
    return JSON.parse(stdout || t.fail(stderr)).contexts[0].changes.map(({ bean, change }) => `${bean} ${change}`);
  };
  t.deepEqual(await diff('a.xml', 'b.xml'), ['task_0 added']);
  t.deepEqual(await diff('b.xml', 'a.xml'), ['task_0 removed']);
  t.deepEqual(await diff('c.xml', 'd.xml'), ['job0 property', 'job1 added']);
});

test("one rule lets the project's beans change, while those that a library makes fail", async (t) => {
  const jar = (body) => zipSync({ 'lib/': new Uint8Array(), 'lib/beans.xml': Buffer.from(beans(body)) });
  const own = (body) =>
    beans(`<import resource="classpath*:lib/beans.xml"/><context:component-scan base-package="shop"/>${body}`);
  const shop = project(t, {
    'app.xml': own('<bean id="till" class="java.util.Date" p:time="1"/><bean id="old" class="shop.Gone"/>'),
    'lib.jar': jar('<bean id="pool" class="lib.Pool" p:size="1"/><bean id="cache" class="lib.Cache"/>'),
    ...config({ rules: [{ from: 'project', level: 'ignore' }] }),
  });
  await compileInto(shop, ['@Service class Stock {}', '@Service @Lazy class Prices {}']);
  const classpath = ['--classpath', classpathOf('spring-6.2', shop.at('classes'), shop.at('lib.jar'))];
  await shop.run(['dump', ...classpath]);
  const mine = '<bean id="till" class="java.util.Date" p:time="2"/><bean id="fresh" class="java.util.Random"/>';
  shop.write({ 'app.xml': own(mine) });
  fs.rmSync(shop.at('classes/shop/Stock.class'));
  const passing = await check(shop, ...classpath);
  t.like(passing, { exitCode: 0, stderr: '' });
  t.deepEqual(
    passing.changes.map(({ bean }) => bean),
    ['fresh', 'old', 'stock', 'till'],
  );

  shop.write({
    'app.xml': own(`${mine}<task:executor id="work"/>`),
    'lib.jar': jar('<bean id="pool" class="lib.Pool" p:size="2"/>'),
  });
  const failing = (found) =>
    found.changes.filter(({ level }) => level === 'fail').map(({ bean, from }) => `${bean} ${from}`);
  t.deepEqual(failing(await check(shop, ...classpath)), ['cache library', 'pool library', 'work library']);
  shop.write({ 'app.xml': own(mine), 'lib.jar': zipSync({ 'other.txt': new Uint8Array() }) });
  t.deepEqual(failing(await check(shop, ...classpath)), ['cache library', 'pool library'], 'the jar has lost its file');
});
