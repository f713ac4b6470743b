import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { jars, project } from '../../../../test/support/project.js';
import { parseClasspath } from '../../src/classpath/entries.js';
import { openClasspath } from '../../src/classpath/open.js';
import { jar, manifest, refusal, textOf } from './support.js';

const open = ({ at }, ...entries) => openClasspath(entries.map(at));
const rootsOf = ({ dir }, classpath) => classpath.roots.map((root) => root.file.slice(dir.length + 1));
const library = (text) => jar({ 'x.txt': text });

test('the first root has a resource, and a repeated entry counts once', (t) => {
  const p = project(t, { 'classes/x.txt': 'folder', 'a.jar': jar({ 'x.txt': 'jar', 'café/Ü.class': '' }) });
  const classpath = open(p, 'classes', 'a.jar', 'classes/', 'a.jar');
  t.deepEqual(classpath.findAll('x.txt').map(textOf), ['folder', 'jar']);
  t.is(textOf(classpath.find('x.txt')), 'folder');
  t.true(classpath.hasClass('café.Ü'));
  t.false(classpath.hasClass('café.U'));
  t.is(classpath.find('../a.jar'), undefined);
});

test('an absent folder and a file that is no archive are passed over, but an absent jar is an error', (t) => {
  const p = project(t, { 'a.pom': '<project/>', 'a.rar': library('rar') });
  t.deepEqual(rootsOf(p, open(p, 'target/classes', 'a.pom', 'a.rar')), ['a.rar']);
  for (const entry of ['gone.jar', 'gone.WAR', 'lib/*']) {
    t.is(refusal(t, () => open(p, entry)).id, 'missing-classpath-entry');
  }
});

test('a war gives its classes, then its libraries by name', (t) => {
  const war = { 'WEB-INF/lib/b.jar': library('b'), 'WEB-INF/lib/a.jar': library('a'), 'x.txt': 'page' };
  const p = project(t, { 'app.war': jar({ ...war, 'WEB-INF/classes/x.txt': 'own', 'WEB-INF/lib/old/c.jar': '' }) });
  const found = open(p, 'app.war').findAll('x.txt');
  t.deepEqual(found.map(textOf), ['own', 'a', 'b']);
  t.is(found[1].file, `${p.at('app.war')}!/WEB-INF/lib/a.jar!/x.txt`);
  t.deepEqual(Buffer.from(found[1].root.archive.read()), war['WEB-INF/lib/a.jar']);
});

test('a Spring Boot jar behind a launch script follows its classpath.idx', (t) => {
  const files = {
    ...manifest(['Start-Class: shop.Main']),
    'META-INF/spring.handlers': 'urn\\:shop=shop.Handler',
    'BOOT-INF/classes/x.txt': 'own',
    'BOOT-INF/lib/a.jar': library('a'),
    'BOOT-INF/lib/c.jar': library('c'),
    'BOOT-INF/lib/b.jar': library('b'),
    'BOOT-INF/classpath.idx': '- "BOOT-INF/lib/b.jar"\n- "a.jar"\n',
  };
  const p = project(t, { 'app.jar': Buffer.concat([Buffer.from('#!/bin/sh\nexit 0\n'), jar(files, { level: 0 })]) });
  const classpath = open(p, 'app.jar');
  t.deepEqual(classpath.findAll('x.txt').map(textOf), ['own', 'b', 'a', 'c']);
  t.is(classpath.handlers().get('urn:shop').value, 'shop.Handler');
});

test('a broken jar inside a war is named', (t) => {
  const p = project(t, { 'app.war': jar({ 'WEB-INF/lib/a.jar': 'not found' }) });
  const location = { file: `${p.at('app.war')}!/WEB-INF/lib/a.jar` };
  t.like(
    refusal(t, () => open(p, 'app.war')),
    { id: 'broken-archive', location },
  );
});

test('a multi-release jar is seen as Java 17 sees it', (t) => {
  const files = { 'x.txt': '8', 'y.txt': '8' };
  for (const release of [9, 11, 21]) files[`META-INF/versions/${release}/x.txt`] = String(release);
  const p = project(t, { 'a.jar': jar({ ...manifest(['Multi-Release: true']), ...files }), 'b.jar': jar(files) });
  const classpath = open(p, 'a.jar', 'b.jar');
  const seen = (name) => classpath.findAll(name).map((found) => `${textOf(found)} ${found.varies}`);
  t.deepEqual(seen('x.txt'), ['11 true', '8 false']);
  t.deepEqual(seen('y.txt'), ['8 false', '8 false']);
});

test('a mapping lists the entries that it won over', (t) => {
  const p = project(t, { 'a/META-INF/spring.schemas': 'k=a', 'b/META-INF/spring.schemas': 'k=b' });
  const { value, root, shadowed } = open(p, 'a', 'b').schemas().get('k');
  t.deepEqual([value, root.file, shadowed[0].value, shadowed[0].root.file], ['b', p.at('b'), 'a', p.at('a')]);
});

test('a malformed escape in spring.handlers is an error with its line', (t) => {
  const p = project(t, { 'a/META-INF/spring.handlers': '# C:\\users\r\nfine=\\\\users\r\nk=\\u12' });
  t.like(
    refusal(t, () => open(p, 'a').handlers()),
    { id: 'bad-properties', location: { line: 3 } },
  );
});

test("Spring's version comes from each module's own manifest", (t) => {
  const p = project(t, {
    'spring-beans-6.2.19.jar': jar({
      ...manifest(['Implementation-Title: shop', 'Implementation-Version: 6.2.19']),
      'org/springframework/beans/factory/BeanFactory.class': '',
    }),
  });
  const modules = openClasspath([p.at('spring-beans-6.2.19.jar'), ...jars('spring-5.3')]).springModules();
  t.true(modules.has('spring-beans'));
  t.is(modules.get('spring-beans'), undefined);
  t.is(modules.get('spring-webmvc'), '5.3.39');
  t.is(openClasspath(jars('spring-4.3')).springModules().get('spring-core'), '4.3.30.RELEASE');
  t.is(open(p).springModules().size, 0);
});

test('parseClasspath takes what java takes, and lists in files', (t) => {
  const text = ['classes', '', 'lib/*'].join(path.delimiter);
  const p = project(t, {
    ...Object.fromEntries(['b.jar', 'C.JAR', 'a.zip', 'sub/d.jar'].map((name) => [`lib/${name}`, ''])),
    'lines.txt': '\ufeffclasses\r\n\r\nlib/*\r\n',
    'args.txt': `-cp "${text}"\n`,
    'utf16.txt': Buffer.from(`\ufeff${text}\r\n`, 'utf16le'),
  });
  for (const form of [text, '@lines.txt', '@args.txt', '@utf16.txt']) {
    t.deepEqual(parseClasspath(form, p.dir), ['classes', 'lib/C.JAR', 'lib/b.jar'].map(p.at), form);
  }
  t.is(refusal(t, () => parseClasspath('@none.txt', p.dir)).id, 'missing-classpath-file');
});

test('a folder is listed through links, but not in circles', (t) => {
  const p = project(t, { 'classes/a/x.txt': '', 'other/y.txt': '' });
  fs.symlinkSync(p.at('other'), p.at('classes/b'), 'junction');
  fs.symlinkSync(p.at('classes'), p.at('classes/a/loop'), 'junction');
  t.deepEqual(open(p, 'classes').roots[0].list(''), ['a/x.txt', 'b/y.txt']);
});
