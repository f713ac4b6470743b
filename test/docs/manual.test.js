import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { defaultLoaders } from 'cosmiconfig';
import { execa } from 'execa';
import glob from 'fast-glob';
import { parse } from 'jsonc-parser';
import { limits } from '../../packages/core/src/util/limits.js';
import { findingKinds } from '../../packages/runner/src/config/finding-kinds.js';
import { configProblems } from '../../packages/runner/src/config/validate.js';
import { project, root } from '../support/project.js';
import { blocks, read } from './pages.js';
import { walkThrough } from './shop.js';

test('the manual quotes real output, and its recipes and its program run', async (t) => {
  const { quotes, shop } = await walkThrough(t);
  for (const { page, output } of quotes) {
    t.true(output !== '' && read(`docs/${page}.md`).includes(`\n${output}\n`), `docs/${page}.md lacks:\n${output}`);
  }

  const recipes = blocks('ci', 'yaml');
  t.is(recipes.length, 2);
  for (const recipe of recipes) {
    const steps = JSON.stringify(defaultLoaders['.yaml']('recipe.yaml', recipe));
    t.is((await shop.run(/npx spring-dump (.*?)"/.exec(steps)[1].split(' '))).exitCode, 1);
    const reports = new Set(steps.match(/beans\.\w+/g));
    for (const report of reports) t.regex(shop.read(report), /regions/);
    for (const report of reports) fs.rmSync(shop.at(report));
  }

  shop.write({ 'program.mjs': blocks('library', 'js')[0] });
  fs.mkdirSync(shop.at('node_modules'));
  fs.symlinkSync(root, shop.at('node_modules/spring-dump'), 'junction');
  const { exitCode, stdout } = await execa(process.execPath, ['program.mjs'], { cwd: shop.dir, reject: false });
  t.is(exitCode, 1);
  t.regex(stdout, /^## spring-dump: the beans changed/);

  shop.write({ 'program.mjs': blocks('doc', 'js')[0] });
  await execa(process.execPath, ['program.mjs'], { cwd: shop.dir });
  t.regex(shop.read('site/contexts/root/beans/pool.html'), /The shop team/);
  t.regex(shop.read('site/files.txt'), /^root\.txt$/m);
});

test("npm start expands its example, and the README's graph is that example's", async (t) => {
  const run = (...args) => project(t).run(args, { cwd: root });
  const example = /'expand', '(.*?)'/.exec(read('scripts/start.js'))[1];
  t.regex((await run('expand', example)).stdout, /id="testMap\.values" class="\S+PropertyPathFactoryBean"/);
  t.is((await run('doc', example, '--format', 'svg', '--infrastructure')).stdout, read('docs/graph.svg'));
});

test("the README's failure is that of the Boot example", (t) => {
  t.true(read('examples/boot/README.md').includes(/^```text.*?^```/ms.exec(read('README.md'))[0]));
});

test('the configs in the manual are valid', (t) => {
  const configs = [...blocks('config', 'jsonc'), ...['rules', 'doctor', 'doc'].flatMap((page) => blocks(page, 'json'))];
  t.is(configs.length, 5);
  for (const text of configs) t.deepEqual(configProblems(parse(text)), []);
});

test('the manual names every config key, flag, finding and limit', async (t) => {
  const { properties } = JSON.parse(read('dist/schema.json'));
  const keys = [...Object.keys(properties), ...Object.keys(properties.contexts.additionalProperties.properties)];
  t.deepEqual(
    keys.filter((key) => !read('docs/config.md').includes(`\`${key}\``)),
    [],
  );
  const flags = (await project(t).run(['help', 'check'])).stdout.match(/(?<=^ {2})--[\w-]+/gm);
  t.deepEqual(
    flags.filter((flag) => !read('docs/commands.md').includes(`\`${flag}`)),
    [],
  );
  const findings = [...read('docs/doctor.md').matchAll(/the level `(\w+)`:\n\n((?:- .*\n)+)/g)];
  t.deepEqual(
    findings.flatMap(([, level, list]) => list.match(/.+/g).map((item) => `${level} ${item}`)),
    Object.entries(findingKinds).map(([id, { level, about }]) => `${level} - \`${id}\`: ${about}`),
  );
  const shown = Object.values(limits).map((n) => (n % 2 ** 20 === 0 ? `${n / 2 ** 20} MiB` : n.toLocaleString('en')));
  t.deepEqual(read('docs/limits.md').match(/(?<=\| )[\d,]+( MiB)?(?= \|$)/gm), shown);
});

test('links between pages lead somewhere, and the README lists every page', (t) => {
  const anchors = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const pages = glob.sync('**/*.md', { cwd: root, ignore: ['**/{node_modules,dist,target,build}/**'] });
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = path.resolve(root, path.dirname(page), file || path.basename(page));
      return fs.existsSync(target) && (!anchor || anchors(target).includes(anchor)) ? [] : [`${page} ${link}`];
    }),
  );
  t.deepEqual(broken, []);
  t.deepEqual(
    pages.filter((page) => page.startsWith('docs/') && !read('README.md').includes(`(${page})`)),
    [],
  );
});
