import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { beans, classpathOf, jars, root } from '../../../test/support/project.js';
import { compileProbe } from '../src/compile.js';
import { findJava } from '../src/java.js';
import { launch } from '../src/launch.js';
import { errorOf, handler, workspace } from './support.js';

const { java, files, contexts } = handler({ tag: 'add("made", "");' });
const shop = await workspace(
  {
    ...files,
    'app.xml': beans('<bean id="a" class="shop.A"/>'),
    'seven/bin/java': '',
    'seven/release': 'JAVA_VERSION="1.7.0_80"',
  },
  [java],
);

async function refusal(t, args, env) {
  const all = ['expand', 'app.xml', '--engine', 'jvm', '--classpath', classpathOf('spring-4.3'), ...args];
  const { exitCode, stderr } = await shop.run(all, { env });
  t.is(exitCode, 2);
  return stderr;
}

test('no Java is an error that says how to get one', async (t) => {
  t.regex(await refusal(t, [], { JAVA_HOME: '', PATH: shop.dir }), /no-java: .*needs Java.*\n.*set JAVA_HOME/);
  t.regex(await refusal(t, [], { JAVA_HOME: shop.dir }), /no-java: JAVA_HOME is .*, which has no bin\/java/);
  t.regex(await refusal(t, ['--java', './gone']), /no-java: there is no Java at .*gone/);
});

test('a Java before 8 is refused by its version', async (t) => {
  t.regex(await refusal(t, ['--java', './seven']), /no-java: Java 7 in .*seven is too old\n.*Java 8 or later/);
});

test('a JVM that does not start is quoted', async (t) => {
  t.regex(await refusal(t, [], { JAVA_TOOL_OPTIONS: '-Xmsplenty' }), /did not start.*Invalid initial heap size/s);
});

test('a class for a later Java names the Java that it needs', async (t) => {
  const bytes = fs.readFileSync(shop.at('classes/shop/Handler.class'));
  bytes.writeUInt16BE(44 + 99, 6);
  shop.write({ 'classes/shop/Handler.class': bytes });
  const { id, message, remedy } = errorOf((await shop.expand(contexts)).tag);
  t.is(id, 'no-java');
  t.regex(message, /^Java \d+ is too old for shop\.Handler$/);
  t.is(remedy, 'Set JAVA_HOME to Java 99 or later.');
});

test('a classpath without Spring is refused', async (t) => {
  const { stderr } = await shop.run(['expand', 'app.xml', '--engine', 'jvm', '--classpath', 'classes']);
  t.regex(stderr, /no-spring: .*spring-beans is not on the classpath/);
});

for (const set of ['spring-4.3', 'spring-7.1']) {
  test(`${set}: a copy without the probe's jar compiles it from its sources`, async (t) => {
    const job = { java: findJava(), roots: jars(set), folder: fs.mkdtempSync(shop.at('scratch-')) };
    const probe = await compileProbe({ ...job, sources: path.join(root, 'packages/jvm/probe'), scratch: job.folder });
    const request = { name: 'app', root: shop.dir, files: [shop.at('app.xml')] };
    const [{ first }] = await launch({ ...job, probe, jvmArgs: [], timeoutSeconds: 120 }, [request]);
    t.like(first.beans, [{ name: 'a' }]);
  });
}
