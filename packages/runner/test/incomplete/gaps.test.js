import test from 'ava';
import { compileInto } from '../../../../test/support/compile.js';
import { beans, classpathOf, project } from '../../../../test/support/project.js';

const app = 'src/main/resources/app.xml';
const classpath = ['--classpath', classpathOf('spring-6.2')];
const live = beans(
  '<bean id="a" class="java.util.ArrayList"/>\n<beans profile="live"><bean id="b" class="java.util.HashMap"/></beans>',
);

async function causes(shop, flags = classpath) {
  await shop.run(['dump', ...flags]);
  const { stdout, stderr } = await shop.run(['check', '--format', 'json', ...flags]);
  if (!stdout) throw new Error(stderr);
  return (JSON.parse(stdout).incomplete ?? []).map(({ cause }) => cause);
}

test('a profile that no context covers is named by dump, check, doctor and each report', async (t) => {
  const shop = project(t, { [app]: live });
  const warning = /app\.xml:3:1 warning incomplete: no context has the profile live/;
  t.regex((await shop.run(['dump', ...classpath])).stderr, warning);
  t.regex((await shop.run(['doctor', ...classpath])).stdout, warning);
  const formats = ['text', 'markdown', 'json', 'sarif', 'junit', 'github'];
  const checked = await shop.run(['check', ...classpath, ...formats.map((name) => `--format=${name}=${name}.out`)]);
  t.is(checked.exitCode, 0);
  t.regex(checked.stderr, warning);
  for (const name of formats) t.regex(shop.read(`${name}.out`), /incomplete.*profile live/s, name);
});

test('the config can raise it to a failure, or dismiss one cause', async (t) => {
  const shop = project(t, { [app]: live, '.spring-dumprc.json': { incomplete: { level: 'fail' } } });
  t.is((await shop.run(['dump', ...classpath])).exitCode, 0);
  const failed = await shop.run(['check', '--format', 'junit', ...classpath]);
  t.is(failed.exitCode, 1);
  t.regex(failed.stdout, /<failure .*type="incomplete"/);
  t.is((await shop.run(['doctor', ...classpath])).exitCode, 1);
  shop.write({
    '.spring-dumprc.json': { incomplete: { level: 'fail', dismiss: { 'profile:live': 'Not deployed.' } } },
  });
  const { exitCode, stderr } = await shop.run(['check', ...classpath]);
  t.is(exitCode, 0);
  t.notRegex(stderr, /incomplete/);
});

test('the contexts that the remedies name cover a profile and a file', async (t) => {
  const contexts = { app: { files: [app] } };
  const shop = project(t, {
    [app]: live,
    'src/main/resources/jobs.xml': beans(''),
    '.spring-dumprc.json': { contexts },
  });
  t.deepEqual(await causes(shop), ['profile:live', 'file:src/main/resources/jobs.xml']);
  const { stderr } = await shop.run(['check', ...classpath]);
  for (const [, added] of stderr.matchAll(/dd (".*) under "contexts"/g))
    Object.assign(contexts, JSON.parse(`{${added}}`));
  shop.write({ '.spring-dumprc.json': { contexts } });
  t.deepEqual(await causes(shop), []);
  t.deepEqual(await causes(shop, [...classpath, '--context', 'app']), []);
});

test('negated and nested profiles count, and a file that a profile imports is not named twice', async (t) => {
  const shop = project(t, {
    [app]: beans(`<beans profile="!prod"><beans profile="inner"/></beans>
      <beans profile="prod"><beans profile="eu"><import resource="eu.xml"/></beans></beans>`),
    'src/main/resources/eu.xml': beans(''),
    '.spring-dumprc.json': { contexts: { app: { files: [app], profiles: ['prod'] } } },
  });
  t.deepEqual(await causes(shop), ['profile:!prod', 'profile:eu']);
});

test('@Profile on a scanned class or a @Bean method counts, and so does a skipped processor', async (t) => {
  const shop = project(t, {
    [app]: beans('<context:component-scan base-package="shop"/>'),
    '.spring-dumprc.json': { skipProcessors: ['Hook'] },
  });
  const compiled = await compileInto(shop, [
    '@Component @Profile("dev") public class Stub {}',
    '@Component @Profile("!dev") public class Real {}',
    '@Configuration public class Config { @Bean @Profile("a & b") Thread both() { return null; } }',
    `@Component public class Hook implements BeanFactoryPostProcessor {
      public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {} }`,
  ]);
  t.deepEqual(await causes(shop, ['--classpath', compiled]), ['processor:shop.Hook', 'profile:a & b', 'profile:dev']);
});

test("a schema's default counts where validation is off, unless the tag has the attribute", async (t) => {
  const namespace = 'http://www.springframework.org/schema/integration';
  const xml = (attributes) =>
    beans(`<int:message-history ${attributes}/>`, `xmlns:int="${namespace}"`).replace(
      'xsi:schemaLocation="',
      `$&${namespace} ${namespace}/spring-integration.xsd `,
    );
  const config = { validate: false, stage: 'parsed', incomplete: { dismiss: { 'processor:*': 'Not under test.' } } };
  const shop = project(t, { [app]: xml(''), '.spring-dumprc.json': config });
  const flags = ['--classpath', classpathOf('integration-5.5')];
  t.deepEqual(await causes(shop, flags), ['defaults:integration:message-history']);
  t.deepEqual(await causes(shop, [...flags, '--validate']), []);
  shop.write({ [app]: xml('tracked-components="*"') });
  t.deepEqual(await causes(shop, flags), []);
});

test('an endpoint that Integration adds only as it creates a bean counts', async (t) => {
  const shop = project(t, { [app]: beans('<context:component-scan base-package="shop"/>') });
  const activator = '@org.springframework.integration.annotation.ServiceActivator(inputChannel = "in")';
  const compiled = await compileInto(
    shop,
    [
      `@Component public class Courier { ${activator} public void collect(String parcel) {} }`,
      `@Configuration @org.springframework.integration.config.EnableIntegration public class Config {
        @Bean ${activator} org.springframework.messaging.MessageHandler sink() { return null; } }`,
    ],
    'app-batch',
  );
  t.deepEqual(await causes(shop, ['--classpath', compiled]), ['endpoint:shop.Courier']);
  t.regex(shop.read('spring-dump/app.xml'), /id="[\w.]*sink\.serviceActivator"/);
});
