import fs from 'node:fs';
import http from 'node:http';
import test from 'ava';
import { compileInto, shopWith } from '../../../../test/support/compile.js';
import { beans, classpathOf, project } from '../../../../test/support/project.js';

const app = 'src/main/resources/app.xml';
const snapshot = 'spring-dump/app.xml';
const scan = '<context:component-scan base-package="shop"/>';
const config = (method) => `@Configuration public class Config { @Bean public Thread ${method}() { return null; } }`;
const processor = (body) => `public class Hook implements BeanFactoryPostProcessor {
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) { ${body} } }`;

test('mappers are in a first snapshot, and replacing one fails the check', async (t) => {
  const scanner = '<bean class="org.mybatis.spring.mapper.MapperScannerConfigurer" p:basePackage="shop"/>';
  const shop = await shopWith(t, scanner, ['public interface Invoices { int count(); }'], 'app-jpetstore');
  t.notRegex((await shop.cli('dump')).stderr, /warning/);
  t.regex(shop.read(snapshot), /<\?spring-dump format="1" stage="processed"\?>.*<bean id="invoices"/s);
  t.like(await shop.cli('check'), { exitCode: 0 });
  fs.rmSync(shop.at('classes'), { recursive: true });
  await compileInto(shop, ['public interface Bills { int count(); }']);
  const { exitCode, stdout } = await shop.cli('check');
  t.is(exitCode, 1);
  t.regex(stdout, /invoices removed/);
});

test('plain XML stays parsed, and needs no Java', async (t) => {
  const xml = '<context:annotation-config/><context:property-placeholder/><bean id="a" class="java.util.ArrayList"/>';
  const shop = project(t, { [app]: beans(xml) });
  const { exitCode, stderr } = await shop.run(['dump', '--classpath', classpathOf('spring-6.2'), '--java', './none']);
  t.is(exitCode, 0);
  t.notRegex(stderr, /warning/);
  t.regex(shop.read(snapshot), /<\?spring-dump format="1"\?>/);
});

test('components that processing adds nothing to stay parsed, with no warning', async (t) => {
  const shop = await shopWith(t, scan, ['@Component public class Clock {}']);
  t.notRegex((await shop.cli('dump')).stderr, /warning/);
  t.notRegex(shop.read(snapshot), /stage=/);
});

test('a parsed snapshot keeps its stage, is told how to move on, and then keeps the new one', async (t) => {
  const shop = await shopWith(t, scan, [config('worker')]);
  await shop.cli('dump', '--stage', 'parsed');
  const parsed = shop.read(snapshot);
  t.regex(parsed, /<\?spring-dump format="1"\?>/);
  for (const command of ['dump', 'check', 'doctor']) {
    const { exitCode, all } = await shop.cli(command).then((r) => ({ ...r, all: r.stdout + r.stderr }));
    t.is(exitCode, 0);
    t.regex(
      all,
      /warning incomplete: the configuration class shop\.Config was not read.*\n.* run: .*spring-dump dump .* --upgrade\n/,
    );
  }
  t.is(shop.read(snapshot), parsed);
  await shop.cli('dump', '--upgrade');
  t.regex(shop.read(snapshot), /<bean id="worker"/);
  const { exitCode, stderr } = await shop.cli('check');
  t.is(exitCode, 0);
  t.notRegex(stderr, /warning/);
});

test('a listed context is parsed until dump --upgrade gives it a stage, and the comments stay', async (t) => {
  const shop = await shopWith(t, scan, [config('worker')]);
  shop.write({
    '.spring-dumprc.json': `{\n  // Ours.\n  "contexts": { "app": { "files": ["${app}"], "mask": ["pin"] } }\n}\n`,
  });
  t.regex((await shop.cli('dump')).stderr, /incomplete/);
  t.notRegex(shop.read(snapshot), /worker/);
  t.notRegex((await shop.cli('dump', '--upgrade')).stderr, /warning/);
  t.regex(shop.read('.spring-dumprc.json'), /\/\/ Ours.*"pin".*"stage": "processed"/s);
  t.regex(shop.read(snapshot), /worker/);
  t.regex((await shop.cli('check', '--stage', 'parsed')).stderr, /warning stage-mismatch/);
});

test('dump falls back to the parsed stage and says why, and check never does', async (t) => {
  const shop = await shopWith(t, '<bean class="shop.Hook"/>', [processor('')]);
  await shop.cli('dump');
  await compileInto(shop, [processor('throw new IllegalStateException("no licence");')]);
  t.is((await shop.cli('check')).exitCode, 2);
  const { exitCode, stderr } = await shop.cli('dump', '--upgrade');
  t.is(exitCode, 0);
  t.regex(
    stderr,
    /app\.xml:2:1 warning stage-fallback: .*no licence.*warning incomplete: the post-processor shop\.Hook/s,
  );
  t.notRegex(shop.read(snapshot), /stage=/);
});

test('a stage that was chosen by default may not connect, unless the config allows it', async (t) => {
  let requests = 0;
  const server = http.createServer((_, response) => response.end(String(++requests)));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.teardown(() => server.close());
  const call = `try { new java.net.URL("http://127.0.0.1:${server.address().port}/").openStream().close(); }
    catch (java.io.IOException e) { throw new IllegalStateException(e); }`;
  const shop = await shopWith(t, '<bean class="shop.Hook"/>', [processor(call)]);
  t.regex((await shop.cli('dump')).stderr, /stage-fallback.*\(network\)/);
  t.is(requests, 0);
  shop.write({ '.spring-dumprc.json': { network: true } });
  t.regex((await shop.cli('dump', '--upgrade')).stderr, /warning network/);
  t.true(requests > 0);
  t.regex(shop.read(snapshot), /stage="processed"/);
});

test('a component that is scanned and declared leads to the processed stage', async (t) => {
  const shop = await shopWith(t, `<bean id="spare" class="shop.Clock"/>${scan}`, ['@Component public class Clock {}']);
  t.regex((await shop.cli('dump', '--stage', 'parsed')).stderr, /incomplete: shop\.Clock is both scanned and declared/);
  const older = ['--classpath', classpathOf('spring-5.3', shop.at('classes'))];
  t.notRegex((await shop.run(['check', ...older])).stderr, /incomplete/);
  await shop.run(['dump', '--upgrade', ...older]);
  t.regex(shop.read(snapshot), /stage="processed".*<bean id="clock"/s);
});

test('beans that an upgrade moves to a post-processor are not called removed', async (t) => {
  const namespace = 'http://www.springframework.org/schema/integration';
  const xml = beans('<int:channel id="orders"/>', `xmlns:int="${namespace}"`).replace(
    'xsi:schemaLocation="',
    `$&${namespace} ${namespace}/spring-integration.xsd `,
  );
  const shop = project(t, { [app]: xml });
  const [old, now] = ['integration-4.3', 'integration-5.5'].map((set) => ['--classpath', classpathOf(set)]);
  await shop.run(['dump', ...old, '--stage', 'parsed']);
  const parsed = (await shop.run(['check', ...now])).stdout;
  t.regex(parsed, /messageBuilderFactory removed\n.*\n +a post-processor that did not run may add it/);
  t.deepEqual(parsed.match(/(?<=^ {2})<\S+ .*/gm), [`<int:channel> ${app}:2`]);
  await shop.run(['dump', ...old, '--upgrade']);
  const { exitCode, stdout } = await shop.run(['check', ...now]);
  t.is(exitCode, 1);
  t.notRegex(stdout, /messageBuilderFactory removed/);
});

test('init writes each stage, and a context for each profile that expands', async (t) => {
  const blocks = `<beans profile="live,test"><bean id="store" class="java.util.HashMap"/></beans>
    <beans profile="live"><bean id="mail" class="java.util.HashMap"/></beans>
    <beans profile="broken"><import resource="gone.xml"/></beans>`;
  const shop = await shopWith(t, scan + blocks, [config('worker')]);
  t.regex((await shop.cli('init')).stdout, /Left out the context app-broken/);
  const stage = { files: [app], stage: 'processed', network: false };
  t.deepEqual(JSON.parse(shop.read('.spring-dumprc.json')).contexts, {
    app: stage,
    'app-live': { ...stage, profiles: ['live'] },
  });
  t.deepEqual((await shop.run(['dump'])).stderr.match(/incomplete: .*/g), [
    'incomplete: no context has the profile broken, so the snapshots lack its beans',
  ]);
  t.regex(shop.read('spring-dump/app-live.xml'), /id="store".*id="worker"/s);
});
