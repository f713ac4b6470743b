import fs from 'node:fs';
import test from 'ava';
import { buildTools } from '../support/builds.js';
import { beans } from '../support/project.js';
import { needing } from '../support/system.js';
import { editForNow, gradleFiles, sharedProject } from './fixture.js';
import { releasedGradleFiles } from './released-gradle.js';
import { story } from './story.js';

const gradleTest = needing('gradle', test.serial);
// The story looks for the plugin's repository and for Spring's version in one file.
const shop = sharedProject(test, {
  ...gradleFiles,
  'settings.gradle': `${gradleFiles['settings.gradle']}gradle.ext.spring = '7.0.11'\n`,
  'build.gradle': gradleFiles['build.gradle'].replace("'7.0.11'", 'gradle.spring'),
});
const released = sharedProject(test, releasedGradleFiles);
const { env, run, close } = buildTools('gradle');
test.after.always(close);
const gradle = (...args) => run(shop.dir, ['gradle', ...args]);
const tasks = { dump: 'springDump', check: 'springDumpCheck', doc: 'springDumpDoc' };

story(gradleTest, shop, {
  env,
  run,
  build: (goals, ...args) => gradle(...[goals].flat().map((goal) => tasks[goal]), ...args),
  buildFile: 'settings.gradle',
  buildFolder: 'build',
  accept: 'gradle springDump',
  flag: '-P',
});

gradleTest('check runs the check, after a dump in the same build, and then it is up to date', async (t) => {
  const first = await gradle(':web:check', ':web:springDump', '--build-cache');
  t.is(first.exitCode, 0, first.all);
  t.regex(first.all, /:web:springDump\n[\s\S]*:web:springDumpCheck\n/);
  t.regex((await gradle(':web:check')).all, /:web:springDumpCheck UP-TO-DATE/);
});

gradleTest('another checkout takes the check from the build cache', async (t) => {
  const other = shop.at('../other');
  fs.cpSync(shop.dir, other, { recursive: true, filter: (file) => !/[\\/](build|\.gradle)$/.test(file) });
  const { all } = await run(other, ['gradle', ':web:springDumpCheck', '--build-cache']);
  t.regex(all, /:web:springDumpCheck FROM-CACHE/);
  t.true(fs.existsSync(`${other}/web/build/spring-dump/reports/check.json`));
});

gradleTest('the check is not up to date after an edit to a file that only the config leads to', async (t) => {
  editForNow(t, shop, 'lib/build.gradle', 'dependencies', "springDump { config = 'etc/beans.json' }\ndependencies");
  shop.write({
    'lib/etc/beans.json': { contexts: { jobs: { files: ['jobs.xml'] } } },
    'lib/etc/jobs.xml': beans('<import resource="../../outside.xml"/>'),
    'outside.xml': beans('<bean id="job" class="a.Nightly"/>'),
  });
  const first = await gradle(':lib:springDump', ':lib:springDumpCheck', '--build-cache');
  t.is(first.exitCode, 0, first.all);
  shop.edit('outside.xml', 'Nightly', 'Hourly');
  t.regex((await gradle(':lib:springDumpCheck', '--build-cache')).all, /The beans differ[\s\S]*a\.Hourly/);
});

gradleTest("the first release's wiring and snapshot pass, and the other tasks take properties", async (t) => {
  const tasks = [
    'springDumpCheck',
    'springDumpHelp',
    'springDumpDoctor',
    'springDumpExplain',
    '-Pspring-dump.target=shop',
  ];
  const { exitCode, all } = await run(released.dir, ['gradle', ...tasks]);
  t.is(exitCode, 0, all);
  t.deepEqual(
    all.split(':app:springDumpDoctor').map((part) => part.match(/warning incomplete:/g).length),
    [1, 1],
  );
  t.is(all.match(/nodeDownloadRoot/g).length, 1);
  t.regex(all, /Namespaces in use[\s\S]*<bean id="shop"/);
});
