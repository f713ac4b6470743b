import test from 'ava';
import { execa } from 'execa';
import { beans, classpathOf, jars, project } from '../../../../test/support/project.js';

const app = (value = '1') =>
  beans(`<bean id="a" class="A" p:v="${value}"/>\n<util:list id="l"><value>x</value></util:list>`);
const configured = (t, config = {}, files = {}) =>
  project(t, {
    '.spring-dumprc.json': { classpath: jars('spring-6.2'), contexts: { root: { files: ['app.xml'] } }, ...config },
    'app.xml': app(),
    ...files,
  });
const ids = (xml) => [...xml.matchAll(/<bean id="(.*?)"/g)].map(([, id]) => id);

test('check fails with no snapshot, passes after dump, and fails after an edit', async (t) => {
  const shop = configured(t);
  t.like(await shop.run(['check']), { exitCode: 1, stderr: '' });
  t.false(shop.exists('spring-dump'));
  t.like(await shop.run(['dump']), { exitCode: 0, stdout: 'Wrote spring-dump/root.xml (2 beans)\n' });
  t.is((await shop.run(['expand'])).stdout, shop.read('spring-dump/root.xml'));
  shop.write({ 'spring-dump/root.xml': `\ufeff${shop.read('spring-dump/root.xml').replaceAll('\n', '\r\n')}` });
  t.like(await shop.run(['check']), { exitCode: 0, stdout: 'root: no changes (spring-dump/root.xml)\n' });
  shop.write({ 'app.xml': app('2') });
  const { exitCode, stdout } = await shop.run(['check', '--property', "k=it's", '--format', 'text', '--verbose']);
  t.is(exitCode, 1);
  t.regex(stdout, /<bean> app.xml:2\n +fail +a: property v changed\n +- "1"\n +\+ "2"/);
  t.true(stdout.endsWith(`spring-dump dump --property 'k=it'\\''s'\n`));
});

test('a snapshot in one style passes a check in another', async (t) => {
  const shop = configured(t);
  for (const style of ['compact', 'dtd']) {
    await shop.run(['dump', '--style', style]);
    t.regex(shop.read('spring-dump/root.xml'), style === 'dtd' ? /DOCTYPE/ : /p:v="1"/);
    t.is((await shop.run(['check'])).exitCode, 0);
  }
});

test('contexts have their own profiles and properties, and flags win', async (t) => {
  const contexts = {
    root: { files: ['app.xml'], profiles: ['jdbc'], properties: { env: 'prod' } },
    web: { files: ['**/*-servlet.xml'], parent: 'root' },
  };
  const shop = configured(
    t,
    { contexts },
    {
      'app.xml': beans('<import resource="${env}.xml"/><beans profile="jdbc"><bean id="jdbc" class="A"/></beans>'),
      'prod.xml': beans('<bean id="prod" class="A"/>'),
      'test.xml': beans('<bean id="test" class="A"/>'),
      'web/b-servlet.xml': beans('<bean id="view" class="Second"/>'),
      'web/a-servlet.xml': beans('<bean id="view" class="First"/>'),
    },
  );
  await shop.run(['dump'], { cwd: shop.at('web'), env: { env: 'test' } });
  t.deepEqual(ids(shop.read('spring-dump/root.xml')), ['jdbc', 'prod']);
  t.regex(shop.read('spring-dump/web.xml'), /Second/);
  t.deepEqual(
    ids((await shop.run(['expand', '--context', 'root', '--profile', 'jpa', '--property', 'env=test'])).stdout),
    ['test'],
  );
  t.regex((await shop.run(['expand'])).stderr, /several-contexts/);
  t.regex((await shop.run(['check', '--context', 'rot'])).stderr, /Did you mean "root"/);
});

test('with no classpath, expand keeps unknown tags, and dump needs keepUnexpanded', async (t) => {
  const shop = configured(t, { classpath: undefined }, { 'app.xml': beans('<security:http pattern="/a"/>') });
  const { exitCode, stdout, stderr } = await shop.run(['expand'], { env: { PATH: '', JAVA_HOME: '' } });
  t.is(exitCode, 0);
  t.regex(stdout, /<security:http pattern="\/a"\/>/);
  t.regex(stderr, /^app.xml:2:1 warning/);
  for (const command of ['dump', 'check']) t.regex((await shop.run([command])).stderr, /error no-classpath/);
  await shop.run(['dump', '--keep-unexpanded']);
  t.is((await shop.run(['check', '--keep-unexpanded'])).exitCode, 0);
  shop.edit('app.xml', '/a"', '/b"');
  t.is((await shop.run(['check', '--keep-unexpanded'])).exitCode, 1);
});

test('auto says which engine it took, and a missing Java is exit 2', async (t) => {
  const shop = project(t, { 'app.xml': app() });
  const expand = (set, env) => shop.run(['expand', 'app.xml', '--verbose', '--classpath', classpathOf(set)], { env });
  const noJava = { PATH: '', JAVA_HOME: '' };
  const [native, jvm, failed] = [
    await expand('spring-6.2', noJava),
    await expand('spring-4.3'),
    await expand('spring-4.3', noJava),
  ];
  t.regex(native.stderr, /^app: native engine, since .*6\.2\.19/);
  t.regex(jvm.stderr, /^app: jvm engine, since .*4\.3\.30/);
  t.is(jvm.stdout, native.stdout);
  t.is(failed.exitCode, 2);
  t.regex(failed.stderr, /error no-java/);
});

test('several reports in one run, and none left from an earlier one', async (t) => {
  const shop = configured(
    t,
    { classpath: ['target/classes', ...jars('spring-6.2')], contexts: { root: { files: ['classpath:app.xml'] } } },
    { 'target/classes/app.xml': app() },
  );
  await shop.run(['dump']);
  shop.write({ 'target/classes/app.xml': app('2'), 'src/main/resources/app.xml': app('2') });
  const formats = ['--format', 'json', '--format', 'junit=out/a.xml', '--format=markdown=out/a.md'];
  const { exitCode, stdout } = await shop.run(['check', ...formats]);
  t.is(exitCode, 1);
  t.deepEqual(JSON.parse(stdout).contexts[0].changes[0].source, { file: 'src/main/resources/app.xml', line: 2 });
  t.regex(shop.read('out/a.xml'), /failures="1"/);
  t.regex(shop.read('out/a.md'), /`src\/main\/resources\/app.xml:2`/);
  shop.write({ 'target/classes/app.xml': '<beans' });
  t.like(await shop.run(['check', ...formats]), { exitCode: 2, stdout: '' });
  t.false(shop.exists('out/a.xml'));
});

test('mask, exclude, order and rules reach the snapshot and the check', async (t) => {
  const source = (...order) =>
    beans(order.map((id) => `<bean id="${id}" class="A" p:password="s3cret" p:v="${id}"/>`).join('\n'));
  const shop = configured(t, {}, { 'app.xml': source('z', 'a', 'tmp') });
  t.regex((await shop.run(['dump'])).stderr, /app.xml:2:1 warning literal-secret/);
  const rules = [{ bean: 'nothing', level: 'ignore' }];
  shop.edit(
    '.spring-dumprc.json',
    '{',
    JSON.stringify({ mask: ['password'], exclude: ['tmp'], order: 'registration', rules }).replace(/}$/, ','),
  );
  const stale = await shop.run(['check']);
  t.regex(stale.stderr, /unmasked-snapshot[\s\S]*unused-rule/);
  t.notRegex(stale.stdout + stale.stderr, /s3cret/);
  t.is((await shop.run(['dump'])).stderr, '');
  t.deepEqual(ids(shop.read('spring-dump/root.xml')), ['z', 'a']);
  t.notRegex(shop.read('spring-dump/root.xml'), /s3cret/);
  shop.write({ 'app.xml': source('a', 'z') });
  t.regex((await shop.run(['check'])).stdout, /1 failing change[\s\S]* moved/);
});

test('diff takes context files and dumps', async (t) => {
  const shop = configured(t, {}, { 'new.xml': app('2') });
  await shop.run(['dump']);
  t.is((await shop.run(['diff', 'spring-dump/root.xml', 'app.xml'])).exitCode, 0);
  const { exitCode, stdout } = await shop.run(['diff', 'app.xml', 'new.xml']);
  t.is(exitCode, 1);
  t.regex(stdout, /new.xml:2\n +fail +a: property v changed/);
  t.is((await shop.run(['diff', 'app.xml'])).exitCode, 2);
});

test('diff --since needs no classpath, no sources and no Java', async (t) => {
  const shop = configured(t);
  const git = (...args) =>
    execa('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], { cwd: shop.dir });
  await shop.run(['dump']);
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'first']]) await git(...args);
  shop.write({ '.spring-dumprc.json': { classpath: ['absent.jar'] }, 'app.xml': '', 'pom.xml': '' });
  t.is((await shop.run(['diff', '--since', 'HEAD'])).exitCode, 0);
  shop.write({ 'spring-dump/web.xml': shop.read('spring-dump/root.xml') });
  shop.edit('spring-dump/root.xml', '<value>x', '<value>y');
  const { exitCode, stdout } = await shop.run(['diff', '--since', 'HEAD', '--format', 'json']);
  t.is(exitCode, 1);
  t.like(JSON.parse(stdout).contexts, [
    { name: 'root', changes: [{ bean: 'l', path: 'sourceList[0]', tag: 'util:list' }] },
    { name: 'web', changes: [{ change: 'added' }, { change: 'added' }] },
  ]);
  for (const ref of ['nope', '--output=x'])
    t.regex((await shop.run(['diff', `--since=${ref}`])).stderr, /^error bad-ref/);
});

test('bad usage is exit 2, with no stack trace', async (t) => {
  const shop = project(t);
  const usages = [
    [],
    ['chek'],
    ['check'],
    ['check', '--engine', 'x'],
    ['check', '--format', 'x'],
    ['expand', 'absent.xml'],
    ['dump', '--config', 'x'],
  ];
  for (const args of usages) {
    const { exitCode, stdout, stderr } = await shop.run(args);
    t.deepEqual({ args, exitCode, stdout }, { args, exitCode: 2, stdout: '' });
    t.notRegex(stderr, /\n +at |internal-error/);
  }
  t.is((await shop.run(['check', '--if-present'])).exitCode, 0);
  t.regex((await shop.run(['--version'])).stdout, /^\d+\.\d+\.\d+\n$/);
});
