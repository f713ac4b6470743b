import test from 'ava';
import { beans, classpathOf, project } from '../../../../test/support/project.js';

const webInf = 'src/main/webapp/WEB-INF';
const parameter = (name, value) =>
  `<context-param><param-name>${name}</param-name><param-value>${value}</param-value></context-param>`;
const classpath = ['--classpath', classpathOf('spring-6.2')];

async function initialised(t, files) {
  const shop = project(t, files);
  t.is((await shop.run(['init', ...classpath])).exitCode, 0);
  const dumped = await shop.run(['dump']);
  t.is(dumped.exitCode, 0, dumped.stderr);
  return shop;
}

test('after init, a web.xml that declares other contexts stops the check until the config follows', async (t) => {
  const shop = await initialised(t, {
    [`${webInf}/web.xml`]: `<web-app>${parameter('contextConfigLocation', '/WEB-INF/a.xml')}${parameter('theme', 'dark')}</web-app>`,
    [`${webInf}/a.xml`]: beans('<bean id="a" class="A"/>'),
    [`${webInf}/b.xml`]: beans('<bean id="b" class="B"/>'),
  });
  shop.edit(`${webInf}/web.xml`, 'dark', 'light');
  shop.edit('.spring-dumprc.json', '"files"', '"profiles": ["own"], "files"');
  const checked = await shop.run(['check']);
  t.is(checked.exitCode, 0);
  t.deepEqual(checked.stderr.match(/(warning|error) .*?,/g), [`warning incomplete: no context loads ${webInf}/b.xml,`]);

  shop.edit(`${webInf}/web.xml`, 'a.xml', 'b.xml');
  const { exitCode, stderr } = await shop.run(['check']);
  t.is(exitCode, 2);
  t.regex(stderr, /^\.spring-dumprc\.json:\d+:\d+ error stale-config: .*\n.*Found context root.*b\.xml/);

  shop.edit('.spring-dumprc.json', 'INF/a.xml', 'INF/b.xml');
  shop.edit(
    '.spring-dumprc.json',
    JSON.parse(shop.read('.spring-dumprc.json')).discovered,
    /to "(\w+)"/.exec(stderr)[1],
  );
  t.is((await shop.run(['check'])).exitCode, 1);
});

test('after init, a new file stops the check unless a context imports it', async (t) => {
  const shop = await initialised(t, { 'src/main/resources/app.xml': beans('') });
  shop.write({ 'src/main/resources/jobs.xml': beans('<bean id="job" class="Job"/>') });
  t.regex((await shop.run(['check'])).stderr, /stale-config/);
  shop.write({ 'src/main/resources/app.xml': beans('<import resource="jobs.xml"/>') });
  t.like(await shop.run(['check']), { exitCode: 1, stderr: '' });
});

test("a pattern of web.xml's that matches nothing is a warning, nothing for classpath*:, and an error as the only location", async (t) => {
  const locations = '/WEB-INF/a.xml classpath*:none/*.xml /WEB-INF/more-*.xml';
  const shop = project(t, {
    [`${webInf}/web.xml`]: `<web-app>${parameter('contextConfigLocation', locations)}</web-app>`,
    [`${webInf}/a.xml`]: beans('<bean id="a" class="A"/>'),
  });
  const { exitCode, stderr } = await shop.run(['dump', ...classpath]);
  t.is(exitCode, 0);
  t.is(
    stderr.match(/warning missing-file: .*/g).join(),
    'warning missing-file: no file matches src/main/webapp/WEB-INF/more-*.xml',
  );
  await shop.run(['init', ...classpath]);
  t.is((await shop.run(['check'])).exitCode, 0);
  shop.write({ '.spring-dumprc.json': {} });
  shop.edit(`${webInf}/web.xml`, '/WEB-INF/a.xml', '');
  t.is((await shop.run(['check', ...classpath])).exitCode, 2);
});

test("init and later runs take the POM's webapp folder, and a change in its web.xml stops the check", async (t) => {
  const shop = await initialised(t, {
    'pom.xml': `<project><build><plugins><plugin><artifactId>maven-war-plugin</artifactId>
      <configuration><warSourceDirectory>\${basedir}/web</warSourceDirectory></configuration></plugin></plugins></build></project>`,
    'web/WEB-INF/web.xml': `<web-app>${parameter('contextConfigLocation', '/WEB-INF/a.xml')}</web-app>`,
    'web/WEB-INF/a.xml': beans('<bean id="a" class="A"/>'),
  });
  t.deepEqual(JSON.parse(shop.read('.spring-dumprc.json')).contexts.root.files, ['web/WEB-INF/a.xml']);
  shop.edit('web/WEB-INF/web.xml', 'a.xml', 'a.xml /WEB-INF/b.xml');
  t.regex((await shop.run(['check'])).stderr, /stale-config/);
});
