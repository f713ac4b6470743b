import path from 'node:path';
import test from 'ava';
import { beans, project, root } from '../../../../test/support/project.js';
import { needingCorpus } from '../../../../test/support/system.js';
import { openClasspath } from '../../../core/src/classpath/open.js';
import { discoverContexts } from '../../src/discovery/contexts.js';
import { listener, parameters, servlet, webInf, webXml } from './web-support.js';

const resources = 'src/main/resources';
const imports = (...locations) => beans(locations.map((each) => `<import resource="${each}"/>`).join(''));
const inResources = (files) => Object.fromEntries(Object.entries(files).map(([k, v]) => [`${resources}/${k}`, v]));

function discover(t, files, { built, ...more } = {}) {
  const { dir, at } = project(t, files);
  return discoverContexts({ root: dir, resourceFolders: [], classpath: built && openClasspath([at(built)]), ...more });
}
const names = (t, files) => Object.keys(discover(t, inResources(files)).contexts);

test('each file that no other imports is a context', (t) => {
  const { contexts, notes } = discover(
    t,
    inResources({
      'app.xml': imports('/db/source.xml', 'classpath:/jobs.xml', 'classpath*:plugins/**/*.xml', '${x:extra}.xml'),
      'db/source.xml': beans('<beans profile="!cloud"><import resource="../pool.xml"/></beans>'),
      'pool.xml': beans(''),
      'jobs.xml': beans('<!-- <import resource="batch.xml"/> -->'),
      'plugins/a/one.xml': beans(''),
      'extra.xml': beans(''),
      'batch.xml': beans(''),
    }),
  );
  t.deepEqual(contexts, { app: { files: [`${resources}/app.xml`] }, batch: { files: [`${resources}/batch.xml`] } });
  t.is(notes[0], `Found context app: ${resources}/app.xml`);
});

test('a resource is named by its place on the classpath, and its filtered copy says what it imports', (t) => {
  const files = {
    ...inResources({ 'app.xml': imports('@env@.xml'), 'dev.xml': beans(''), 'excluded.xml': beans('') }),
    'classes/app.xml': imports('dev.xml'),
    'classes/dev.xml': beans(''),
    'classes/deleted.xml': beans(''),
  };
  t.deepEqual(discover(t, files, { built: 'classes' }).contexts, {
    app: { files: ['classpath:app.xml'] },
    excluded: { files: [`${resources}/excluded.xml`] },
  });
});

test('files that import only each other are not lost', (t) => {
  t.deepEqual(names(t, { 'a.xml': imports('b.xml'), 'b.xml': imports('a.xml'), 'c.xml': imports('c*.xml') }), [
    'c',
    'a',
  ]);
});

test('other XML is no context, even when it is broken', (t) => {
  const files = {
    'logback.xml': '<configuration><logger name="org.springframework"></configuration>',
    'META-INF/beans.xml': '<beans><alternatives/></beans>',
    'cdi.xml': '<beans xmlns="https://jakarta.ee/xml/ns/jakartaee"/>',
    'flow.xml': '<flow xmlns="http://www.springframework.org/schema/webflow"/>',
    'empty.xml': '',
  };
  t.deepEqual(names(t, files), []);
});

test('prefixes, DTDs, entities and encodings hide no context', (t) => {
  const doctype =
    '<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN//EN" "http://www.springframework.org/dtd/spring-beans.dtd"';
  const files = {
    'prefixed.xml': '<b:beans xmlns:b="http://www.springframework.org/schema/beans"/>',
    'dtd.xml': `${doctype} [<!ENTITY part "part.xml"><!ENTITY more SYSTEM "more.ent">]><beans><import resource="&part;"/>&more;</beans>`,
    'part.xml': beans(''),
    'bom.xml': `\ufeff${beans('')}`,
    'wide.XML': Buffer.from(`\ufeff${beans('')}`, 'utf16le'),
    'latin.xml': Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${imports('é.xml')}`, 'latin1'),
    'é.xml': beans(''),
  };
  t.deepEqual(names(t, files), ['bom', 'dtd', 'latin', 'prefixed', 'wide']);
});

for (const [title, files] of Object.entries({
  'in its body': inResources({ 'app.xml': beans('<bean id="a">') }),
  'in its first tag': inResources({ 'app.xml': '<beans xmlns=http://www.springframework.org/schema/beans>' }),
  'by a merge conflict': inResources({ 'app.xml': `<<<<<<< HEAD\n${beans('')}` }),
  'and is web.xml': webXml('<servlet>'),
})) {
  test(`a file that is malformed ${title} is an error`, (t) => {
    const [{ id, location }] = t.throws(() => discover(t, files)).diagnostics;
    t.is(id, 'malformed-xml');
    t.true(location.file.endsWith(Object.keys(files)[0]));
    t.true(location.line > 0);
  });
}

test('names are safe and distinct on every file system', (t) => {
  const files = ['a/ctx.xml', 'b/Ctx.xml', 'a-ctx.xml', 'con.xml', 'my beans (été).xml', '__proto__.xml', '日本.xml'];
  t.deepEqual(names(t, Object.fromEntries(files.map((file) => [file, beans('')]))).sort(), [
    'a-ctx',
    'a-ctx-2',
    'b-Ctx',
    'con-context',
    'context',
    'my-beans-ete',
    'proto__',
  ]);
});

test('a resource folder that is the whole project brings only what was copied from it', (t) => {
  const files = { 'src/test/resources/test.xml': beans(''), 'app.xml': beans(''), 'classes/app.xml': beans('') };
  t.deepEqual(Object.keys(discover(t, files, { built: 'classes', resourceFolders: ['.'] }).contexts), ['app']);
});

test('web.xml gives default names and parents', (t) => {
  const { contexts, notes } = discover(t, {
    ...webXml(listener, servlet('shop'), servlet('root', { namespace: 'api' }), servlet('files', {}, 'a.FileServlet')),
    [`${resources}/unused.xml`]: beans(''),
  });
  t.deepEqual(contexts, {
    root: { files: [`${webInf}/applicationContext.xml`] },
    shop: { files: [`${webInf}/shop-servlet.xml`], parent: 'root' },
    'root-2': { files: [`${webInf}/api.xml`], parent: 'root' },
  });
  t.is(notes[1], `Found context shop in ${webInf}/web.xml: ${webInf}/shop-servlet.xml (parent root)`);
});

test('web.xml gives locations, profiles, properties and classes', (t) => {
  const shared = {
    contextConfigLocation: '\n classpath*:a/*.xml,WEB-INF/${env}.xml;\t/WEB-INF/classes/b.xml ',
    'spring.profiles.default': 'jdbc, cache',
    env: 'prod',
  };
  const files = webXml(
    parameters('context-param', shared),
    servlet('own', { contextConfigLocation: '/WEB-INF/own.xml', 'spring.profiles.active': 'web' }, 'a.OwnServlet'),
    servlet('java', { contextClass: 'a.AnnotationConfigWebApplicationContext', contextConfigLocation: 'a.Web' }),
    servlet('empty', { contextConfigLocation: '' }),
    servlet('borrowed', { contextAttribute: 'elsewhere' }),
  );
  const inherited = { profiles: ['jdbc', 'cache'], properties: { env: 'prod' } };
  t.deepEqual(discover(t, files).contexts, {
    root: {
      files: ['classpath*:a/*.xml', `${webInf}/prod.xml`, 'classpath:b.xml'],
      properties: { env: 'prod', 'spring.profiles.default': 'jdbc,cache' },
    },
    own: { files: [`${webInf}/own.xml`], ...inherited, profiles: ['web'], parent: 'root' },
    java: { files: [], classes: ['a.Web'], ...inherited, parent: 'root' },
  });
});

test('a placeholder that web.xml does not fill is an error', (t) => {
  const error = t.throws(() => discover(t, webXml(servlet('a', { contextConfigLocation: '/${env}.xml' }))));
  t.is(error.diagnostics[0].id, 'unresolved-placeholder');
});

test('entities that refer to themselves, or grow without end, are errors', (t) => {
  const idOf = (entities) => {
    const files = { [`${webInf}/web.xml`]: `<!DOCTYPE web-app [${entities}]><web-app>&e0;</web-app>` };
    return t.throws(() => discover(t, files)).diagnostics[0].id;
  };
  t.is(idOf('<!ENTITY e0 "&e1;"><!ENTITY e1 "&e0;">'), 'malformed-xml');
  t.is(idOf(Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n} "&e${n + 1};&e${n + 1};">`).join('')), 'limit');
});

test('an env-entry is a property, but without a classpath only where an import can read it', (t) => {
  const entry = (name) =>
    `<env-entry><env-entry-name>${name}</env-entry-name><env-entry-value>x</env-entry-value></env-entry>`;
  const files = {
    ...webXml(listener, entry('region'), entry('java:comp/env/mail')),
    [`${webInf}/applicationContext.xml`]: imports('${region}.xml'),
  };
  t.deepEqual(discover(t, files).contexts.root.properties, { region: 'x' });
  t.deepEqual(discover(t, files, { built: 'classes' }).contexts.root.properties, { region: 'x', mail: 'x' });
});

test('without contexts in web.xml, the files under WEB-INF count too', (t) => {
  const files = { 'web/WEB-INF/web.xml': '<web-app/>', 'web/WEB-INF/mvc.xml': imports('classpath:app.xml') };
  t.deepEqual(discover(t, { ...files, ...inResources({ 'app.xml': beans('') }) }, { webappFolder: 'web' }).contexts, {
    mvc: { files: ['web/WEB-INF/mvc.xml'] },
  });
});

const jpetstore = path.join(root, '../shared/corpus/jpetstore');
needingCorpus(jpetstore, test)("JPetStore's web.xml yields its two contexts", (t) => {
  t.deepEqual(discoverContexts({ root: jpetstore, resourceFolders: [] }).contexts, {
    root: { files: [`${webInf}/applicationContext.xml`] },
    dispatcher: { files: [`${webInf}/spring-mvc.xml`], parent: 'root' },
  });
});
