import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { beans } from '../../../test/support/project.js';
import { doc } from '../../runner/src/doc/doc.js';
import { progressLine } from '../../runner/src/doc/progress.js';
import { shop } from './shop.js';

async function siteOf({ dir }, options) {
  const { files, site } = await doc({ cwd: dir, ...options });
  const html = (end) => String(files.find((file) => file.path.endsWith(end))?.content);
  const text = (end) =>
    html(end)
      .replace(/<(script|svg)[\s\S]*?<\/\1>|<wbr>|<\/?span[^>]*>/g, '')
      .replace(/(<[^>]*>|\s)+/g, ' ');
  return { files, site, html, text };
}

test("a bean's page has its parents, referrers and overrides, and a file's has tags beside their beans", async (t) => {
  const { text } = await siteOf(shop(t));
  t.regex(text('/orders.html'), /Takes orders\..*base.*retries.*Referred to by ordersProxy in app\.xml/);
  t.regex(text('/clock.html'), /Overrode shop\.OldClock in data\.xml:3/);
  t.regex(
    text('/app.xml.html'),
    /&lt;tx:annotation-driven \/&gt;.*internalTransactionAdvisor.*id= "base".* base abstract/,
  );
});

test('every link leads to a file of the site, and no file holds a masked value', async (t) => {
  const { files } = await siteOf(shop(t));
  const paths = new Set(files.map((file) => file.path));
  const links = files
    .filter((file) => file.path.endsWith('.html'))
    .flatMap((file) =>
      [...file.content.matchAll(/ (?:href|src)="(?!data:)([^"#]+)[#"]/g)].map(([, to]) =>
        path.posix.join(file.path, '..', decodeURIComponent(to)),
      ),
    );
  t.true(links.length > 100);
  t.deepEqual(
    links.filter((link) => !paths.has(link)),
    [],
  );
  t.deepEqual(
    files.filter(({ content }) => Buffer.from(content).includes('tiger')).map((file) => file.path),
    [],
  );
});

test('beans are left out, coloured, merged with their proxies and linked to Javadoc', async (t) => {
  const shaping = {
    exclude: ['shop.Clock'],
    colours: { '*.data.*': '#ff8800' },
    mergeProxies: { '*Proxy': 'target' },
    javadoc: { shop: 'https://shop.example/api', 'shop.data': '../data-api' },
  };
  const { html, text, files } = await siteOf(shop(t, { doc: shaping }));
  t.false(files.some((file) => file.path.endsWith('/clock.html')));
  t.regex(html('index.html'), /fill="#ff8800"/);
  t.regex(text('index.html'), /ordersProxy proxied shop\.Service/);
  t.notRegex(text('index.html'), / orders /);
  t.regex(text('/ordersProxy.html'), /north-sea/);
  t.regex(html('index.html'), /href="https:\/\/shop\.example\/api\/shop\/Service\.html"/);
  t.regex(html('/pool.html'), /href="(\.\.\/){4}data-api\/shop\/data\/Pool\.html"/);
});

test('a large context starts as a graph of its files', async (t) => {
  const many = Array.from({ length: 70 }, (_, n) => `<bean id="b${n}" class="B"/>`).join('');
  const { html } = await siteOf(shop(t, {}, { 'data.xml': beans(`<bean id="pool" class="P"/>${many}`) }));
  t.deepEqual(html('index.html').match(/(?<=class="label"[^>]*>)[^<]*/g), ['app.xml', 'data.xml']);
});

test('decorators, transformers and compilers add to the built-in site, or stand in for it', async (t) => {
  const steps = {
    decorators: [({ contexts }) => Object.assign(contexts[0].resolve('pool').notes, { Owner: 'Team Data' })],
    transformers: [({ contexts }) => contexts.map(({ name }) => ({ path: `${name}.txt`, content: name }))],
    compilers: [(files) => [{ path: 'count.txt', content: `${files.length}` }]],
  };
  const project = shop(t);
  t.regex((await siteOf(project, steps)).text('/pool.html'), /Owner Team Data/);
  t.like((await siteOf(project, { ...steps, builtIn: false })).files, [
    { path: 'app.txt', content: 'app' },
    { path: 'count.txt', content: '1' },
  ]);
  const escaping = { out: 'site', transformers: [() => [{ path: '../app.xml', content: '' }]] };
  await t.throwsAsync(siteOf(project, escaping), { message: /the path "\.\.\/app\.xml"/ });
});

test('--since marks what was added, removed and changed, with old and new values', async (t) => {
  const project = shop(t);
  await project.run(['dump']);
  const git = execa({ cwd: project.dir });
  await git`git init --quiet`;
  await git`git add --all`;
  await git`git -c user.name=t -c user.email=t@example.com commit --message=first`;
  project.edit('data.xml', 'p:size="5"/>', 'p:size="9"/><bean id="cache" class="shop.Cache"/>');
  project.edit('app.xml', '<bean id="ordersProxy" class="shop.Proxy" p:target-ref="orders"/>', '');
  const { html, text } = await siteOf(project, { since: 'HEAD' });
  t.regex(text('index.html'), /1 added 1 changed 1 removed/);
  t.regex(text('/pool.html'), /At HEAD Now size 5 9/);
  for (const status of ['added', 'changed', 'removed'])
    t.regex(html('index.html'), new RegExp(`class="node ${status}"`));
});

test("the output folder keeps others' files, and loses only the pages of beans that are gone", async (t) => {
  const project = shop(t, {}, { 'site/notes.txt': 'mine', 'site/contexts/app/beans/mine.html': 'mine' });
  await siteOf(project, { out: 'site' });
  t.true(project.exists('site/contexts/app/beans/ordersProxy.html'));
  project.edit('app.xml', 'ordersProxy', 'proxy');
  await siteOf(project, { out: 'site' });
  t.false(project.exists('site/contexts/app/beans/ordersProxy.html'));
  t.is(project.read('site/notes.txt') + project.read('site/contexts/app/beans/mine.html'), 'minemine');

  project.write({ 'other/index.html': 'mine' });
  await t.throwsAsync(siteOf(project, { out: 'other' }), { message: /not as spring-dump wrote it/ });
  t.deepEqual(fs.readdirSync(project.at('other')), ['index.html']);
});

test('progress shows on a terminal alone', async (t) => {
  const project = shop(t);
  for (const isTTY of [true, false]) {
    let said = '';
    const write = (text) => (said += text);
    process.env.TERM = 'xterm';
    await siteOf(project, { progress: progressLine({ isTTY, columns: 80, write }).show });
    t.is(said.includes('Expanding the beans…'), isTTY);
  }
});

test("no other command loads the site's code", async (t) => {
  const hooks = `import fs from 'node:fs';
    export async function load(url, context, next) { fs.appendFileSync('loaded.txt', url + '\\n'); return next(url, context); }`;
  const register = "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);";
  const project = shop(t, {}, { 'hooks.mjs': hooks, 'register.mjs': register });
  const loadsIt = async (...args) => {
    project.write({ 'loaded.txt': '' });
    t.is((await project.run(args, { env: { NODE_OPTIONS: '--import ./register.mjs' } })).exitCode, 0);
    const loaded = project.read('loaded.txt').match(/^file:.*/gm);
    return loaded.some((url) => /^\/\/ (packages\/doc\/|.*viz-js)/m.test(fs.readFileSync(new URL(url), 'utf8')));
  };
  t.deepEqual([await loadsIt('dump'), await loadsIt('check'), await loadsIt('explain')], [false, false, false]);
  t.true(await loadsIt('doc', '--format', 'dot'));
});
