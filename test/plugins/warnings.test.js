import test from 'ava';
import { buildTools } from '../support/builds.js';
import { beans, classpathOf } from '../support/project.js';
import { needing } from '../support/system.js';
import { dependency, sharedProject } from './fixture.js';

const spring = 'org.springframework:spring-context:7.0.11';
const app = 'src/main/resources/app.xml';
const sources = {
  [app]: beans(`<bean id="pool" class="a.Pool" p:password="\${db.password}" p:size="5"/>
    <context:component-scan base-package="none" annotation-config="false"/>
    <beans profile="test"><bean id="other" class="a.Other"/></beans>`),
};
/** In place of those of `init`, which would cover the profile. */
const contexts = { app: { files: ['classpath:app.xml'] } };
const { run, close } = buildTools('warnings');
test.after.always(close);

const idsOf = (lines) => lines.flatMap((line) => /warning ([\w-]+):/.exec(line)?.[1] ?? []).sort();

const maven = sharedProject(test, {
  ...sources,
  'pom.xml': `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId><artifactId>shop</artifactId><version>1</version>
  <dependencies>${dependency(spring)}</dependencies>
  <build>
    <resources><resource><directory>src/main/resources</directory><filtering>true</filtering></resource></resources>
  </build>
</project>
`,
});

test.serial('Maven logs each warning once as its own, and no password that filtering put in', async (t) => {
  t.is((await maven.run(['init', '--classpath', classpathOf('spring-7.0')])).exitCode, 0);
  maven.write({ '.spring-dumprc.json': { contexts } });
  const mvn = async (goal, password) => {
    const { all } = await run(maven.dir, ['mvn', `spring-dump:${goal}`, `-Ddb.password=${password}`]);
    t.notRegex(all, /made-up/);
    const lines = all.split('\n');
    t.deepEqual(idsOf(lines.filter((line) => !line.startsWith('[WARNING] '))), [], all);
    return { all, ids: idsOf(lines) };
  };
  const dumped = await mvn('dump', 'made-up-one');
  t.deepEqual(dumped.ids, ['empty-scan', 'incomplete', 'literal-secret'], dumped.all);
  t.regex(dumped.all, /^\[WARNING\] src\/main\/resources\/app\.xml:2.*resource filtering put it in the snapshot/m);

  maven.write({ '.spring-dumprc.json': { contexts, rules: [{ property: 'password', level: 'warn' }] } });
  const checked = await mvn('check', 'made-up-two');
  t.deepEqual(checked.ids, ['empty-scan', 'incomplete']);
  t.regex(checked.all, /^\[WARNING\] +warn +pool: .*password.* changed/m);
  t.is(checked.all.match(/incomplete:/g).length, 1);
  t.regex(maven.read('target/spring-dump/reports/check.md'), /\[secret 1\].*\[secret 2\][\s\S]*/);
  t.notRegex(maven.read('target/spring-dump/reports/check.md'), /made-up/);
});

const gradle = sharedProject(test, {
  ...sources,
  'settings.gradle': '',
  'build.gradle': `apply plugin: 'java'\nrepositories { mavenCentral() }\ndependencies { implementation '${spring}' }\n`,
});

needing('gradle', test.serial)('Gradle logs each warning once as its own', async (t) => {
  const flags = ['--classpath', classpathOf('spring-7.0')];
  t.is((await gradle.run(['init', ...flags])).exitCode, 0);
  gradle.write({ '.spring-dumprc.json': { contexts: { app: { files: [app] } } } });
  t.is((await gradle.run(['dump', ...flags])).exitCode, 0);
  const { all, exitCode } = await run(gradle.dir, ['gradle', '--warn', 'springDumpCheck']);
  t.is(exitCode, 0, all);
  t.deepEqual(idsOf(all.split('\n')), ['empty-scan', 'incomplete']);
  t.notRegex(all, /no changes/, 'what is no warning is not logged at this level');
});
