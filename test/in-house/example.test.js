// examples/in-house has one namespace three ways: in Java, in TypeScript and as templates.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { javac } from '../../packages/core/test/classpath/support.js';
import { classpathOf, jars, project, root } from '../support/project.js';

const example = path.join(root, 'examples/in-house');
const snapshot = fs.readFileSync(path.join(example, 'spring-dump/shop.xml'), 'utf8');
const templates = ['--config', 'with-templates.json'];

function copy(t) {
  const p = project(t);
  fs.cpSync(example, p.dir, { recursive: true, filter: (file) => !/^(target|pom\.xml)$/.test(path.basename(file)) });
  return p;
}

test.serial('all three give the committed snapshot, and --engine both reports a port that has drifted', async (t) => {
  const p = copy(t);
  const sources = p.at('src/main/java/example/shop/xml');
  await javac(
    fs.readdirSync(sources).map((name) => path.join(sources, name)),
    p.at('classes'),
    jars('spring-6.2'),
  );
  const run = (...args) => p.run([...args, '--classpath', classpathOf('spring-6.2', 'classes', 'src/main/resources')]);
  for (const way of [
    ['--engine', 'jvm'],
    ['--engine', 'native'],
    ['--engine', 'native', ...templates],
  ]) {
    t.like(await run('expand', ...way), { stdout: snapshot, stderr: '' }, way.join(' '));
  }
  t.is(snapshot.match(/RemoteProxyFactoryBean/g).length, 8);
  t.regex(snapshot, /name="serviceUrl" value="\$\{services\.url\}\/remoting\/OrderService"/);

  const same = await run('check', '--engine', 'both', ...templates);
  t.like(same, { exitCode: 0, stderr: 'shop: both engines give the same 10 definitions\n' });

  p.edit('handlers/shop.ts', "job.property('cron'", "job.property('schedule'");
  const drifted = await run('dump', '--engine', 'both');
  t.is(drifted.exitCode, 1);
  t.regex(drifted.stdout, /The engines differ.*shop\.xml:19.*nightlyInvoices.*cron removed.*schedule added/s);
  t.is(p.read('spring-dump/shop.xml'), snapshot);
});

test.serial('the ports need neither Java nor a classpath', async (t) => {
  const p = copy(t);
  for (const way of [[], templates]) {
    const result = await p.run(['expand', ...way], { env: { PATH: '', JAVA_HOME: '' } });
    t.like(result, { stdout: snapshot, stderr: '' });
  }
});

test.serial("the TypeScript handler passes a strict check against the package's types", async (t) => {
  const p = copy(t);
  p.write({
    'package.json': { type: 'module' },
    'wrong.ts': "import { bean } from 'spring-dump';\nbean('A').with({ lazy: true });",
    'tsconfig.json': {
      extends: path.join(root, 'tsconfig.json'),
      compilerOptions: {
        rootDir: path.parse(root).root,
        typeRoots: [path.join(root, 'node_modules/@types')],
        paths: { 'spring-dump': [path.join(root, 'packages/runner/src/index.ts')] },
      },
      include: ['handlers', 'wrong.ts'],
    },
  });
  const { stdout } = await execa('tsc', ['-p', '.'], { cwd: p.dir, localDir: root, preferLocal: true, reject: false });
  t.regex(stdout, /^wrong\.ts\(2,\d+\): error .*'lazy'.*$/);
});
