import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { buildTools } from '../support/builds.js';
import { commandPath } from '../support/system.js';
import { editForNow, mavenFiles, service, sharedProject } from './fixture.js';
import { story } from './story.js';

const shop = sharedProject(test, mavenFiles);
const { env, run, close } = buildTools('maven');
test.after.always(close);
const mvn = (args, options) => run(shop.dir, ['mvn', ...args], options);
const script = (file, body) => {
  shop.write({ [file]: `#!/bin/sh\n${body}\n` });
  fs.chmodSync(shop.at(file), 0o755);
};

story(test.serial, shop, {
  env,
  run,
  build: (goals, ...args) => mvn([...[goals].flat().map((goal) => `spring-dump:${goal}`), ...args]),
  buildFile: 'pom.xml',
  buildFolder: 'target',
  accept: 'mvn spring-dump:dump',
  flag: '-D',
});

test.serial('what an earlier build left in target does not hide a change', async (t) => {
  const [pool, orders] = ['lib/src/main/resources/parts/pool.xml', 'lib/src/main/java/shop/Orders.java'];
  const app = 'web/src/main/resources/app.xml';
  t.teardown(() => shop.write({ [pool]: mavenFiles[pool], [orders]: mavenFiles[orders], [app]: mavenFiles[app] }));
  const extra = 'web/src/main/java/shop/Extra.java';
  shop.write({ [extra]: service('Extra'), 'web/src/main/java/Kept.java': 'class Kept {}' });
  t.is((await mvn(['compile'])).exitCode, 0);
  fs.rmSync(shop.at(extra));
  fs.rmSync(shop.at(pool));
  fs.rmSync(shop.at(orders));
  shop.edit(app, '</beans>', '<bean id="restored" class="a.B"/></beans>');
  fs.utimesSync(shop.at(app), 1e9, 1e9);

  const { exitCode, all } = await mvn(['spring-dump:check', '--fail-never']);
  t.is(exitCode, 0, all);
  const report = JSON.parse(shop.read('lib/target/spring-dump/reports/check.json'));
  t.is(report.contexts[0].status, 'obsolete');
  const { stdout } = await shop.run(['check', '--project', 'web', '--format', 'json'], { env });
  const changes = JSON.parse(stdout).contexts.flatMap((context) => context.changes);
  t.deepEqual(changes.map(({ bean, change }) => `${bean} ${change}`).sort(), [
    'orders removed',
    'pool removed',
    'restored added',
  ]);
});

test.serial('a source that an older file replaces is compiled again, and only then', async (t) => {
  const orders = 'lib/src/main/java/shop/Orders.java';
  t.teardown(() => shop.write({ [orders]: mavenFiles[orders] }));
  const restore = (text) => {
    shop.write({ [orders]: text });
    fs.utimesSync(shop.at(orders), 1e9, 1e9);
  };
  const compiledAt = () => fs.statSync(shop.at('lib/target/classes/shop/Orders.class')).mtimeMs;
  const lazy = service('Orders').replace('public', '@org.springframework.context.annotation.Lazy public');
  const passes = async () => {
    const { exitCode, all } = await mvn(['spring-dump:check']);
    t.is(exitCode, 0, all);
  };
  // After the test above, the compiler plugin compiles in two builds running.
  await passes();
  await passes();
  const before = compiledAt();
  await passes();
  t.is(compiledAt(), before);

  restore(lazy);
  t.regex((await mvn(['spring-dump:check'])).all, /The beans differ from the snapshot[\s\S]*orders/);
  restore(mavenFiles[orders]);
  const asked = await shop.run(['check', '--project', 'web'], { env });
  t.is(asked.exitCode, 0, asked.stdout + asked.stderr);

  // Another build compiles an edit, which is then undone from a backup.
  shop.write({ [orders]: lazy });
  t.is((await mvn(['compile'])).exitCode, 0);
  restore(mavenFiles[orders]);
  await passes();
});

test.serial('verify runs the check, in parallel, with the toolchain and a config', async (t) => {
  const jdk = path.dirname(path.dirname(fs.realpathSync(commandPath('javac'))));
  script('jdk/bin/java', `echo ran >> "${shop.at('jdk/log')}"; exec "${jdk}/bin/java" "$@"`);
  script('jdk/bin/javac', `exec "${jdk}/bin/javac" "$@"`);
  shop.write({
    'lib/.spring-dumprc.json': { engine: 'jvm' },
    'toolchains.xml': `<toolchains><toolchain><type>jdk</type><provides><version>17</version></provides>
      <configuration><jdkHome>${shop.at('jdk')}</jdkHome></configuration></toolchain></toolchains>`,
  });
  const plugins = `<plugins>
    <plugin><artifactId>maven-war-plugin</artifactId><version>3.4.0</version></plugin>
    <plugin><artifactId>maven-toolchains-plugin</artifactId><version>3.2.0</version>
      <executions><execution><goals><goal>toolchain</goal></goals></execution></executions>
      <configuration><toolchains><jdk><version>17</version></jdk></toolchains></configuration></plugin>`;
  editForNow(t, shop, 'pom.xml', '<plugins>', plugins);

  const { exitCode, all } = await mvn(['verify', '-T2', '--toolchains', 'toolchains.xml']);
  t.is(exitCode, 0, all);
  t.regex(all, /spring-dump[\w-]*:[\d.]+:check \(default\) @ web/);
  t.notRegex(all, /not marked as (@)?thread-?safe[\s\S]*io\.github\.springdump/i);
  t.regex(shop.read('jdk/log'), /ran/);

  // Here the check itself has an older source compiled, and no earlier phase runs again.
  const orders = 'lib/src/main/java/shop/Orders.java';
  editForNow(t, shop, orders, 'public', '@org.springframework.context.annotation.Lazy public');
  fs.utimesSync(shop.at(orders), 1e9, 1e9);
  const again = await mvn(['verify', '--toolchains', 'toolchains.xml']);
  t.regex(again.all, /The beans differ from the snapshot[\s\S]*orders/);
  t.is(again.all.match(/\(default-resources\) @ lib/g).length, 1);
});

test.serial("without Node on PATH, the places tried are listed, and frontend-maven-plugin's is one", async (t) => {
  script('old/node', 'echo v18.20.4');
  for (const tool of ['mvn', 'java', 'sh', 'uname', 'dirname', 'ls', 'expr', 'which', 'tr', 'readlink']) {
    fs.symlinkSync(fs.realpathSync(commandPath(tool)), shop.at(`old/${tool}`));
  }
  const check = () => run(shop.at('plain'), ['mvn', 'spring-dump:check'], { env: { PATH: shop.at('old') } });

  const { all } = await check();
  t.true(all.includes(`${shop.at('old/node')}: v18.20.4 is too old`), all);
  t.true(all.includes(`${shop.at('plain/target/node/node')}: not there`));
  t.true(all.includes(`${shop.at('.gradle/nodejs/node-v*')}: not there`));

  script('node/node', `exec "${process.execPath}" "$@"`);
  t.is((await check()).exitCode, 0);
});
