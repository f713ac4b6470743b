import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { execa } from 'execa';
import { unzipSync } from 'fflate';
import { buildTools } from '../support/builds.js';
import { beans, classpathOf, project, root } from '../support/project.js';
import { commandPath } from '../support/system.js';
import { node24, pathWithMaven } from '../support/tools.js';

const application = {
  'package.json': { name: 'application', private: true, type: 'module' },
  'src/main/resources/app.xml': beans('<util:list id="names"><value>a</value></util:list>'),
  'pom.xml': `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>application</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>org.springframework</groupId><artifactId>spring-context</artifactId><version>6.2.19</version></dependency>
  </dependencies>
</project>
`,
  'use.ts': `import * as library from 'spring-dump';
type Unknown<T> = 0 extends 1 & T ? true : false;
export const typed: Unknown<(typeof library)[keyof typeof library]> = false;
// @ts-expect-error
library.noSuchExport;
`,
  'tsconfig.json': {
    compilerOptions: { strict: true, noEmit: true, module: 'NodeNext', target: 'ES2022', types: [] },
    files: ['use.ts'],
  },
};

const npm = (cwd, args, env) => execa('npm', ['--no-audit', '--no-fund', '--prefer-offline', ...args], { cwd, env });
const cli = (dir, ...args) => execa(path.join(dir, 'node_modules/.bin/spring-dump'), args, { cwd: dir });

/** A git repository with the checkout's files as they are now, committed or not. */
async function repositoryOf(t) {
  const { dir } = project(t);
  const { stdout } = await execa('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  });
  for (const file of stdout.split('\0').filter((each) => each && fs.existsSync(path.join(root, each)))) {
    fs.cpSync(path.join(root, file), path.join(dir, file));
  }
  const git = execa({ cwd: dir });
  await git`git init --quiet`;
  await git`git add --all`;
  await git`git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit --quiet --message=test`;
  return dir;
}

async function useInstalled(t, { dir, read, exists }, beforeDump) {
  const expand = (engine) =>
    cli(dir, 'expand', 'src/main/resources/app.xml', '--engine', engine, '--classpath', classpathOf('spring-6.2'));
  const { stdout } = await expand('native');
  t.regex(stdout, /ListFactoryBean/);
  t.is((await expand('jvm')).stdout, stdout);

  const probe = "console.log(Object.keys(await import('spring-dump')).length)";
  t.true(Number((await execa('node', ['--input-type=module', '--eval', probe], { cwd: dir })).stdout) > 0);
  const tsc = await execa('node', [path.join(root, 'node_modules/typescript/bin/tsc')], { cwd: dir, reject: false });
  t.is(tsc.exitCode, 0, tsc.stdout);

  await cli(dir, 'init');
  t.regex(read('pom.xml'), /basedir}\/node_modules\/spring-dump\/dist\/repository</);
  const { run, close } = buildTools('packaging');
  t.teardown(close);
  await beforeDump?.(run);
  const maven = await run(dir, ['mvn', 'spring-dump:dump']);
  t.regex(maven.all, /Downloaded from spring-dump: file:.*node_modules.*spring-dump-maven-plugin.*\.jar/);
  t.is(read('spring-dump/app.xml').trimEnd(), stdout);
  t.true(exists('node_modules/spring-dump/dist/repository/io/github/springdump/io.github.springdump.gradle.plugin'));
  t.regex(read('node_modules/spring-dump/dist/THIRD-PARTY-NOTICES.txt'), /@xmldom\/xmldom \d/);
  return run;
}

const licenceCheck = `<build><plugins><plugin>
  <groupId>com.mycila</groupId><artifactId>license-maven-plugin</artifactId><version>3.0</version>
  <configuration><header>HEADER</header><includes><include>**/*.java</include><include>**/*.xml</include></includes>
    <excludes><exclude>pom.xml</exclude><exclude>src/**</exclude></excludes></configuration>
  <executions><execution><goals><goal>check</goal></goals></execution></executions>
</plugin></plugins></build></project>`;

test.serial(
  'from npm pack: both engines, the typed API and the Maven plugin, beside a check of licences',
  async (t) => {
    const consumer = project(t, { ...application, HEADER: 'Our licence.\n' });
    consumer.edit('pom.xml', '</project>', licenceCheck);
    // Other tests are using dist, so it is not built again.
    const { stdout } = await npm(root, ['pack', '--json', '--ignore-scripts', '--pack-destination', consumer.dir]);
    const installed = await npm(consumer.dir, ['install', '--save-dev', consumer.at(JSON.parse(stdout)[0].filename)]);
    t.notRegex(installed.stderr, /script/i);
    t.deepEqual(
      fs.readdirSync(consumer.at('node_modules')).filter((name) => !name.startsWith('.')),
      ['spring-dump'],
    );
    // A colleague builds before running npm ci. Maven must not remember that the plugin was missing.
    const run = await useInstalled(t, consumer, async (run) => {
      fs.renameSync(consumer.at('node_modules'), consumer.at('away'));
      t.regex((await run(consumer.dir, ['mvn', 'compile'])).all, /spring-dump-maven-plugin.* could not be resolved/);
      fs.rmSync(consumer.at('node_modules'), { recursive: true, force: true });
      fs.renameSync(consumer.at('away'), consumer.at('node_modules'));
    });

    consumer.edit('src/main/resources/app.xml', '>a<', '>b<');
    const formatted = await run(consumer.dir, ['mvn', 'license:format', 'spring-dump:dump', 'verify']);
    t.is(formatted.exitCode, 0, formatted.all);
    t.deepEqual(formatted.all.match(/(?<=Updating license header in: ).*/g), [consumer.at('spring-dump/app.xml')]);
    t.regex(consumer.read('spring-dump/app.xml'), /Our licence\.[\s\S]*>b</);
  },
);

test.serial(
  'a POM that the first release wired still builds; init mends it for Maven 4; the plugins can be deployed',
  async (t) => {
    const consumer = project(t, {
      ...application,
      'config/jobs.xml': beans('<bean id="job" class="java.util.Date"/>'),
    });
    const old = '${project.baseUri}node_modules/spring-dump/dist/repository';
    consumer.edit(
      'pom.xml',
      '</project>',
      `<pluginRepositories><pluginRepository><id>spring-dump</id><url>${old}</url></pluginRepository></pluginRepositories>
    <build><resources><resource><directory>config</directory></resource></resources><plugins><plugin>
      <groupId>io.github.springdump</groupId><artifactId>spring-dump-maven-plugin</artifactId><version>0.1.0</version>
      <executions><execution><goals><goal>check</goal></goals></execution></executions>
    </plugin></plugins></build></project>`,
    );
    fs.cpSync(path.join(root, 'dist/repository'), consumer.at('node_modules/spring-dump/dist/repository'), {
      recursive: true,
    });
    const { env, run, close } = buildTools('packaging');
    t.teardown(close);
    const mvn = async (args, options) => {
      const { exitCode, all } = await run(consumer.dir, ['mvn', ...args], options);
      t.is(exitCode, 0, all);
      return all;
    };
    t.regex(await mvn(['spring-dump:dump', 'verify']), /Wrote spring-dump.jobs\.xml[\s\S]*jobs: no change/i);

    const team = pathToFileURL(consumer.at('team'));
    await mvn(['-f', 'node_modules/spring-dump/dist/repository/deploy.pom', `-Durl=${team}`, '-DrepositoryId=team']);
    const deployed = fs.readdirSync(consumer.at('team'), { recursive: true }).map((file) => path.basename(file));
    const endings = ['-javadoc.jar', '-sources.jar', '.jar', '.pom'];
    t.deepEqual(deployed.filter((name) => /\.(jar|pom)$/.test(name)).sort(), [
      'io.github.springdump.gradle.plugin-0.1.0.pom',
      ...['gradle', 'maven'].flatMap((tool) => endings.map((ending) => `spring-dump-${tool}-plugin-0.1.0${ending}`)),
    ]);
    const jar = (ending) =>
      `io/github/springdump/spring-dump-maven-plugin/0.1.0/spring-dump-maven-plugin-0.1.0${ending}.jar`;
    const namesIn = (ending) => Object.keys(unzipSync(fs.readFileSync(consumer.at(`team/${jar(ending)}`))));
    t.true(namesIn('-sources').includes('io/github/springdump/maven/CheckMojo.java'));
    t.true(namesIn('-javadoc').includes('io/github/springdump/maven/CheckMojo.html'));

    t.regex((await consumer.run(['init'], { env })).stdout, /Updated the plugin in pom\.xml/);
    t.deepEqual(Object.keys(JSON.parse(consumer.read('.spring-dumprc.json')).contexts), ['jobs']);
    fs.appendFileSync(consumer.at(`node_modules/spring-dump/dist/repository/${jar('')}`), 'another build');
    const maven4 = { env: { PATH: pathWithMaven('4.0.0-rc-5') } };
    t.regex(
      await mvn(['verify'], maven4),
      /\[WARNING\] Maven runs another build of this plugin[\s\S]*jobs: no change/i,
    );
  },
);

(commandPath('micromamba') ? test.serial : test.serial.skip)(
  'on Node 24 the commands give the same, and no warning',
  async (t) => {
    const shop = project(t, application);
    const flags = ['--classpath', classpathOf('spring-6.2')];
    t.is((await shop.run(['dump', ...flags])).exitCode, 0);
    const { env, close } = buildTools('packaging');
    t.teardown(close);
    const commands = [['check', '--engine', 'both', ...flags], ['doc', '--out', 'site', ...flags], ['doctor']];
    for (const args of commands) {
      const { stderr } = await execa(node24(), [path.join(root, 'dist/cli.js'), ...args], { cwd: shop.dir, env });
      t.notRegex(stderr, /warning|error/i);
    }
    t.true(shop.exists('site/index.html'));
  },
);

test.serial('from a git URL: the same', async (t) => {
  const consumer = project(t, application);
  await npm(consumer.dir, ['install', '--save-dev', `git+${pathToFileURL(await repositoryOf(t))}`]);
  await useInstalled(t, consumer);
});

test.serial('without Maven, Gradle or Java the package builds, and says what it left out', async (t) => {
  const copy = await repositoryOf(t);
  const tools = project(t, { 'app.xml': application['src/main/resources/app.xml'] });
  for (const name of ['node', 'npm', 'sh', 'env']) fs.symlinkSync(commandPath(name), tools.at(name));
  const env = { PATH: tools.dir, JAVA_HOME: undefined };
  const { stderr } = await npm(copy, ['ci', '--foreground-scripts'], env);
  t.regex(stderr, /the Maven and Gradle plugins were left out/);
  const { stdout } = await execa(path.join(copy, 'dist/cli.js'), ['expand', 'app.xml'], { cwd: tools.dir, env });
  t.regex(stdout, /ListFactoryBean/);
});
