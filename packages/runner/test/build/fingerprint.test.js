import fs from 'node:fs';
import test from 'ava';
import { beans, project } from '../../../../test/support/project.js';
import { fingerprint } from '../../src/build/fingerprint.js';

const config = {
  snapshots: '../kept',
  contexts: { app: { files: ['conf/*.xml', 'classpath:packed.xml'], properties: { env: 'prod' } } },
  handlers: { 'urn:a': './a.mjs', 'urn:b': { tag: 'b.liquid' } },
};
const files = {
  'app/.spring-dumprc.json': config,
  'app/conf/app.xml': beans(
    '<beans profile="x"><import resource="../../${env}/*.xml"/></beans><a:rules xmlns:a="urn:a" from="rules.csv"/>',
  ),
  'app/conf/rules.csv': 'a,b',
  'app/classes/packed.xml': beans('<import resource="file:../site.xml"/>'),
  'app/a.mjs': "import { x } from './lib/x.mjs'; export default x;",
  'app/lib/x.mjs': 'export const x = {};',
  'app/b.liquid': '<bean/>',
  'prod/db.xml': beans(''),
  'site.xml': beans(''),
  'kept/app.xml': beans(''),
};
const of = async ({ at }) => (await fingerprint({ project: at('app'), classpath: at('app/classes') })).join('\n');

test('it is the same in another folder, and after an edit that cannot matter', async (t) => {
  t.is(await of(project(t, files)), await of(project(t, { ...files, 'app/README.md': 'Hello' })));
});

for (const file of Object.keys(files).slice(1)) {
  test(`it follows ${file}`, async (t) => {
    t.not(await of(project(t, files)), await of(project(t, { ...files, [file]: `${files[file]} ` })));
  });
}

for (const [title, more] of Object.entries({
  'a rule': { 'app/.spring-dumprc.json': { ...config, rules: [{ bean: 'a', level: 'warn' }] } },
  'the stage': { 'app/.spring-dumprc.json': { ...config, stage: 'processed' } },
  'a new match of a glob': { 'app/conf/new.xml': beans('') },
  'a new match of an import': { 'prod/new.xml': beans('') },
  'a new snapshot': { 'kept/old.xml': beans('') },
})) {
  test(`it follows ${title}`, async (t) => {
    t.not(await of(project(t, files)), await of(project(t, { ...files, ...more })));
  });
}

test('it follows what web.xml says', async (t) => {
  const webXml = 'app/src/main/webapp/WEB-INF/web.xml';
  const made = project(t, {
    [webXml]: `<web-app><listener><listener-class>ContextLoaderListener</listener-class></listener>
      <context-param><param-name>spring.profiles.active</param-name><param-value>one</param-value></context-param></web-app>`,
    'app/src/main/webapp/WEB-INF/applicationContext.xml': beans(''),
  });
  fs.mkdirSync(made.at('app/classes'));
  const before = await of(made);
  t.is(await of(made), before);
  made.edit(webXml, 'one', 'two');
  t.not(await of(made), before);
});

for (const [title, more] of Object.entries({
  'an external entity': { 'site.xml': '<!DOCTYPE beans [<!ENTITY a SYSTEM "a.ent">]><beans>&a;</beans>' },
  'a DTD on disk': { 'site.xml': '<!DOCTYPE beans SYSTEM "own.dtd"><beans/>' },
  'a handler that can read files': { 'app/lib/x.mjs': "import fs from 'node:fs';" },
  'a handler that reads the environment': { 'app/lib/x.mjs': 'export const x = process.env;' },
  'a bad config': { 'app/.spring-dumprc.json': '{' },
})) {
  test(`it never repeats with ${title}`, async (t) => {
    const made = project(t, { ...files, ...more });
    t.not(await of(made), await of(made));
  });
}
