import test from 'ava';
import { execa } from 'execa';
import { project } from '../../../../test/support/project.js';

// With modules and no sources, init asks no build tool.
const pom = (body) => `<project>\n  <modelVersion>4.0.0</modelVersion>\n  ${body}\n</project>\n`;
const maven = {
  'pom.xml': pom('<artifactId>top</artifactId><modules><module>app</module></modules>'),
  'app/pom.xml': pom('<artifactId>app</artifactId>'),
};

test('of two builds, init wires Maven and says how to wire Gradle', async (t) => {
  const shop = project(t, { ...maven, 'settings.gradle': "include 'app'\n" });
  t.regex((await shop.run(['init'])).stdout, /run init again with --build gradle/);
  t.notRegex(shop.read('settings.gradle'), /springdump/);
  const { stdout } = await shop.run(['init', '--build', 'gradle']);
  t.regex(stdout, /Next, run "gradle springDump"/);
  t.notRegex(stdout, /run init again/);
  t.regex(shop.read('settings.gradle'), /springdump/);
});

test('--build of a build that is not there changes nothing', async (t) => {
  const shop = project(t, maven);
  const { exitCode, stderr } = await shop.run(['init', '--build', 'gradle']);
  t.is(exitCode, 2);
  t.regex(stderr, /no such build here/);
  t.is(shop.read('pom.xml'), maven['pom.xml']);
});

for (const [title, ignored, isCommitted, expected] of [
  ['is added to .gitignore once', 'target\r\n*.log', false, 'target\r\n*.log\r\nnode_modules/\r\n'],
  ['is left where a pattern covers it', 'node_*\n', false, 'node_*\n'],
  ['is left where the team commits it', 'target\n', true, 'target\n'],
]) {
  test(`node_modules ${title}`, async (t) => {
    const shop = project(t, { ...maven, '.gitignore': ignored, 'node_modules/a/index.js': '' });
    await execa('git', ['init'], { cwd: shop.dir });
    await execa('git', ['config', 'core.excludesFile', shop.at('none')], { cwd: shop.dir });
    if (isCommitted) await execa('git', ['add', 'node_modules'], { cwd: shop.dir });
    for (const _ of [1, 2]) t.is((await shop.run(['init'])).exitCode, 0);
    t.is(shop.read('.gitignore'), expected);
  });
}
