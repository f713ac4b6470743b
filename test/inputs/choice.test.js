// Which Spring the TypeScript engine finds, and what it does with none.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { unzipSync } from 'fflate';
import { openClasspath } from '../../packages/core/src/classpath/open.js';
import { expandNative } from '../../packages/core/src/engine/reader/expand.js';
import { jar, manifest } from '../../packages/core/test/classpath/support.js';
import { summary } from '../support/engines.js';
import { beans, classpathOf, jars, project } from '../support/project.js';

const moduleOf = (set, name) => jars(set).find((file) => path.basename(file).startsWith(`${name}-`));
const remapped = jar({
  'META-INF/spring.handlers':
    'http\\://www.springframework.org/schema/util=org.springframework.beans.factory.xml.SimplePropertyNamespaceHandler',
});

async function expand(p, entries, options = {}) {
  const classpath = entries && openClasspath(entries.map((entry) => path.resolve(p.dir, entry)));
  const request = { name: 'app', files: [p.at('app.xml')], root: p.dir };
  return summary(await expandNative(request, { classpath, coveredOnly: true, ...options }), p.dir);
}

test("the classpath's Spring decides the line, and without one the option or the newest does", async (t) => {
  const p = project(t, { 'app.xml': beans('<context:annotation-config/>\n<mvc:annotation-driven/>') });
  const themes = async (...how) => (await expand(p, ...how)).dump.includes('themeResolver');
  t.true(await themes(jars('spring-6.2'), { spring: '7.0' }));
  t.false(await themes(jars('spring-7.0'), { spring: '6.2' }));
  t.true(await themes(undefined, { spring: '6.2' }));
  t.false(await themes(undefined));
  t.regex((await expand(p, undefined, { spring: 'six' })).error, /bad-spring-version/);
});

test('any Spring that the suite does not cover is left to the JVM engine', async (t) => {
  const stock = jars('spring-6.2');
  const content = unzipSync(fs.readFileSync(moduleOf('spring-6.2', 'spring-beans')));
  const relabelled = (...attributes) => jar({ ...content, ...manifest(attributes) }, { level: 0 });
  const p = project(t, {
    'app.xml': beans('<util:list id="a"/>'),
    'next.jar': relabelled('Implementation-Title: spring-beans', 'Implementation-Version: 6.2.99'),
    'shaded.jar': relabelled('Implementation-Title: shop', 'Implementation-Version: 6.2.19'),
    'remapped.jar': remapped,
    'patched/org/springframework/beans/factory/xml/UtilNamespaceHandler.class': '',
    'additions/org/springframework/beans/Own.class': '',
  });
  for (const [entries, reason] of [
    [jars('spring-4.3'), /does not cover Spring 4\.3/],
    [['next.jar'], /does not cover Spring 6\.2\.99/],
    [['shaded.jar', ...stock], /the version of spring-beans on the classpath is not known/],
    [[moduleOf('spring-5.3', 'spring-tx'), ...stock], /mixes spring-beans 6\.2\.19 with spring-tx 5\.3/],
    [['patched', ...stock], /its own copy of Spring's .*UtilNamespaceHandler/],
    [[...stock, 'remapped.jar'], /schema\/util is handled by the Java class .*SimplePropertyNamespaceHandler/],
  ]) {
    t.regex((await expand(p, entries)).error, new RegExp(`^declined: .*${reason.source}`));
  }
  t.regex((await expand(p, ['additions', ...stock, 'patched', ...jars('spring-5.3')])).dump, /ListFactoryBean/);
  t.like((await expand(p, ['next.jar'], { coveredOnly: false })).warnings, [{ id: 'unvouched-spring' }]);
});

test('so is an emoji in an entity, which Java reads in its own way', async (t) => {
  const p = project(t, { 'app.xml': '<!DOCTYPE beans SYSTEM "spring-beans.dtd" [<!ENTITY e "😀">]><beans/>' });
  t.regex((await expand(p, jars('spring-6.2'))).error, /^declined: an entity holds/);
});

test('auto takes the JVM engine for those, and says why', async (t) => {
  const p = project(t, { 'app.xml': beans('<util:list id="a"/>') });
  const run = (set) => p.run(['expand', 'app.xml', '--verbose', '--classpath', classpathOf(set)]);
  const [covered, other] = [await run('spring-6.2'), await run('spring-4.3')];
  t.regex(covered.stderr, /native engine, since .* Spring 6\.2\.19/);
  t.regex(other.stderr, /jvm engine, since .* Spring 4\.3/);
  t.is(other.stdout, covered.stdout);
});

test('with no classpath, what cannot be expanded is kept, each with a warning', async (t) => {
  const p = project(t, {
    'app.xml': beans(`<util:list id="a"/>
      <security:http pattern="/x"/>
      <context:component-scan base-package="shop"/>
      <import resource="classpath:more.xml"/>
      <bean id="b" class="B"><security:intercept-methods/></bean>`),
  });
  const { flat, warnings } = await expand(p, undefined);
  for (const text of [
    'ListFactoryBean',
    'http pattern="/x"',
    'base-package="shop"',
    'classpath:more.xml',
    'intercept-methods',
  ]) {
    t.true(flat.includes(text), text);
  }
  t.deepEqual(
    warnings.map(({ id, location }) => `${id} ${location.line}`),
    [3, 4, 5, 6].map((line) => `unexpanded ${line}`),
  );
});

test('with no classpath, a misspelt tag is refused rather than left out', async (t) => {
  const p = project(t, { 'app.xml': beans('<bean class="A">\n<proprety name="x" value="1"/></bean>') });
  t.regex((await expand(p, undefined)).error, /^app\.xml:3 invalid-xml: .* Did you mean property\?/);
});

test('a classpath without Spring is refused, unless the TypeScript engine is asked for', async (t) => {
  const p = project(t, { 'classes/app.xml': beans('<util:list id="a"/>') });
  const run = (...args) => p.run(['expand', 'classpath:app.xml', '--classpath', 'classes', ...args]);
  const refused = await run();
  t.like(refused, { exitCode: 2, stdout: '' });
  t.regex(refused.stderr, /^error no-spring: .*spring-beans is not on the classpath/);
  const assumed = await run('--engine', 'native');
  t.regex(assumed.stdout, /ListFactoryBean/);
  t.regex(assumed.stderr, /^warning unvouched-spring: spring-beans is not on the classpath/);
});
