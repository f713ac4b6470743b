import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { buildTools } from '../support/builds.js';
import { project, root } from '../support/project.js';
import { commandsOf, read } from './pages.js';

const tools = buildTools('guides');
test.after.always(tools.close);

const context = 'src/main/resources/mvc.xml';
const shop = project(
  { teardown: (cleanup) => test.after.always(cleanup) },
  {
    'pom.xml': read('examples/upgrade/pom.xml').replace(/<pluginRepositories>.*<\/build>/s, ''),
    [context]: read(`examples/upgrade/${context}`),
    '.gitignore': 'target\nnode_modules\nsite\n',
    'package.json': {},
  },
);
fs.mkdirSync(shop.at('node_modules/.bin'), { recursive: true });
fs.symlinkSync(root, shop.at('node_modules/spring-dump'), 'junction');
fs.symlinkSync(path.join(root, 'dist/cli.js'), shop.at('node_modules/.bin/spring-dump'));

const author = { NAME: 'Tester', EMAIL: 'tester@example.com' };
const env = {
  ...tools.env,
  ...Object.fromEntries(
    ['AUTHOR', 'COMMITTER'].flatMap((who) => Object.entries(author).map(([key, text]) => [`GIT_${who}_${key}`, text])),
  ),
};
const shell = (line) => execa(line, { shell: true, cwd: shop.dir, env, all: true, reject: false, stdin: 'ignore' });

/** Runs a guide's commands as they stand. Each step is the exit code, what the output holds, and what to do before. */
async function follow(t, guide, steps) {
  const commands = commandsOf(guide);
  t.is(commands.length, steps.length);
  for (const [index, [exitCode, output, before]] of steps.entries()) {
    before?.();
    const result = await shell(commands[index]);
    t.is(result.exitCode, exitCode, `${commands[index]}\n${result.all}`);
    t.regex(result.all, output);
  }
}

test.serial('take a first snapshot', async (t) => {
  await shell('git init --initial-branch main');
  await follow(t, 'first-snapshot', [
    [0, /Found context mvc/],
    [0, /Wrote spring-dump.mvc\.xml/],
    [0, /^/],
    [0, /spring-dump-maven-plugin.*\.jar/],
    [0, /mvc: no changes/],
  ]);
});

test.serial('review a pull request', async (t) => {
  await shell('git checkout -b change');
  shop.edit(context, '</beans>', '<bean id="clock" class="java.time.Clock" factory-method="systemUTC"/></beans>');
  await follow(t, 'review', [
    [1, /fail +clock added/],
    [0, /Wrote/],
    [0, /2 files changed/],
    [0, /clock added/],
    [0, /Wrote site/],
  ]);
});

test.serial('upgrade Spring', async (t) => {
  await follow(t, 'upgrade-spring', [
    [1, /fail +mvcHandlerMappingIntrospector removed/],
    [0, /spring-webmvc-7\.1\.0/],
    [0, /Wrote/, () => shop.edit('pom.xml', '7.0.11', '7.1.0')],
  ]);
  t.regex(shop.read('spring-dump/mvc.xml'), /mvcPreFlightRequestHandler/);
});
