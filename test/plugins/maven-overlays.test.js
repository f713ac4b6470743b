// The judge is the war that the war plugin builds: the snapshot must hold the beans of the files that are in it.
import fs from 'node:fs';
import test from 'ava';
import { unzipSync, zipSync } from 'fflate';
import { buildTools } from '../support/builds.js';
import { beans, classpathOf } from '../support/project.js';
import { dependency, mavenFiles, modulePom, sharedProject } from './fixture.js';

const bean = (id) => beans(`<bean id="${id}" class="a.B"/>`);
const spring = 'src/main/webapp/WEB-INF/spring';
const war = (coordinates) => dependency(coordinates).replace('<scope>', '<type>war</type><scope>');
const overlay = (name, settings) =>
  `<overlay><groupId>example</groupId><artifactId>${name}</artifactId>${settings}</overlay>`;
const warModule = (
  overlays = '',
) => `<packaging>war</packaging><build><plugins><plugin><artifactId>maven-war-plugin</artifactId>
  <version>3.4.0</version><configuration><overlays>${overlays}</overlays></configuration></plugin></plugins></build>`;
const published = (name, files) => ({
  [`published/example/${name}/1/${name}-1.pom`]: `<project><modelVersion>4.0.0</modelVersion><groupId>example</groupId>
    <artifactId>${name}</artifactId><version>1</version><packaging>war</packaging></project>`,
  [`published/example/${name}/1/${name}-1.war`]: zipSync(
    Object.fromEntries(
      Object.entries(files).map(([file, id]) => [`WEB-INF/spring/${file}.xml`, Buffer.from(bean(id))]),
    ),
  ),
});
const repository = `<repositories><repository><id>published</id>
  <url>file://\${maven.multiModuleProjectDirectory}/published</url></repository></repositories>`;

const shop = sharedProject(test, {
  'pom.xml': mavenFiles['pom.xml'].replace(
    /<modules>.*<\/modules>/,
    () => `<modules><module>lib</module><module>base</module><module>site</module></modules>${repository}`,
  ),
  '.mvn/maven.config': '--lax-checksums',
  'lib/pom.xml': modulePom('lib', [dependency('org.springframework:spring-context:${spring.version}')]),
  'lib/src/main/resources/parts/lib.xml': bean('inLibrary'),
  'base/pom.xml': modulePom('base', [dependency('example:lib:1'), war('example:core:1')], warModule()),
  'base/src/main/webapp/WEB-INF/web.xml': `<web-app><context-param><param-name>contextConfigLocation</param-name>
    <param-value>/WEB-INF/spring/*.xml classpath*:parts/*.xml</param-value></context-param></web-app>`,
  'base/src/main/resources/parts/base.xml': bean('inClasses'),
  [`base/${spring}/base.xml`]: bean('base'),
  [`base/${spring}/both.xml`]: bean('replacedBySite'),
  [`base/${spring}/demo-data.xml`]: bean('excluded'),
  'site/pom.xml': modulePom(
    'site',
    [
      dependency('org.springframework:spring-context:${spring.version}'),
      ...['base', 'theme', 'extra', 'unused'].map((name) => war(`example:${name}:1`)),
    ],
    warModule(
      `${overlay('theme', '<includes><include>**/look.xml</include></includes>')}<overlay/>
      ${overlay('base', '<excludes><exclude>WEB-INF/**/demo-*.xml</exclude></excludes>')}${overlay('unused', '<skip>true</skip>')}`,
    ),
  ),
  [`site/${spring}/both.xml`]: bean('site'),
  [`site/${spring}/look.xml`]: bean('replacedByTheme'),
  ...published('core', { core: 'core', base: 'replacedByBase' }),
  ...published('theme', { look: 'theme', other: 'notIncluded' }),
  ...published('extra', { extra: 'extra' }),
  ...published('unused', { unused: 'skipped' }),
});
const { env, run, close } = buildTools('maven');
test.after.always(close);

const idsIn = (text) => (text.match(/(?<=<bean id=")\w+/g) ?? []).sort();
const textIn = (bytes) =>
  Object.entries(unzipSync(bytes, { filter: ({ name }) => /\.xml$|\/lib-1\.jar$/.test(name) }))
    .map(([name, content]) => (name.endsWith('.jar') ? textIn(content) : Buffer.from(content).toString()))
    .join('');

test('the CLI and the plugin read the overlays of a reactor and of a repository as the war plugin merges them', async (t) => {
  const asked = await shop.run(['expand', '--project', 'site'], { env });
  t.is(asked.exitCode, 0, asked.stderr);

  t.is((await shop.run(['init'], { env })).exitCode, 0);
  // The snapshots of a release that read no overlay have no stage, and keep their contexts until the upgrade.
  const old = await shop.run(['dump', '--project', 'site', '--classpath', classpathOf('spring-7.0')]);
  t.is(old.exitCode, 0, old.stderr);
  const kept = await run(shop.dir, ['mvn', 'spring-dump:dump']);
  t.regex(kept.all, /war overlay base[\s\S]*mvn spring-dump:dump -Dspring-dump\.upgrade/);
  t.deepEqual(fs.readdirSync(shop.at('site/spring-dump')).sort(), ['both.xml', 'look.xml']);

  const { exitCode, all } = await run(shop.dir, ['mvn', 'spring-dump:dump', '-Dspring-dump.upgrade', 'verify']);
  t.is(exitCode, 0, all);
  const packaged = idsIn(textIn(fs.readFileSync(shop.at('site/target/site-1.war'))));
  t.deepEqual(packaged, ['base', 'core', 'extra', 'inClasses', 'inLibrary', 'site', 'theme']);
  t.deepEqual(idsIn(shop.read('site/spring-dump/root.xml')), packaged);
  t.deepEqual(idsIn(asked.stdout), packaged);
});
