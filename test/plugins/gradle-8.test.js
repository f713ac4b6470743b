// A colleague's builds on Gradle 8: of a clone with the plugin vendored, on a PATH without Node.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { startGradle8 } from '../support/gradle-8.js';
import { distribution, nodeMirror, pathWithoutNode } from '../support/node-mirror.js';
import { beans, project } from '../support/project.js';
import { service, sharedProject } from './fixture.js';
import { releasedGradleFiles } from './released-gradle.js';

const cleanups = [];
const file = { teardown: (cleanup) => cleanups.push(cleanup) };
const mirror = await nodeMirror(file);
const { run, close, home, env } = await startGradle8(pathWithoutNode(file));
test.after.always(async () => {
  await close();
  for (const cleanup of cleanups) cleanup();
});

const servletXml = 'web/site/WEB-INF/shop-servlet.xml';
const origin = project(file, {
  '.gitignore': 'build/\n.gradle/\n*.jar\n',
  'gradle.properties': `org.gradle.unsafe.isolated-projects=true
org.gradle.parallel=true
org.gradle.caching=true
org.gradle.warning.mode=fail
spring-dump.nodeDownloadRoot=${mirror.url}
`,
  'settings.gradle': `pluginManagement {
  repositories {
    exclusiveContent {
      forRepository { maven { url = 'in-house' } }
      filter { includeGroup 'example' }
    }
  }
}
dependencyResolutionManagement { repositories { mavenCentral() } }
rootProject.name = 'shop'
include 'lib', 'web', 'notes'
buildCache { local { directory = new File(settingsDir, '.gradle/cache') } }
`,
  'notes/README': 'A project without a build script.',
  'lib/build.gradle': `plugins { id 'java-library' }
sourceSets.main.resources.srcDirs = ['config']
dependencies { api 'org.springframework:spring-context:7.0.11' }
`,
  'lib/src/main/java/shop/Orders.java': service('Orders'),
  'lib/config/pool.xml': beans('<bean id="pool" class="java.util.HashMap"/>'),
  'web/build.gradle': `plugins { id 'war' }
java.toolchain.languageVersion = JavaLanguageVersion.of(System.getProperty('java.specification.version'))
war.webAppDirectory = file('site')
layout.buildDirectory = file('build/out')
dependencies {
  implementation project(':lib'), 'org.springframework:spring-webmvc:7.0.11'
  compileOnly 'jakarta.servlet:jakarta.servlet-api:6.1.0'
}
`,
  'web/site/WEB-INF/web.xml': `<web-app><servlet><servlet-name>shop</servlet-name>
    <servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class></servlet></web-app>`,
  [servletXml]: beans(`<import resource="classpath:pool.xml"/><context:component-scan base-package="shop"/>
    <bean id="title" class="java.lang.String" c:_0="Shop"/>`),
});
const clone = project(file);
const released = sharedProject(test, releasedGradleFiles);
const gradle = (...args) => run(clone.dir, ...args);
const git = (cwd, ...args) => execa('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], { cwd });

async function passes(t, ...args) {
  const { exitCode, all } = await gradle(...args);
  t.is(exitCode, 0, all);
  return all;
}

async function fails(t, ...args) {
  const { exitCode, all } = await gradle(...args);
  t.is(exitCode, 1, all);
  return all;
}

test.serial('init wires isolated projects, and the CLI takes their folders from the build', async (t) => {
  const init = await origin.run(['init', '--vendor'], { env });
  t.is(init.exitCode, 0, init.stderr);
  const dump = await origin.run(['dump'], { env });
  t.is(dump.exitCode, 0, dump.stderr);
  t.regex(origin.read('lib/spring-dump/pool.xml'), /id="pool"/);
  t.regex(origin.read('web/spring-dump/shop.xml'), /class="shop\.Orders"/);
  await git(origin.dir, 'init');
  await git(origin.dir, 'add', '.');
  await git(origin.dir, 'commit', '-m', 'Start');
  await git(clone.dir, 'clone', origin.dir, '.');
});

test.serial('without Node the check names downloadNode, and an offline build downloads nothing', async (t) => {
  fs.rmSync(path.join(home, 'caches/spring-dump', distribution), { recursive: true, force: true });
  t.regex(await fails(t, ':lib:check'), /It needs Node[\s\S]*-Pspring-dump\.downloadNode=true/);
  clone.write({ 'gradle.properties': `${clone.read('gradle.properties')}spring-dump.downloadNode=true\n` });
  t.regex(await fails(t, ':lib:check', '--offline'), /the build is offline/);
  t.deepEqual(mirror.requests, []);
});

test.serial("the plugin passes the CLI's snapshots, with one download for all projects", async (t) => {
  const all = await passes(t, 'check');
  t.regex(all, /:web:springDumpCheck\n/);
  t.regex(all, /Configuration cache entry stored/);
  t.deepEqual(mirror.requests, ['SHASUMS256.txt', `${distribution}.tar.gz`]);
  t.true(clone.exists('web/build/out/spring-dump/reports/check.json'));
  t.is((await git(clone.dir, 'status', '--short')).stdout, ' M gradle.properties');
});

test.serial('with no change, the configuration is reused and the check is up to date', async (t) => {
  const all = await passes(t, 'check');
  t.regex(all, /Configuration cache entry reused/);
  t.regex(all, /:web:springDumpCheck UP-TO-DATE/);
});

test.serial('an edit fails the check, and the command that it prints accepts it in all projects', async (t) => {
  clone.edit('lib/config/pool.xml', 'HashMap', 'TreeMap');
  const all = await fails(t, 'check');
  t.regex(all, /Configuration cache entry reused/);
  t.regex(all, /The beans differ from the snapshot[\s\S]*TreeMap[\s\S]* gradle springDump\n/);
  await passes(t, 'springDump');
  await passes(t, 'check');
});

test.serial('help, explain, doctor and diff answer in a multi-project build', async (t) => {
  const all = await passes(
    t,
    '--quiet',
    'springDumpHelp',
    'springDumpExplain',
    '--target=title',
    'springDumpDoctor',
    'springDumpDiff',
  );
  t.is(all.match(/downloadNode/g).length, 1);
  t.regex(all, /shop-servlet\.xml:3/);
  t.regex(all, /No findings/);
  t.regex(all, /HashMap[\s\S]*TreeMap/);
  t.regex(await fails(t, ':web:springDumpDoctor', '--artifact=none.war'), /none\.war/);
});

test.serial('a warning is given once in a build, also when the check is up to date or cached', async (t) => {
  clone.write({ 'web/src/main/resources/unused.xml': beans('<bean id="unused" class="java.lang.Object"/>') });
  const warnings = (all) => all.match(/warning incomplete:/g)?.length;
  t.is(warnings(await passes(t, '--warn', ':web:springDump', ':web:springDumpCheck')), 1);
  const again = await passes(t, ':web:springDumpCheck');
  t.regex(again, /:web:springDumpCheck UP-TO-DATE/);
  t.is(warnings(again), 1);
  fs.rmSync(clone.at('web/build/out/spring-dump/reports'), { recursive: true });
  const cached = await passes(t, ':web:springDumpCheck');
  t.regex(cached, /:web:springDumpCheck FROM-CACHE/);
  t.is(warnings(cached), 1);
  t.is(warnings(await passes(t, '--quiet', ':web:springDumpCheck')), undefined);
});

test.serial('an edit to a file that only the code of the project reads fails a check that Gradle reuses', async (t) => {
  clone.write({
    'lib/name.txt': 'first',
    'lib/src/main/java/shop/Namer.java': `package shop;
      import org.springframework.beans.factory.config.*;
      public class Namer implements BeanFactoryPostProcessor {
        public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
          try {
            factory.registerAlias("pool", java.nio.file.Files.readString(java.nio.file.Path.of("name.txt")));
          } catch (java.io.IOException e) { throw new IllegalStateException(e); }
        }
      }`,
    'lib/.spring-dumprc.json': { contexts: { pool: { files: ['config/pool.xml'], stage: 'processed' } } },
  });
  clone.edit('lib/config/pool.xml', '</beans>', '<bean class="shop.Namer"/></beans>');
  await passes(t, ':lib:springDump', ':lib:check');
  t.regex(clone.read('lib/spring-dump/pool.xml'), /first/);
  const unchanged = await passes(t, ':lib:check');
  t.regex(unchanged, /:lib:springDumpCheck UP-TO-DATE/);
  t.notRegex(unchanged, /runs after all/);

  const copy = project(t);
  fs.cpSync(clone.dir, copy.dir, {
    recursive: true,
    filter: (name) => !/[\\/](build|configuration-cache)$/.test(name),
  });
  const cached = await run(copy.dir, ':lib:springDumpCheck');
  t.regex(cached.all, /:lib:springDumpCheck FROM-CACHE[\s\S]*BUILD SUCCESSFUL/);
  t.notRegex(cached.all, /runs after all/);
  copy.write({ 'lib/name.txt': 'second' });
  fs.rmSync(copy.at('lib/build/spring-dump'), { recursive: true });
  t.regex((await run(copy.dir, ':lib:springDumpCheck')).all, /Check FROM-CACHE[\s\S]*The beans differ[\s\S]*second/);

  clone.write({ 'lib/name.txt': 'second' });
  await passes(t, ':lib:check', '--exclude-task', ':lib:springDumpCheck');
  t.regex(await fails(t, ':lib:check'), /:lib:springDumpCheck UP-TO-DATE[\s\S]*The beans differ[\s\S]*second/);
  t.regex(await fails(t, ':lib:check'), /The beans differ/);
});

test.serial("the first release's wiring and snapshot pass, and the upgrade moves to a fuller stage", async (t) => {
  const flags = ['--configuration-cache', `-Pspring-dump.node=${process.execPath}`];
  const check = await run(released.dir, 'springDumpCheck', ...flags);
  t.is(check.exitCode, 0, check.all);
  t.regex(
    check.all,
    /warning incomplete:.*shop\.Shop.*\n.*gradle springDump -Pspring-dump.node=\S+ -Pspring-dump\.upgrade/,
  );
  await run(released.dir, 'springDump', ...flags);
  t.is(released.read('app/spring-dump/app.xml'), releasedGradleFiles['app/spring-dump/app.xml']);
  t.regex((await released.run(['init', '--vendor'], { env })).stdout, /Updated build\.gradle/);
  fs.rmSync(released.at('node_modules'), { recursive: true });
  const upgrade = await run(released.dir, 'springDump', 'springDumpCheck', '-Pspring-dump.upgrade', ...flags);
  t.is(upgrade.exitCode, 0, upgrade.all);
  t.notRegex(upgrade.all, /incomplete/);
  t.regex(released.read('app/spring-dump/app.xml'), /stage="(processed|wired)"[\s\S]*id="title"/);
});
