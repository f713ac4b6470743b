import fs from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import test from 'ava';
import { jars, project } from '../../../../test/support/project.js';
import { isPattern, locate } from '../../src/classpath/locate.js';
import { openClasspath } from '../../src/classpath/open.js';
import { jar, java, javac, manifest, refusal } from './support.js';

const names = ['B/x.xml', 'a-b/c.xml', 'a.xml', 'a/a/z.xml', 'a/z.xml', 'ab.xml', 'b(1)+.xml', 'z.txt', 'z.xml'];
const tree = (prefix, list = names) => Object.fromEntries(list.map((name) => [prefix + name, 'x']));
const short = ({ dir }, resources) => resources.map(({ file }) => file.slice(dir.length + 1).replaceAll('\\', '/'));

const schemas = [
  '# comment \\\r\nhttp\\://a/b.xsd = one \r\n! comment\rcolon:two\nspace three\n  empty\nwon=first\ntwice=1\ntwice=2',
  'long=\\\r\n    four\\\n\tfive\nk\\\r\n  ey=\\u00e9\\t\\q\\\\\nlatin=caf\xe9\nboth = : x\n=nameless\n__proto__=p\nlast=\\',
].join('\n');

const patterns = [
  ...['p/**/*.xml', 'p/*.xml', '/p/?.xml', 'p/a*/**/z.*', 'p/**/a/**/*.xml', 'p/b(1)+*', 'p/{name}.txt'],
  ...['p/{name:[a-z]{2}}.xml', 'p/a**.xml', 'to*.xml', 'top.xml', 'none/*.xml', 'none.xml'],
].flatMap((pattern) => [`classpath*:${pattern}`, `classpath:${pattern}`]);

test('locations and spring.schemas give what each Spring gives', async (t) => {
  const p = project(t, {
    'a.jar': jar({
      ...manifest(['Class-Path: lib/my%20b.jar gone.jar linked/ unslas\r\n hed a.jar']),
      'META-INF/spring.schemas': Buffer.from(schemas, 'latin1'),
      'p/': '',
      ...tree('p/'),
      'top.xml': 'x',
    }),
    'lib/my b.jar': jar({ ...manifest(['Class-Path: ../a.jar']), 'p/': '', 'p/b.xml': 'x' }),
    'no-folders.jar': jar({ 'p/n.xml': 'x', 'top.xml': 'x', 'META-INF/spring.schemas': 'won=last' }),
    ...tree('classes/', [...names.map((name) => `p/${name}`), 'top.xml']),
    'linked/p/l.xml': 'x',
    'unslashed/p/u.xml': 'x',
  });
  await javac([fileURLToPath(new URL('Resolve.java', import.meta.url))], p.at('tool'), jars('spring-5.3'));
  const locations = [...patterns, 'classpath:p/a/../z.xml', `${pathToFileURL(p.dir)}/classes/p/**/*.xml`];
  for (const line of ['5.3', '6.2', '7.0', '7.1']) {
    const entries = [...['a.jar', 'classes', 'no-folders.jar', 'tool'].map(p.at), ...jars(`spring-${line}`)];
    const output = (await java(entries, 'Resolve', ...locations)).split(/\r?\n/);
    const classpath = openClasspath(entries);
    for (const location of locations) {
      const expected = output.shift().match(/\S+/g) ?? [];
      const run = () => locate(location, { classpath, root: p.dir });
      if (expected[0] === 'missing-folder') {
        t.is(refusal(t, run).id, 'missing-folder');
        continue;
      }
      const files = expected.map((url) => ({ file: fileURLToPath(url.replace(/^jar:/, '')) }));
      t.deepEqual(short(p, run()), short(p, files), `${location} on ${line}`);
    }
    const merged = [...classpath.schemas()].map(([key, { value }]) => `${key}=${value}`);
    t.deepEqual(merged.sort(), output.map((units) => String.fromCharCode(...JSON.parse(units))).sort());
  }
});

test.serial('the order of listings and of jar entries changes nothing', (t) => {
  const p = project(t, { ...tree('classes/p/'), 'a.jar': jar({ 'p/': '', ...tree('p/', names.toReversed()) }) });
  const expected = [...names.map((name) => `classes/p/${name}`), ...names.map((name) => `a.jar!/p/${name}`)];
  const { readdirSync } = fs;
  t.teardown(() => Object.assign(fs, { readdirSync }));
  for (const list of [readdirSync, (...args) => readdirSync(...args).reverse()]) {
    fs.readdirSync = list;
    const classpath = openClasspath([p.at('classes'), p.at('*')]);
    t.deepEqual(short(p, locate('classpath*:p/**', { classpath, root: p.dir })), expected);
  }
});

test('a relative import leaves its root only from a plain classpath: location', (t) => {
  const p = project(t, {
    ...tree('one/', ['p/app.xml', 'p/b.xml', 'top.xml']),
    'two.jar': jar(tree('p/', ['a.xml', 'c.xml'])),
    'outside.xml': 'x',
  });
  const from = { classpath: openClasspath([p.at('one'), p.at('two.jar')]), root: p.dir };
  const imported = (base, location) => short(p, locate(location, { ...from, relativeTo: locate(base, from)[0] }));
  t.deepEqual(imported('classpath:p/app.xml', 'a.xml'), ['two.jar!/p/a.xml']);
  t.deepEqual(imported('classpath*:p/app.xml', 'a.xml'), []);
  t.deepEqual(imported('classpath:p/app.xml', '*.xml'), ['one/p/app.xml', 'one/p/b.xml']);
  t.deepEqual(imported('classpath*:p/a.xml', '/c.xml'), ['two.jar!/p/c.xml']);
  t.deepEqual(imported('classpath:p/app.xml', '../../outside.xml'), ['outside.xml']);
  t.deepEqual(imported('one/p/app.xml', '/../top.xml'), ['one/top.xml']);
  t.deepEqual(imported('one/p/app.xml', 'file:outside.xml'), ['outside.xml']);
});

test('paths and URLs reach oddly named folders and the inside of archives', (t) => {
  const p = project(t, { '{a} é/x.xml': 'x', 'app.war': jar(tree('WEB-INF/', ['a.xml', 'b.xml'])) });
  const found = (location, root = p.dir) => short(p, locate(location, { root }));
  t.deepEqual(found('*.xml', p.at('{a} é')), ['{a} é/x.xml']);
  t.deepEqual(found(String(pathToFileURL(p.at('{a} é/x.xml')))), ['{a} é/x.xml']);
  t.deepEqual(found('app.war!/WEB-INF/*.xml'), ['app.war!/WEB-INF/a.xml', 'app.war!/WEB-INF/b.xml']);
  t.deepEqual(found(`jar:${pathToFileURL(p.at('app.war'))}!/WEB-INF/a.xml`), ['app.war!/WEB-INF/a.xml']);
  t.deepEqual(found('classpath:x.xml'), []);
  t.is(refusal(t, () => found('http://127.0.0.1/x.xml')).id, 'remote-location');
  t.deepEqual(['classpath*:a.xml', 'classpath*:*.xml', 'a?.xml'].map(isPattern), [false, true, true]);
});

test("says where Spring's answer depends on more than the classpath", (t) => {
  const versions = { ...manifest(['Multi-Release: true']), 'x.xml': '', 'META-INF/versions/21/x.xml': '' };
  const p = project(t, { 'a.jar': jar({ ...versions, 'p/a.xml': '' }) });
  const reasons = [];
  const from = { classpath: openClasspath([p.at('a.jar')]), root: p.dir, decline: (reason) => reasons.push(reason) };
  for (const location of ['classpath*:p/*.xml', 'classpath*:p/*.txt', 'classpath:x.xml']) locate(location, from);
  t.deepEqual(reasons, [
    'a.jar has files in p/ but no entry for that folder',
    'x.xml has several versions in a multi-release jar',
  ]);
});
