import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { execa } from 'execa';
import { buildTools } from '../support/builds.js';
import { beans, classpathOf, project, root } from '../support/project.js';
import { commandPath } from '../support/system.js';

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

async function useInstalled(t, { dir, read, exists }) {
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
  const maven = await run(dir, ['mvn', 'spring-dump:dump']);
  t.regex(maven.all, /Downloaded from spring-dump: file:.*node_modules.*spring-dump-maven-plugin.*\.jar/);
  t.is(read('spring-dump/app.xml').trimEnd(), stdout);
  t.true(exists('node_modules/spring-dump/dist/repository/io/github/springdump/io.github.springdump.gradle.plugin'));
  t.regex(read('node_modules/spring-dump/dist/THIRD-PARTY-NOTICES.txt'), /@xmldom\/xmldom \d/);
}

test.serial('from npm pack: both engines, the typed API and the Maven plugin', async (t) => {
  const consumer = project(t, application);
  // npm runs `prepare` even under --ignore-scripts, and other tests are using dist, so a copy is packed.
  const { scripts, workspaces, ...manifest } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const staged = project(t, { 'package.json': manifest });
  for (const name of manifest.files) fs.cpSync(path.join(root, name), staged.at(name), { recursive: true });
  const { stdout } = await npm(staged.dir, ['pack', '--json']);
  await npm(consumer.dir, ['install', '--save-dev', staged.at(JSON.parse(stdout)[0].filename)]);
  t.deepEqual(
    fs.readdirSync(consumer.at('node_modules')).filter((name) => !name.startsWith('.')),
    ['spring-dump'],
  );
  await useInstalled(t, consumer);
});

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
