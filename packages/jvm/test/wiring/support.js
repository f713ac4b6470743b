import path from 'node:path';
import { execa } from 'execa';
import { javac } from '../../../../test/applications/javac.js';
import { beans, jars } from '../../../../test/support/project.js';
import { modelOf, workspace } from '../support.js';

const imports = [
  ...['java.util', 'java.lang.reflect', 'javax.annotation', 'javax.inject'],
  ...['beans.factory', 'beans.factory.annotation', 'context', 'context.annotation', 'context.support', 'core']
    .concat('stereotype', 'transaction', 'transaction.annotation', 'transaction.support')
    .map((name) => `org.springframework.${name}`),
  'org.springframework.beans.factory.annotation.Qualifier',
  'org.springframework.core.annotation.Order',
].map((name) => `import ${name}${/[A-Z]/.test(name) ? '' : '.*'};`);

/**
 * Compiles `packages`, a map of package names to lists of classes, and writes `files`, a map of context names to XML.
 * Each context is the parent of the next. Gives their wired models, and what `shop.Main` prints when it is handed them.
 */
export async function wireAndStart(set, packages, files, { start = true, compileWith } = {}) {
  const usesJakarta = /-[67]\./.test(set);
  const sources = Object.entries(packages).flatMap(([name, classes]) =>
    classes.map((code) => {
      const text = `package ${name}; import shop.*; ${imports.join(' ')}\n${code}`;
      const file = `${name}/${/\b(?:class|interface) (\w+)/.exec(code)[1]}.java`;
      return [file, usesJakarta ? text.replaceAll('javax.', 'jakarta.') : text];
    }),
  );
  const withInject = (name) => [...jars(name), ...jars('standard-annotations').filter((jar) => jar.includes('inject'))];
  const [libraries, against] = [set, compileWith ?? set].map(withInject);
  const roots = [javac(Object.fromEntries(sources), against, ['--release', usesJakarta ? '17' : '8']), ...libraries];
  const shop = await workspace(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [`${name}.xml`, beans(xml)])),
  );
  const requests = {};
  let parent;
  for (const name of Object.keys(files)) {
    parent = { name, root: shop.dir, files: [shop.at(`${name}.xml`)], stage: 'wired', parent };
    requests[name] = parent;
  }
  const outcomes = await shop.expand(requests, { roots });
  const models = Object.fromEntries(Object.entries(outcomes).map(([name, outcome]) => [name, modelOf(outcome)]));
  if (!start) return { models };
  const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '--add-opens=java.base/java.lang=ALL-UNNAMED'];
  const args = [
    ...flags,
    '-cp',
    roots.join(path.delimiter),
    'shop.Main',
    ...Object.keys(files).map((name) => `${name}.xml`),
  ];
  const { stdout, stderr, failed } = await execa('java', args, { cwd: shop.dir, reject: false });
  if (failed) throw new Error(stderr.match(/^(Exception|Caused by).*/gm)?.join('\n') ?? stderr);
  const facts = stdout.split('\n').flatMap((line) => (line.startsWith('> ') ? [line.slice(2).split(' = ')] : []));
  return { models, started: Object.fromEntries(facts.map(([key, value = '']) => [key, value])) };
}
