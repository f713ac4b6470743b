// Both engines find the same files, handlers and schemas in every kind of classpath entry.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { jar, manifest } from '../../packages/core/test/classpath/support.js';
import { agreeOn, refused } from '../support/engines.js';
import { beans, classpathOf, jars, project } from '../support/project.js';

/** Each file overrides the bean `last`, so that the bean's history is the order of reading. */
const from = (place, more = '') => beans(`${more}<bean id="last" class="${place}"/>`);
const readInOrder =
  (...places) =>
  (t, { model, error }, engine) => {
    const last = model?.beans.find(({ name }) => name === 'last');
    t.deepEqual(error ?? [...(last.overrode ?? []), last].map(({ definition }) => definition.class), places, engine);
  };
const importing = (location) => beans(`<import resource="${location}"/>`);
const conf = (place, prefix = '') => ({ [`${prefix}conf/`]: '', [`${prefix}conf/a.xml`]: from(place) });

const shared = {
  'classes/conf/a.xml': from('folder'),
  'classes/conf/deep/z.xml': from('folder.deep'),
  'classes/conf/B.xml': from('folder.B'),
  'classes/own.xml': from('own', '<import resource="in-boot.xml"/>'),
  'classes/META-INF/spring.handlers': 'http\\://www.springframework.org/schema/task=gone.Handler',
  'lib/plain.jar': jar({
    ...manifest(['Class-Path: more/named%20one.jar gone.jar']),
    ...conf('jar'),
    'sorted/': '',
    'sorted/z.xml': from('z'),
    'sorted/é.xml': from('e'),
    'sorted/a.xml': from('a'),
    'entities/app.xml': '<!DOCTYPE beans SYSTEM "spring-beans.dtd" [<!ENTITY e SYSTEM "e.ent">]><beans>&e;</beans>',
    'entities/e.ent': '<bean id="last" class="entity"/>',
    'META-INF/spring.schemas': 'http\\://shop.example/beans.xsd=gone.xsd',
  }),
  'lib/more/named one.jar': jar(conf('manifest')),
  'shop.war': jar({
    'WEB-INF/lib/z.jar': jar(conf('war.z')),
    'WEB-INF/lib/a.jar': jar({
      ...conf('war.a'),
      'META-INF/spring.schemas':
        'http\\://shop.example/beans.xsd = org/springframework/beans/factory/xml/spring-beans.xsd',
    }),
    ...conf('war', 'WEB-INF/classes/'),
  }),
  'boot.jar': Buffer.concat([
    Buffer.from('#!/bin/sh\nexit\n'),
    jar(
      {
        ...manifest(['Start-Class: shop.Main']),
        ...conf('boot', 'BOOT-INF/classes/'),
        'BOOT-INF/classes/in-boot.xml': from('in.boot'),
        'BOOT-INF/lib/z.jar': jar({
          ...conf('boot.z'),
          'z/one.xml': from('one', '<import resource="../two.xml"/>'),
          'two.xml': from('two'),
        }),
        'BOOT-INF/lib/a.jar': jar({ ...conf('boot.a'), 'broken.xml': beans('\n<bean>') }),
      },
      { level: 0 },
    ),
  ]),
};
const everyRoot = ['jar', 'manifest', 'war', 'war.a', 'war.z', 'boot', 'boot.z', 'boot.a'];

for (const set of ['spring-5.3', 'spring-6.2']) {
  agreeOn(
    test,
    {
      'classpath: takes the first entry': [importing('classpath:conf/a.xml'), readInOrder('folder')],
      'classpath*: takes every entry': [importing('classpath*:conf/a.xml'), readInOrder('folder', ...everyRoot)],
      'a pattern takes the first entry': [importing('classpath:conf/*.xml'), readInOrder('folder.B', 'folder')],
      'a pattern over every entry': [
        { files: {}, main: ['classpath*:conf/**/*.xml'] },
        readInOrder('folder.B', 'folder', 'folder.deep', ...everyRoot),
      ],
      "a jar's matches are sorted": [importing('classpath*:sorted/?.xml'), readInOrder('a', 'z', 'e')],
      'a pattern may match nothing': [from('app', '<import resource="classpath*:none/*.xml"/>'), readInOrder('app')],
      'a relative pattern': [
        { files: { 'app.xml': importing('a/*.xml'), 'a/y.xml': from('y'), 'a/x.xml': from('x') } },
        readInOrder('x', 'y'),
      ],
      'a relative import reaches another entry': [importing('classpath:own.xml'), readInOrder('in.boot', 'own')],
      'a relative import in a nested jar': [importing('classpath:/z/one.xml'), readInOrder('two', 'one')],
      'an entity in a jar': [importing('classpath:entities/app.xml'), readInOrder('entity')],
      'a fault in a nested jar has its place': [
        importing('classpath:broken.xml'),
        refused(/boot\.jar!.BOOT-INF.lib.a\.jar!.broken\.xml:4 malformed-xml/),
      ],
      'the last mapping of a schema wins': [
        from('app').replace(/http\S+\.xsd/, 'http://shop.example/beans.xsd'),
        readInOrder('app'),
      ],
      'the last mapping of a handler wins': [beans('<task:executor id="a"/>'), 'TaskExecutorFactoryBean'],
      'util:properties keeps the order of its properties': [
        beans(
          '<util:properties id="a" location="classpath:a.properties,b" local-override="true"><prop key="k">v</prop></util:properties>',
        ),
        '<property name="locations">',
      ],
    },
    {
      set,
      label: `${set}: `,
      shared,
      entries: (folder) => ['classes', 'lib/*', 'shop.war', 'boot.jar'].map((entry) => path.join(folder, entry)),
    },
  );
}

test('a war or a Boot jar that holds Spring is a whole classpath', async (t) => {
  const needed = jars('spring-6.2').filter((file) => /spring-(core|beans|jcl)-/.test(path.basename(file)));
  const archive = (base) =>
    jar(
      {
        [`${base}/classes/app.xml`]: beans('<util:constant static-field="shop.A.B"/>'),
        ...Object.fromEntries(needed.map((file) => [`${base}/lib/${path.basename(file)}`, fs.readFileSync(file)])),
      },
      { level: 0 },
    );
  const p = project(t, { 'shop.war': archive('WEB-INF'), 'shop.jar': archive('BOOT-INF') });
  for (const entry of ['shop.war', 'shop.jar']) {
    const { stdout, stderr } = await p.run(['expand', 'classpath:app.xml', '--classpath', entry, '--engine', 'both']);
    t.regex(stderr, /^\S+ both engines give the same 1 definitions?\n$/);
    t.regex(stdout, /<bean id="shop\.A\.B"/);
  }
});

test('a broken jar is refused by name in either engine', async (t) => {
  const p = project(t, { 'app.xml': beans(''), 'cut.jar': jar(conf('x')).subarray(0, 100) });
  for (const engine of ['native', 'jvm']) {
    const result = await p.run([
      'expand',
      'app.xml',
      '--engine',
      engine,
      '--classpath',
      classpathOf('spring-6.2', 'cut.jar'),
    ]);
    t.is(result.exitCode, 2);
    t.regex(result.stderr, /^cut\.jar error broken-archive: /);
  }
});
