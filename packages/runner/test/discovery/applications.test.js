import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { packBootJar } from '../../../../test/applications/boot-jar.js';
import { javac } from '../../../../test/applications/javac.js';
import { bootJava } from '../../../../test/applications/samples/boot-sources.js';
import { beans, jars, project } from '../../../../test/support/project.js';
import { discoveryStamp } from '../../src/discovery/stamp.js';
import { applicationGaps } from '../../src/incomplete/applications.js';
import { Evidence } from '../../src/incomplete/evidence.js';
import { openProject } from '../../src/project/project.js';
import { loadSettings } from '../../src/project/settings.js';

const libraries = jars('boot-2.7').filter((jar) =>
  /^spring-(boot(-autoconfigure)?|core|beans|context|web)-\d|tomcat-embed-core/.test(path.basename(jar)),
);
const main = (body) => `public static void main(String[] args) { ${body} }`;
const compiled = javac(
  bootJava(
    {
      'a.App': `@SpringBootApplication public class App { ${main('SpringApplication.run(App.class);')} }`,
      'a.Tool': `public class Tool { ${main('new SpringApplicationBuilder(App.class).run();')} }`,
      'a.Both': `public class Both extends SpringBootServletInitializer { ${main('SpringApplication.run(Both.class);')} }`,
      'a.Plain': `public class Plain { ${main('')} }`,
      'a.Library': '@EnableAutoConfiguration public class Library {}',
      'a.War': 'public class War extends SpringBootServletInitializer {}',
    },
    '~boot.web.servlet.support',
  ),
  libraries,
);
const classes = (names, folder = 'target/classes') =>
  Object.fromEntries(
    names.map((name) => [`${folder}/a/${name}.class`, fs.readFileSync(path.join(compiled, `a/${name}.class`))]),
  );
const pom = (packaging) => ({ 'pom.xml': `<project><packaging>${packaging}</packaging></project>` });
const legacy = { 'src/main/resources/legacy.xml': beans('<bean id="a" class="a.Plain"/>') };
const application = (name) => ({ application: { application: `a.${name}` } });

async function open(made, { entries = ['target/classes'], boot = libraries, ...options } = {}) {
  const classpath = [...entries.map(made.at), ...boot];
  return openProject(await loadSettings({ project: made.dir, classpath, ...options }));
}
const contextsOf = async (t, files, options) => (await open(project(t, files), options)).found.configs;
const gapsOf = (opened) =>
  applicationGaps(new Evidence(opened, new Map(opened.contexts.map((one) => [one, { beans: [] }]))));

test('each main that starts Boot is a context, and no XML file is one beside them', async (t) => {
  t.deepEqual(await contextsOf(t, { ...classes(['App', 'Plain']), ...legacy }), application('App'));
  t.deepEqual(await contextsOf(t, classes(['App', 'Tool'])), {
    App: { application: 'a.App' },
    Tool: { application: 'a.Tool' },
  });
});

test('a war starts from its initializer, and a jar from its main', async (t) => {
  const both = classes(['App', 'War']);
  for (const [build, expected, war] of [
    [pom('war'), 'War', true],
    [pom('jar'), 'App', false],
    [{}, 'War', false],
    [{ 'build.gradle': "plugins { id 'war' }" }, 'War', true],
    [{ 'build.gradle.kts': 'plugins {\n  java\n  war\n}' }, 'War', true],
    [{ 'build.gradle': "// id 'war'\nplugins { id 'java' }" }, 'App', false],
  ]) {
    const { contexts } = await open(project(t, { ...both, ...build }));
    t.deepEqual(
      contexts.map(({ request }) => [request.application, request.war]),
      [[`a.${expected}`, war]],
    );
  }
});

test('a main class that is an initializer too is deployed only where there is a sign of a war', async (t) => {
  const isWar = async (files) => (await open(project(t, { ...classes(['Both']), ...files }))).contexts[0].request.war;
  const page = { 'src/main/webapp/index.html': '' };
  t.deepEqual([await isWar({}), await isWar(page), await isWar({ ...page, ...pom('jar') })], [false, true, false]);
});

test("another module's application, or a test's, is not this module's", async (t) => {
  const files = {
    ...pom('jar'),
    ...classes(['App'], 'app/target/classes'),
    ...classes(['Tool'], 'target/test-classes'),
  };
  t.deepEqual(await contextsOf(t, files, { entries: ['app/target/classes', 'target/test-classes'] }), {});
});

test('a packaged jar starts from the class that its manifest names', async (t) => {
  const made = project(t, classes(['App', 'Tool']));
  packBootJar(made.dir, [made.at('target/classes'), ...libraries], 'a.Tool');
  t.deepEqual((await open(made, { entries: ['target/application.jar'], boot: [] })).found.configs, application('Tool'));
});

test('snapshots from before keep their contexts, and are told how to move on', async (t) => {
  const made = project(t, {
    ...classes(['App']),
    ...legacy,
    'spring-dump/legacy.xml': '<?spring-dump format="1"?><beans/>',
  });
  const kept = await open(made);
  t.deepEqual(Object.keys(kept.found.configs), ['legacy']);
  t.like(await gapsOf(kept), [
    {
      cause: 'application:a.App',
      remedy: 'To move to the contexts that really start, run: spring-dump dump --upgrade',
    },
  ]);
  const upgraded = await open(made, { upgrade: true });
  t.deepEqual([upgraded.found.configs, await gapsOf(upgraded)], [application('App'), []]);
});

test('a config that leaves an application out is told the key to set', async (t) => {
  const remedies = async (names, contexts) =>
    (await gapsOf(await open(project(t, { ...classes(names), '.spring-dumprc.json': { contexts } })))).map(
      ({ remedy }) => remedy,
    );
  t.regex((await remedies(['App'], { app: { classes: ['a.App'] } }))[0], /context app, set "application": "a.App"/);
  t.regex((await remedies(['App', 'Tool'], application('App')))[0], /Add "Tool":\{"application":"a.Tool"\}/);
  t.regex((await remedies(['Library'], { app: { classes: ['a.Library'] } }))[0], /set "application": "a.Library"/);
  t.regex((await remedies(['Tool', 'Library'], application('Library')))[0], /Add .*"a.Tool"/);
  t.deepEqual(await remedies(['App', 'War'], application('App')), []);
});

test("init's config is stale once the module has another application", async (t) => {
  const made = project(t, classes(['App']));
  const { found } = await open(made);
  made.write({
    '.spring-dumprc.json': {
      discovered: discoveryStamp({ root: made.dir, resourceFolders: [] }, found.started).stamp,
      contexts: found.configs,
    },
  });
  await t.notThrowsAsync(open(made));
  made.write(classes(['Tool']));
  await t.throwsAsync(open(made), { message: /declares other contexts/ });
});

test('an application on an old Boot is refused, or named beside the XML contexts', async (t) => {
  const boot = jars('boot-1.4');
  await t.throwsAsync(open(project(t, classes(['App'])), { boot }), {
    message: /Boot 1\.4\.1\.RELEASE is older than 2\.7/,
  });
  const opened = await open(project(t, { ...classes(['App']), ...legacy }), { boot });
  t.deepEqual(Object.keys(opened.found.configs), ['legacy']);
  t.regex((await gapsOf(opened))[0].message, /older than 2\.7/);
});
