import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { javac } from '../../../../test/applications/javac.js';
import { java } from '../../../../test/applications/samples/sources.js';
import { beans, jars, project } from '../../../../test/support/project.js';
import { cases, ofMethods, others, properties, sources } from './faulty-beans.js';
import { examine } from './support.js';

/** Starts the context with the named beans lazy, then asks for each, and prints the names of those that Spring refuses. */
const asker = java(['~context.support', '~beans.factory.config'], {
  'shop.Asker': `public class Asker {
    public static void main(String[] names) {
      GenericXmlApplicationContext context = new GenericXmlApplicationContext();
      context.load("file:lazy.xml");
      context.addBeanFactoryPostProcessor(factory -> {
        for (String name : names) if (factory.containsBeanDefinition(name)) factory.getBeanDefinition(name).setLazyInit(true);
      });
      context.refresh();
      for (String name : names) {
        try { context.getBean(name); } catch (RuntimeException | LinkageError refused) { System.out.println(name); }
      }
    }
  }`,
});

function compile(line, files) {
  const old = Number(line) < 6;
  const texts = Object.entries(files).map(([file, text]) => [file, old ? text.replace('jakarta.', 'javax.') : text]);
  return javac(Object.fromEntries(texts), jars(`started-${line}`), ['--release', old ? '8' : '17']);
}

const on = (line, classes, config = {}) => ({
  config: { classpath: [classes, ...jars(`started-${line}`)], ...config },
});

/** SPRING_LINES=4.3,6.2 runs these tests on other lines. */
const lines = process.env.SPRING_LINES?.split(',') ?? ['3.2', '7.1'];

for (const line of lines) {
  test.serial(`on Spring ${line}, doctor fails exactly the beans that Spring cannot create`, async (t) => {
    const tags = Object.entries(cases).map(([id, [rest]]) => `<bean id="${id}" ${rest}</bean>`);
    const body = `<context:annotation-config/><context:property-placeholder location="file:shop.properties"/>
      ${tags.join('\n')}${others}`;
    const real = project(t, { 'lazy.xml': beans(body, 'default-lazy-init="true"'), 'shop.properties': properties });
    const classes = compile(line, { ...sources, ...asker });
    const expected = {
      ...Object.fromEntries(Object.entries(cases).map(([id, [, finding]]) => [id, finding])),
      ...ofMethods,
    };
    delete expected.template;
    const classpath = [classes, ...jars(`started-${line}`)].join(path.delimiter);
    const flags = ['-XX:TieredStopAtLevel=1', '--add-opens=java.base/java.lang=ALL-UNNAMED', '-cp', classpath];
    const { stdout } = await execa('java', [...flags, 'shop.Asker', ...Object.keys(expected)], { cwd: real.dir });
    const refused = stdout.split('\n').filter((name) => name in expected);
    t.deepEqual(
      refused,
      Object.keys(expected).filter((name) => expected[name]),
    );

    const files = { 'app.xml': beans(body), 'shop.properties': properties };
    const { result } = await examine(t, files, on(line, classes));
    const found = result.findings.filter(({ id }) => id !== 'incomplete');
    t.deepEqual(
      found.map(({ level, id, bean }) => `${bean}: ${level} ${id}`).sort(),
      refused.map((name) => `${name}: fail ${expected[name]}`).sort(),
    );
  });
}

const contested = java(['~context.annotation', '~stereotype'], {
  'shop.SafeMailer': '@Component("mailer") public class SafeMailer {}',
  'shop.Clock': '@Component public class Clock {}',
  'shop.Cart': '@Component @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS) public class Cart {}',
  'shop.Base': 'public class Base { @Bean Object inherited() { return 1; } }',
  'shop.Config': `@Configuration @ComponentScan("shop") public class Config extends Base {
    @Bean Object label() { return 1; }
    @Bean Clock clock() { return new Clock(); }
    @Bean Object inherited() { return 2; }
    @Bean Object twice() { return 1; }
    @Bean @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS) Base scoped() { return new Base(); }
  }`,
  'shop.Other': '@Configuration public class Other { @Bean Object twice() { return 2; } }',
});

for (const line of lines) {
  test.serial(`on Spring ${line}, each definition that loses its name is reported, and no other`, async (t) => {
    const body = `<bean id="mailer" class="java.lang.Object"/>
      <bean id="label" class="java.lang.StringBuilder"/>
      <context:component-scan base-package="shop"/>`;
    const classes = compile(line, contested);
    const { result, text } = await examine(t, beans(body), on(line, classes, { doctor: { incomplete: 'ignore' } }));
    const found = result.findings.filter(({ level }) => level !== 'ignore');
    t.deepEqual(
      found.map(({ id, bean }) => `${id} ${bean}`).sort(),
      ['clock', 'label', 'mailer', 'twice'].map((name) => `overridden-bean ${name}`),
      text.slice(text.indexOf('Contexts')),
    );
    t.regex(text, /wins: java\.lang\.Object at app\.xml:2:1\n +loses: shop\.SafeMailer from <context:component-scan>/);
    t.regex(text, /wins: java\.lang\.StringBuilder at app\.xml:3:7\n +loses: @Bean shop\.Config\.label\(\)/);
    t.regex(text, /wins: @Bean shop\.Other\.twice\(\)\n +loses: @Bean shop\.Config\.twice\(\)/);
  });
}

const twoConfigurers = {
  'a.properties': 'url=x\n',
  'b.properties': 'timeout=5\n',
  'app.xml': beans(`<context:property-placeholder location="file:a.properties"/>
<context:property-placeholder location="file:b.properties"/>
<bean id="t" class="java.lang.String" lazy-init="true"><constructor-arg value="\${timeout}"/></bean>`),
};

test.serial(
  'a strict configurer before the one with the key is named, though the context fails to expand',
  async (t) => {
    const { found, text } = await examine(t, twoConfigurers, {
      config: { stage: 'processed', placeholders: 'resolve' },
    });
    t.deepEqual(found, ['fail strict-configurer']);
    t.regex(
      text.slice(text.indexOf('Contexts')),
      /which file:b\.properties has.*\n +the strict configurer at app\.xml:2:1\n +the one with the key at app\.xml:3:1/,
    );
  },
);

test.serial('a bean that nothing asks for, and a key that may come from outside, only warn', async (t) => {
  const list = (id, more) => `<bean id="${id}" class="java.util.ArrayList" p:sise="1" ${more}/>`;
  const body = `<context:property-placeholder/>${list('lazy', 'lazy-init="true"')}${list('many', 'scope="prototype"')}
    ${list('asked', 'lazy-init="true"')}<bean class="java.lang.String" depends-on="asked" c:_0="\${outside}"/>`;
  const { result } = await examine(t, beans(body));
  t.deepEqual(
    result.findings.map(({ level, id, bean }) => `${level} ${id} ${bean}`),
    [
      'warn missing-setter lazy',
      'warn missing-setter many',
      'fail missing-setter asked',
      'warn unresolved-placeholder java.lang.String#0',
    ],
  );
});

test('where the wired stage cannot run, doctor checks the rest and says so', async (t) => {
  const files = beans('<bean id="a" class="java.lang.Object" p:x-ref="b"/>');
  for (const [options, reason] of [
    [{ java: './no-java' }, /since the wired stage fails: .*\(no-java\)/],
    [{ engine: 'native' }, /since the native engine was asked for/],
    [{ config: { classpath: undefined } }, /since there is no classpath/],
  ]) {
    const { found, result } = await examine(t, files, options);
    t.deepEqual(found, ['fail missing-bean']);
    t.regex(
      result.unchecked.find((line) => line.startsWith("the injections, setters, constructors and values of 'app'")),
      reason,
    );
  }
});
