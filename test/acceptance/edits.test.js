import test from 'ava';
import { beans, jars, project } from '../support/project.js';

const clock = '<bean id="clock" class="shop.Clock"/>';
const app = beans(`<import resource="more.xml"/>
${clock}
<bean id="till" class="shop.Till" p:currency="EUR">
  <property name="clock" ref="clock"/>
  <property name="footer"><value>Thank you
and goodbye</value></property>
</bean>
<util:map id="testMap"><entry key="k" value="v"/></util:map>
<util:property-path path="testMap.values"/>
<tx:advice id="transactions">
  <tx:attributes><tx:method name="save*" propagation="REQUIRES_NEW" rollback-for="Timeout"/></tx:attributes>
</tx:advice>
<cache:advice id="caching">
  <cache:caching cache="prices"><cache:cacheable method="find" key="#sku"/></cache:caching>
</cache:advice>
<aop:config>
  <aop:aspect ref="clock"><aop:before method="tick" pointcut="bean(till)"/></aop:aspect>
</aop:config>`);

const replacing = (from, to) => ({ 'app.xml': app.replace(from, to) });

/** Each edit that changes a definition, with the bean that it changes. */
const changes = {
  'a propagation': ['transactions', replacing('REQUIRES_NEW', 'MANDATORY')],
  'a rollback rule': ['transactions', replacing('rollback-for', 'no-rollback-for')],
  'a timeout': ['transactions', replacing('name="save*"', '$& timeout="1"')],
  'a method pattern': ['transactions', replacing('save*', 'store*')],
  'a cache key': ['caching', replacing('#sku', '#name')],
  'a cache name': ['caching', replacing('prices', 'stock')],
  'a cache operation': ['caching', replacing('cache:cacheable', 'cache:cache-put')],
  'a space after a value': ['till', replacing('"EUR"', '"EUR "')],
  'the indentation inside a value': ['till', replacing('\nand goodbye', '\n  and goodbye')],
  'a reference that becomes text': ['till', replacing('name="clock" ref=', 'name="clock" value=')],
  'an entry of a map': ['testMap', replacing('value="v"', 'value="w"')],
};

const cosmetics = {
  comments: replacing('<aop:before', '<!-- first --><aop:before'),
  indentation: replacing(/>\s*</g, '>\n\t\t<'),
  CRLF: replacing(/\n/g, '\r\n'),
  prefixes: replacing(/(?<=xmlns:)tx|\btx(?=:)/g, 'transaction'),
  'the order of attributes': replacing('method="find" key="#sku"', 'key="#sku" method="find"'),
  '<property> for p:': replacing(/ p:currency="EUR"(.*?)(?=<\/bean>)/s, '$1<property name="currency" value="EUR"/>'),
  "a bean's defaults spelt out": replacing('id="clock"', '$& scope="singleton" lazy-init="false" autowire="no"'),
  "a tag's defaults spelt out": replacing('name="save*"', '$& isolation="DEFAULT" read-only="false" timeout="-1"'),
  'a bean that moves to another file': { ...replacing(clock, ''), 'more.xml': beans(clock) },
};

const edits = {
  ...cosmetics,
  ...Object.fromEntries(Object.entries(changes).map(([name, [, files]]) => [name, files])),
};

for (const engine of ['native', 'jvm']) {
  test(`${engine}: edits of a definition fail the check, and no others do`, async (t) => {
    // Each edit is a context of its own, so that one run judges them all.
    const contexts = Object.fromEntries(Object.keys(edits).map((_, n) => [`c${n}`, { files: [`c${n}/app.xml`] }]));
    const shop = project(t, { '.spring-dumprc.json': { classpath: jars('spring-6.2'), engine, contexts } });
    const write = (folder, files) => {
      for (const [name, text] of Object.entries(files)) shop.write({ [`${folder}/${name}`]: text });
    };
    for (const folder of Object.keys(contexts)) write(folder, { 'app.xml': app, 'more.xml': beans('') });
    t.is((await shop.run(['dump'])).exitCode, 0);
    const snapshot = shop.read('spring-dump/c0.xml');
    t.regex(snapshot, /<bean id="testMap" class="[\w.]+\.MapFactoryBean">\s*<property name="sourceMap">/);
    t.regex(snapshot, /<bean id="testMap\.values" class="[\w.]+\.PropertyPathFactoryBean">/);

    for (const [n, files] of Object.values(edits).entries()) write(`c${n}`, files);
    const { exitCode, stdout } = await shop.run(['check', '--format', 'json']);
    t.is(exitCode, 1);
    for (const [n, name] of Object.keys(edits).entries()) {
      t.not(edits[name]['app.xml'], app, name);
      const result = JSON.parse(stdout).contexts.find((context) => context.name === `c${n}`);
      t.is(result.status, changes[name] ? 'failed' : 'passed', name);
      t.deepEqual([...new Set(result.changes.map(({ bean }) => bean))], changes[name]?.slice(0, 1) ?? [], name);
    }
  });
}
