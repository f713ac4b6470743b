import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { zipSync } from 'fflate';
import { handler, propertyOf, workspace } from './support.js';

const { java, files, contexts } = handler({
  tag: 'add("made", "edition one"); add("jvm", java.lang.management.ManagementFactory.getRuntimeMXBean().getName());',
});
const shop = await workspace(files, [java]);
const original = fs.readFileSync(shop.at('classes/shop/Handler.class'), 'latin1');

/** Each edition's jar has the same size and time. */
async function expandEdition(edition) {
  const entries = {
    'shop/Handler.class': Buffer.from(original.replace('edition one', `edition ${edition}`), 'latin1'),
    'META-INF/spring.handlers': Buffer.from(files['classes/META-INF/spring.handlers']),
  };
  shop.write({ 'handler.jar': zipSync(entries, { level: 0, mtime: '2020-01-01' }) });
  fs.utimesSync(shop.at('handler.jar'), 1e9, 1e9);
  const roots = [shop.at('handler.jar'), ...shop.classpath('spring-4.3').slice(1)];
  return propertyOf((await shop.expand(contexts, { roots })).tag, 'made').text;
}

const cache = process.env.SPRING_DUMP_CACHE;
const archives = () =>
  fs
    .readdirSync(cache)
    .map((name) => path.join(cache, name))
    .filter((file) => file.endsWith('.jsa') && fs.statSync(file).size > 1000);

test.serial('the second run writes an archive of classes', async (t) => {
  await expandEdition('one');
  t.is(archives().length, 0);
  await expandEdition('one');
  t.is(archives().length, 1);
});

test.serial('a class that changed in a jar of the same size and time is not taken from the archive', async (t) => {
  t.is(await expandEdition('two'), 'edition two');
});

test.serial('a damaged archive changes no result', async (t) => {
  const [archive] = archives();
  const bytes = fs.readFileSync(archive, 'latin1');
  t.true(bytes.includes('edition one'));
  fs.rmSync(archive);
  fs.writeFileSync(archive, bytes.replace('edition one', 'edition 666'), 'latin1');
  t.is(await expandEdition('one'), 'edition one');
});

test.serial('one JVM serves all contexts', async (t) => {
  const { a, b } = await shop.expand({ a: contexts.tag, b: contexts.tag });
  t.regex(propertyOf(a, 'jvm').text, /^\d+@/);
  t.is(propertyOf(a, 'jvm').text, propertyOf(b, 'jvm').text);
});
