import fs from 'node:fs';
import test from 'ava';
import { zipSync } from 'fflate';
import { beans, classpathOf } from '../../../../test/support/project.js';
import { workspace } from '../../../jvm/test/support.js';
import { furtherInputsHold } from '../../src/build/cache/further-inputs.js';

const adder = `public class Adder implements BeanFactoryPostProcessor {
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
    try (java.io.OutputStream runs = new java.io.FileOutputStream("runs", true)) {
      runs.write('x');
      java.util.List<Object> seen = new java.util.ArrayList<>();
      seen.add("edition one");
      seen.add(java.nio.file.Files.readAllLines(java.nio.file.Paths.get("by-nio.txt")));
      seen.add(new java.util.Scanner(new java.io.FileInputStream("by-stream.txt")).next());
      seen.add(new java.util.Scanner(getClass().getResourceAsStream("/in-folder.txt")).next());
      seen.add(new java.util.Scanner(getClass().getResourceAsStream("/in-jar.txt")).next());
      seen.add(new java.io.File("flag").exists());
      seen.add(new java.io.File("plugins").list().length);
      seen.add(System.getenv("SHOP_MODE"));
      if (new java.io.File("spawn").exists()) new ProcessBuilder(System.getProperty("java.home") + "/bin/java").start();
      RootBeanDefinition bean = new RootBeanDefinition(Object.class);
      bean.getPropertyValues().add("seen", seen.toString());
      ((BeanDefinitionRegistry) factory).registerBeanDefinition("added", bean);
    } catch (java.io.IOException failure) {
      throw new IllegalStateException(failure);
    }
  }
}`;
const jar = (text) => zipSync({ 'in-jar.txt': Buffer.from(text) }, { level: 0, mtime: '2020-01-01' });
const config = {
  stage: 'processed',
  contexts: { app: { files: ['conf/*.xml'] } },
  rules: [{ bean: 'nobody', level: 'warn' }],
};
const shop = await workspace(
  {
    '.spring-dumprc.json': config,
    'conf/app.xml': beans('<bean class="shop.Adder"/><bean id="a" class="java.lang.Object"/>'),
    'classes/in-folder.txt': 'one',
    'lib.jar': jar('one'),
    'by-nio.txt': 'one',
    'by-stream.txt': 'one',
    'plugins/a': '',
    'target/.keep': '',
    'README.md': '',
    runs: '',
  },
  [adder],
);
const flags = ['--classpath', classpathOf('spring-4.3', shop.at('classes'), shop.at('lib.jar'))];
await shop.run(['dump', ...flags]);
const [cacheFile, further] = [shop.at('target/check.cache'), shop.at('target/further.json')];

/** The CLI's result, and how often the project's code ran. */
async function check(env = {}, more = ['--cache-file', cacheFile, '--further-inputs', further]) {
  shop.write({ runs: '' });
  const result = await shop.run(['check', ...flags, ...more], { env });
  return { ...result, runs: shop.read('runs').length };
}

test.serial('a passing check expands once, and the next one says the same without running', async (t) => {
  const first = await check();
  t.like(first, { exitCode: 0, runs: 1 });
  t.regex(first.stderr, /nobody/);
  shop.write({ 'README.md': 'Hello' });
  fs.utimesSync(shop.at('lib.jar'), 1e9, 1e9);
  const second = await check();
  t.like(second, { exitCode: 0, runs: 0, stdout: first.stdout });
  t.true(second.stderr.includes(first.stderr));
  t.true(furtherInputsHold(further, shop.dir));
});

const replaced = (from, to) => (bytes) => Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

// Each edit of a file that is there keeps its date, and nearly each its size.
for (const [title, file, edit, isFurtherInput = true] of [
  ['a class', 'classes/shop/Adder.class', replaced('edition one', 'edition two'), false],
  ['a resource', 'classes/in-folder.txt', () => 'two', false],
  ['a jar', 'lib.jar', () => jar('two'), false],
  [
    'the config',
    '.spring-dumprc.json',
    () => ({ ...config, exclude: ['a'], hideInfrastructure: true, stage: 'parsed' }),
    false,
  ],
  ['the snapshot', 'spring-dump/app.xml', replaced('id="a"', 'id="b"'), false],
  ['a new snapshot', 'spring-dump/old.xml', () => shop.read('spring-dump/app.xml'), false],
  ['a new match of a glob', 'conf/more.xml', () => beans('<bean id="b" class="java.lang.Object"/>'), false],
  ['the context file', 'conf/app.xml', replaced('id="a"', 'id="b"')],
  ['a file that code reads through NIO', 'by-nio.txt', () => 'two'],
  ['a file that code reads as a stream', 'by-stream.txt', () => 'two'],
  ['a file that code looked for', 'flag', () => ''],
  ['a folder that code lists', 'plugins/b', () => ''],
]) {
  test.serial(`a cached pass does not outlive ${title}`, async (t) => {
    const [before, stats] = shop.exists(file) ? [fs.readFileSync(shop.at(file)), fs.statSync(shop.at(file))] : [];
    shop.write({ [file]: edit(before) });
    if (stats) fs.utimesSync(shop.at(file), stats.atime, stats.mtime);
    t.is(furtherInputsHold(further, shop.dir), !isFurtherInput);
    t.like(await check({}, ['--cache-file', cacheFile]), { exitCode: 1 });
    if (before) shop.write({ [file]: before });
    else fs.rmSync(shop.at(file));
    t.like(await check(), { exitCode: 0, runs: 0 });
  });
}

test.serial('a cached pass does not outlive a variable that code reads, but does any other', async (t) => {
  t.like(await check({ OTHER: 'on' }), { exitCode: 0, runs: 0 });
  t.like(await check({ SHOP_MODE: 'on' }), { exitCode: 1, runs: 2 });
});

test.serial('a damaged cache is passed over', async (t) => {
  fs.writeFileSync(cacheFile, replaced('nobody', 'nobudy')(fs.readFileSync(cacheFile)));
  t.like(await check(), { exitCode: 0, runs: 1 });
});

test.serial('code that starts a program is run each time', async (t) => {
  shop.write({ spawn: '' });
  t.like(await check(), { exitCode: 0, runs: 1 });
  t.like(await check(), { exitCode: 0, runs: 1 });
  t.false(furtherInputsHold(further, shop.dir));
});
