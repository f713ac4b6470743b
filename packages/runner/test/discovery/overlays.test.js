import fs from 'node:fs';
import test from 'ava';
import { beans, classpathOf, project } from '../../../../test/support/project.js';
import { openClasspath } from '../../../core/src/classpath/open.js';
import { discoverStartedContexts, furtherSources } from '../../src/discovery/started-contexts.js';
import { archive, parameters, webInf } from './web-support.js';

const merged = 'target/spring-dump/webapp/WEB-INF';
const bean = (id) => beans(`<bean id="${id}" class="a.B"/>`);
const loading = (locations) =>
  `<web-app>${parameters('context-param', { contextConfigLocation: locations })}</web-app>`;
const base = {
  'WEB-INF/web.xml': loading('/WEB-INF/spring/*.xml classpath*:parts/*.xml'),
  'WEB-INF/spring/base.xml': bean('base'),
  'WEB-INF/spring/both.xml': bean('replaced'),
  'WEB-INF/classes/parts/inClasses.xml': bean('inClasses'),
  'WEB-INF/lib/parts-1.0.jar': archive({ 'parts/': '', 'parts/inJar.xml': bean('inJar') }),
};
const site = { [`${webInf}/spring/both.xml`]: bean('own'), 'classes/own.txt': '', 'base-1.0.war': archive(base) };
const placeOf = (shop, overlays, entries = ['classes']) => ({
  root: shop.dir,
  resourceFolders: [],
  classpath: openClasspath(entries.map(shop.at)),
  overlays,
});
const start = (place) => discoverStartedContexts(place, { network: false });

test("an overlay's web.xml, files, classes and jars count, also for a config that names the merged folder", async (t) => {
  const shop = project(t, site);
  const flags = ['--classpath', classpathOf('spring-6.2', shop.at('classes')), '--overlay', 'base-1.0.war'];
  const ids = async () => {
    const { stdout, stderr } = await shop.run(['expand', ...flags]);
    return stdout.match(/(?<=<bean id=")\w+/g) ?? stderr;
  };
  t.deepEqual(await ids(), ['base', 'inClasses', 'inJar', 'own']);

  const { 'WEB-INF/spring/base.xml': _, ...rest } = base;
  shop.write({
    '.spring-dumprc.json': { contexts: { root: { files: [`${merged}/spring/*.xml`, 'classpath*:parts/*.xml'] } } },
    [`${webInf}/spring/both.xml`]: bean('edited'),
    'base-1.0.war': archive(rest),
  });
  t.deepEqual(await ids(), ['edited', 'inClasses', 'inJar']);
});

test('the first layer that has a file wins, and no location names the overlay', async (t) => {
  const shop = project(t, { ...site, 'theme/WEB-INF/spring/base.xml': bean('theme') });
  const { contexts, gaps } = await start(placeOf(shop, ['theme', 'base-1.0.war', 'src/main/webapp']));
  t.deepEqual(contexts, { root: { files: [`${merged}/spring/*.xml`, 'classpath*:parts/*.xml'] } });
  t.deepEqual(gaps, []);
  t.regex(shop.read(`${merged}/spring/base.xml`), /"theme"/);
  t.regex(shop.read(`${merged}/spring/both.xml`), /"replaced"/);
});

test('merging again with the merged jars on the classpath keeps them', async (t) => {
  const shop = project(t, site);
  const { classpath } = await start(placeOf(shop, ['base-1.0.war']));
  const again = await start({
    ...placeOf(shop, ['base-1.0.war']),
    classpath: openClasspath([shop.at('classes'), ...classpath]),
  });
  t.deepEqual(again.classpath, classpath);
  t.true(classpath.every(fs.existsSync));
});

test('an overlay of pages alone is no source, and a missing one is an error', (t) => {
  const shop = project(t, { ...site, 'pages.war': archive({ 'index.jsp': '', 'META-INF/maven/a/b/pom.xml': '' }) });
  t.deepEqual(
    furtherSources(placeOf(shop, ['pages.war', 'base-1.0.war'])).map(({ cause }) => cause),
    ['overlay:base'],
  );
  t.regex(
    t.throws(() => furtherSources(placeOf(shop, ['gone.war']))).diagnostics[0].message,
    /no war overlay .*gone\.war/,
  );
});

test('where the merged folder differs from the war, there is a gap', async (t) => {
  const shop = project(t, {
    ...site,
    [`${webInf}/web.xml`]: loading('classpath:parts/*.xml'),
    'classes/parts/mine.xml': bean('mine'),
    'parts-2.0.jar': archive({ README: '' }),
  });
  const { gaps } = await start(placeOf(shop, ['base-1.0.war'], ['classes', 'parts-2.0.jar']));
  t.deepEqual(
    gaps.map(({ cause }) => cause),
    ['overlay:base:parts', 'overlay:classpath:parts/*.xml'],
  );
});
