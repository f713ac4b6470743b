import test from 'ava';
import { compileInto } from '../../../../test/support/compile.js';
import { beans, classpathOf, project } from '../../../../test/support/project.js';

const configurer = (id, more = '') =>
  `<bean id="${id}" class="org.springframework.context.support.PropertySourcesPlaceholderConfigurer" p:location="${id}.properties" ${more}/>`;
const mapped = (id) =>
  `<bean id="${id}" class="org.springframework.web.servlet.handler.MappedInterceptor" c:_0="/${id}" c:_1-ref="x"/>`;
const plain = '<bean id="plain" class="java.util.ArrayList"/>';
const classpath = ['--classpath', classpathOf('spring-6.2')];

async function changesOfSwap(t, first, second, flags = classpath) {
  const shop = project(t, { 'old.xml': beans(first + second), 'new.xml': beans(second + first) });
  const { stdout } = await shop.run(['diff', 'old.xml', 'new.xml', '--format', 'json', ...flags]);
  return JSON.parse(stdout).contexts[0].changes.map(({ change, level, among }) => `${level} ${change} ${among}`);
}

for (const [title, [first, second, kind]] of Object.entries({
  'two configurers': [configurer('a'), configurer('b'), 'factory-post-processors'],
  'two configurers of one order': [configurer('a', 'p:order="2147483647"'), configurer('b'), 'factory-post-processors'],
  'the advisors of two tags': ['<tx:annotation-driven/>', '<cache:annotation-driven/>', 'advisors'],
  'two interceptors': [mapped('a'), mapped('b'), 'interceptors'],
  'configurers that their order sorts': [configurer('a', 'p:order="1"'), configurer('b')],
  'advisors that their order sorts': ['<tx:annotation-driven order="1"/>', '<cache:annotation-driven/>'],
  'an ordinary bean and configurers': [plain, configurer('a') + configurer('b')],
  'a configurer and annotation-config': [configurer('a'), '<context:annotation-config/>'],
})) {
  test(`swapping ${title} is ${kind ? 'one change' : 'no change'}`, async (t) => {
    t.deepEqual(await changesOfSwap(t, first, second), kind ? [`fail order ${kind}`] : []);
  });
}

test("the order of Spring's configurers counts with no classpath too", async (t) => {
  t.deepEqual(await changesOfSwap(t, configurer('a'), configurer('b'), []), ['fail order factory-post-processors']);
});

test('a snapshot holds the order, and one that lacks it passes and is told so', async (t) => {
  const [a, b] = [configurer('a?>'), configurer('b')];
  const shop = project(t, { 'src/main/resources/app.xml': beans(a + b) });
  await shop.run(['dump', ...classpath]);
  t.is((await shop.run(['expand', 'spring-dump/app.xml', '--engine', 'jvm', ...classpath])).exitCode, 0);
  shop.write({ 'src/main/resources/app.xml': beans(b + a) });
  const failed = await shop.run(['check', ...classpath]);
  t.is(failed.exitCode, 1);
  t.regex(failed.stdout, /fail {2}a\?> moved among the factory-post-processors.*\n +- first\n +\+ after b/);
  shop.write({
    'spring-dump/app.xml': shop.read('spring-dump/app.xml').replace(/<\?spring-dump-order.*\n {2}\?>/s, ''),
  });
  const passed = await shop.run(['check', ...classpath]);
  t.is(passed.exitCode, 0);
  t.regex(passed.stderr, /warning unrecorded-order/);
});

test('moving a @Bean method counts only for a bean that is applied in order', async (t) => {
  const method = (type, name) => `@Bean static ${type} ${name}() { return null; }`;
  const [a, b, c] = [method('BeanPostProcessor', 'a'), method('BeanPostProcessor', 'b'), method('Thread', 'c')];
  const shop = project(t, { 'src/main/resources/app.xml': beans('<context:component-scan base-package="shop"/>') });
  const run = async (command, methods) =>
    shop.run([command, '--classpath', await compileInto(shop, [`@Configuration public class Config { ${methods} }`])]);
  await run('dump', a + b + c);
  t.is((await run('check', c + a + b)).exitCode, 0);
  t.regex((await run('check', b + a + c)).stdout, /moved among the bean-post-processors/);
});
