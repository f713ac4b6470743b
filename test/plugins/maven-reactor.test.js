// A vendored reactor, as a colleague's clone has it, on each line of Maven. `shop` does not inherit from the top POM, and
// keeps its files in folders of its own.
import fs from 'node:fs';
import http from 'node:http';
import test from 'ava';
import { execa } from 'execa';
import glob from 'fast-glob';
import { buildTools } from '../support/builds.js';
import { listen, nodeMirror, pathWithoutNode, pinnedVersion, release } from '../support/node-mirror.js';
import { beans, project } from '../support/project.js';
import { pathWithMaven } from '../support/tools.js';
import { dependency, modulePom } from './fixture.js';

const spring = dependency('org.springframework:spring-context:6.2.19');
const settings =
  '<properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>';
const store = 'shared/src/main/resources/parts/store.xml';
const files = {
  '.gitignore': '*.jar\ntarget\n',
  'pom.xml': `<project><modelVersion>4.0.0</modelVersion>
    <groupId>example</groupId><artifactId>top</artifactId><version>1</version><packaging>pom</packaging>
    <modules><module>shared</module><module>shop</module></modules>${settings}</project>`,
  'shared/pom.xml': modulePom('shared', [spring]),
  'shared/src/main/java/Shared.java': 'class Shared {}',
  [store]: beans('<bean id="store" class="java.util.ArrayList" scope="s0"/>'),
  'shop/pom.xml': `<project><modelVersion>4.0.0</modelVersion>
    <groupId>example</groupId><artifactId>shop</artifactId><version>1</version><packaging>war</packaging>
    <dependencies>${dependency('example:shared:1')}</dependencies>
    <build><plugins><plugin><artifactId>maven-war-plugin</artifactId><version>3.4.0</version><configuration>
      <warSourceDirectory>web</warSourceDirectory><webXml>conf/web.xml</webXml>
    </configuration></plugin></plugins></build></project>`,
  'shop/conf/web.xml': `<web-app><context-param><param-name>contextConfigLocation</param-name>
    <param-value>/WEB-INF/shop.xml classpath*:parts/*.xml</param-value></context-param></web-app>`,
  'shop/web/WEB-INF/shop.xml': beans('<util:list id="aisles"/>'),
};

const outer = project({ teardown: (cleanup) => test.after.always(cleanup) });
const { env, run, close } = buildTools('maven');
test.after.always(close);
const at = (file) => `my clone/${file}`;
const clone = outer.at(at(''));
const mavens = {
  3.8: (rest) => rest,
  3.9: (rest) => pathWithMaven('3.9.16', rest),
  4: (rest) => pathWithMaven('4.0.0-rc-5', rest),
};
const mvn = (line, args, PATH = process.env.PATH) =>
  run(clone, ['mvn', ...args], { env: { PATH: mavens[line](PATH) } });
const cli = (args, line = '3.8') =>
  outer.run(args, { cwd: clone, env: { ...env, PATH: mavens[line](process.env.PATH) } });
const git = (cwd, ...args) =>
  execa('git', ['-c', 'user.name=test', '-c', 'user.email=test@localhost', '-c', 'commit.gpgsign=false', ...args], {
    cwd,
  });

let scope = 0;
const editStore = () => outer.edit(at(store), `"s${scope}"`, `"s${++scope}"`);

test.serial('init --vendor wires each module, dump at the top covers them, and git takes the plugin', async (t) => {
  const origin = project(t, files);
  const init = await origin.run(['init', '--vendor']);
  t.deepEqual(init.stdout.match(/(?<=Added the plugin to )\S+xml/g), ['pom.xml', 'shop/pom.xml'], init.stderr);
  const [jar] = glob.sync('.mvn/**/*.jar', { cwd: origin.dir });
  origin.write({ [jar]: 'an older build' });
  t.regex((await origin.run(['init', '--vendor'])).stdout, /Copied the plugin[\s\S]*already has the plugin/);
  origin.edit(jar.replace(/jar$/, 'pom'), '<project', '<!-- Our licence. -->\n<project');
  t.regex((await origin.run(['init', '--vendor'])).stdout, /already holds this plugin/);
  const dump = await origin.run(['dump'], { env });
  t.deepEqual(
    dump.stdout.match(/^Wrote \S+ \(\d+/gm),
    ['Wrote shared/spring-dump/store.xml (1', 'Wrote shop/spring-dump/root.xml (2'],
    dump.stderr,
  );
  for (const args of [['init'], ['add', '--all'], ['commit', '-m', 'test'], ['clone', '.', clone]])
    await git(origin.dir, ...args);
  const committed = (await git(clone, 'ls-files', '*.jar')).stdout;
  t.regex(committed, /^\.mvn\/spring-dump\/\S+\/spring-dump-maven-plugin-[\d.]+\.jar$/);
});

test.serial("with no Node, the error names downloadNode, which heeds Maven's offline mode and its proxy", async (t) => {
  const PATH = pathWithoutNode(t);
  const served = release();
  const requests = [];
  const proxy = http.createServer(({ url, headers }, response) => {
    const user = Buffer.from(headers['proxy-authorization']?.split(' ')[1] ?? '', 'base64').toString();
    if (user !== 'ann:secret') return response.writeHead(407, { 'Proxy-Authenticate': 'Basic realm="proxy"' }).end();
    requests.push(url);
    response.end(served[url.split('/').pop()]);
  });
  const root = `http://127.0.0.1:${await listen(
    t,
    http.createServer((_, response) => response.writeHead(403).end()),
  )}/dist`;
  outer.write({
    'settings.xml': `<settings><proxies><proxy><protocol>http</protocol><host>127.0.0.1</host><port>${await listen(t, proxy)}</port>
      <username>ann</username><password>secret</password><nonProxyHosts>*.org</nonProxyHosts></proxy></proxies></settings>`,
  });
  const download = ['-N', 'spring-dump:diff', '-s', outer.at('settings.xml'), `-Dspring-dump.nodeDownloadRoot=${root}`];

  t.regex((await mvn('4', ['verify'], PATH)).all, /could not do its job[\s\S]*-Dspring-dump\.downloadNode/);
  t.regex(
    (await mvn('4', [...download, '-Dspring-dump.downloadNode', '--offline'], PATH)).all,
    /could not do its job[\s\S]*offline/,
  );
  t.deepEqual(requests, []);
  const { exitCode, all } = await mvn('4', [...download, '-Dspring-dump.downloadNode'], PATH);
  t.is(exitCode, 0, all);
  t.true(requests.includes(`${root}/${pinnedVersion}/SHASUMS256.txt`));
});

for (const line of ['3.8', '3.9', '4']) {
  test.serial(
    `Maven ${line} with no Node on PATH: verify passes, fails after an edit, and one command accepts it`,
    async (t) => {
      const PATH = pathWithoutNode(t);
      const download = ['-Dspring-dump.downloadNode', `-Dspring-dump.nodeDownloadRoot=${(await nodeMirror(t)).url}`];
      const build = (...args) => mvn(line, [...args, ...download], PATH);
      const passed = await build('verify');
      t.is(passed.exitCode, 0, passed.all);
      t.is(passed.all.match(/\(default-resources\) @ shop/g).length, 1);
      t.notRegex(passed.all, />>>/);
      t.regex(passed.all, /root: no change/i);

      editStore();
      // Only shared is built here, so the command has to add the module that uses it.
      const failed = await build('verify', ...(line === '3.9' ? ['-pl', ':shared'] : []));
      t.regex(failed.all, /The beans differ from the snapshot/);
      const accept = /mvn (spring-dump:dump.*)/.exec(failed.all)[1].split(' ');
      t.is((await mvn(line, accept, PATH)).exitCode, 0);
      for (const file of ['shared/spring-dump/store.xml', 'shop/spring-dump/root.xml']) {
        t.true(outer.read(at(file)).includes(`"s${scope}"`), file);
      }
    },
  );
}

test.serial('verify starts Node once a module, and the goals help, explain, doctor and diff need no npx', async (t) => {
  outer.write({ node: `#!/bin/sh\necho "$1" >> "${outer.at('starts')}"\nexec "${process.execPath}" "$@"\n` });
  fs.chmodSync(outer.at('node'), 0o755);
  outer.write({ [at('shop/web/WEB-INF/unused.xml')]: beans('<bean id="unused" class="java.util.Date"/>') });
  t.teardown(() => fs.rmSync(outer.at(at('shop/web/WEB-INF/unused.xml'))));
  const args = ['verify', `-Dspring-dump.node=${outer.at('node')}`];
  // Classes that another build compiled are no reason to compile again.
  fs.rmSync(outer.at(at('shared/target/spring-dump/compiled.json')));
  t.notRegex((await mvn('3.9', args)).all, />>>/);
  outer.write({ starts: '' });
  const verify = await mvn('3.9', args);
  t.is(verify.exitCode, 0, verify.all);
  t.is(outer.read('starts').match(/\.js$/gm).length, 3);
  t.regex(verify.all, /@ shared ---\s+\[INFO\] Nothing that the last check read has changed/);
  t.deepEqual(verify.all.match(/^\S+(?= .*no context loads)/gm), ['[WARNING]']);

  const goals = ['help', 'explain', 'doctor', 'diff'].map((goal) => `spring-dump:${goal}`);
  const { exitCode, all } = await mvn('3.9', [...goals, '-Dspring-dump.target=aisles']);
  t.is(exitCode, 0, all);
  t.regex(all, /spring-dump:explain\s+(\[INFO\]\s+)?Compiles the module/);
  t.regex(all, /aisles[\s\S]*util:list/);
  t.regex(all, /Namespaces in use/);
  t.regex(all, /scope changed\n.*"s0"\n.*"s3"/);
});

test.serial('at the top, the CLI gives one report for all modules', async (t) => {
  const diff = await cli(['diff', '--since', 'HEAD', '--format', 'json', '--context', 'shop/root']);
  t.deepEqual(
    JSON.parse(diff.stdout).contexts.map(({ name, status }) => `${name} ${status}`),
    ['shop/root failed'],
  );
  t.notRegex(diff.stderr, /Asking Maven/);
  t.regex((await cli(['diff', '--since', 'HEAD', '--context', 'shop/rot'])).stderr, /Did you mean "shop\/root"/);

  const explained = JSON.parse((await cli(['explain', 'store', '--format', 'json'])).stdout);
  t.deepEqual(
    explained.beans.map(({ context }) => context),
    ['shared/store', 'shop/root'],
  );
  const examined = JSON.parse((await cli(['doctor', '--format', 'json'])).stdout);
  t.deepEqual(
    examined.contexts.map(({ name }) => name),
    ['shared/store', 'shop/root'],
  );
  t.is((await cli(['doc', '--out', 'target/site'])).exitCode, 0);
  const links = outer.read(at('target/site/index.html')).match(/(?<=href=")[^"]+/g);
  t.deepEqual(
    links.filter((link) => outer.exists(at(`target/site/${link}`))),
    ['shared/index.html', 'shop/index.html'],
  );

  // Maven 4 still has the jar that it made of shared, and the module has lost its last context.
  fs.rmSync(outer.at(at(store)));
  fs.rmSync(outer.at(at('shared/target/classes/parts')), { recursive: true });
  const checked = await cli(['check', '--format', 'json'], '4');
  t.is(checked.exitCode, 1, checked.stderr);
  t.deepEqual(
    JSON.parse(checked.stdout).contexts.map(({ name, status }) => `${name} ${status}`),
    ['shared/store obsolete', 'shop/root failed'],
  );
});
