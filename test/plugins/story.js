import fs from 'node:fs';
import { editForNow, servletXml } from './fixture.js';

/**
 * What both plugins must do, as serial tests on the fixture. `tool` has `build(goal, ...args)` and what differs:
 * `buildFile`, `buildFolder`, `accept` (the command that accepts a change in web) and `flag` (which sets a property).
 */
export function story(test, shop, tool) {
  const { build, buildFolder } = tool;

  test('the CLI asks a build that has no plugin for the classpath of a module', async (t) => {
    const { exitCode, stdout, stderr } = await shop.run(['expand', '--project', 'web', '--context', 'root'], tool);
    t.is(exitCode, 0, stderr);
    t.regex(stdout, /class="shop\.Orders"/);
    t.regex(stdout, /id="pool"/);
    for (const module of ['plain', 'lib', 'web']) {
      fs.rmSync(shop.at(`${module}/${buildFolder}`), { recursive: true, force: true });
    }
  });

  test('init wires the build, and changes nothing the second time', async (t) => {
    const first = await shop.run(['init']);
    t.is(first.exitCode, 0, first.stderr);
    const wired = shop.read(tool.buildFile);
    t.true(wired.includes('node_modules/spring-dump/dist/repository'));
    t.regex((await shop.run(['init'])).stdout, /already has the plugin/);
    t.is(shop.read(tool.buildFile), wired);
  });

  test('check fails with no snapshot', async (t) => {
    const { exitCode, all } = await build('check');
    t.is(exitCode, 1);
    t.regex(all, /The beans differ from the snapshot/);
    t.false(shop.exists('lib/spring-dump'));
  });

  test('dump writes a snapshot for each context, and none for a module without one', async (t) => {
    const { exitCode, all } = await build('dump');
    t.is(exitCode, 0, all);
    t.regex(all, /Found context shop in src\/main\/webapp\/WEB-INF\/web\.xml/);
    t.deepEqual(fs.readdirSync(shop.at('web/spring-dump')), ['root.xml', 'shop.xml']);
    t.deepEqual(fs.readdirSync(shop.at('lib/spring-dump')), ['pool.xml']);
    t.false(shop.exists('plain/spring-dump') || shop.exists('spring-dump'));
    t.regex(shop.read('web/spring-dump/root.xml'), /class="shop\.Orders"/);
    t.regex(shop.read('web/spring-dump/shop.xml'), /RequestMappingHandlerAdapter/);
  });

  test('check then passes and leaves its reports, and doc writes a site', async (t) => {
    const { exitCode, all } = await build(['check', 'doc']);
    t.is(exitCode, 0, all);
    const output = `web/${buildFolder}/spring-dump`;
    const { contexts } = JSON.parse(shop.read(`${output}/reports/check.json`));
    t.deepEqual(contexts.map(({ name }) => name).sort(), ['root', 'shop']);
    t.regex(shop.read(`${output}/reports/check.junit.xml`), /<testsuite/);
    t.true(shop.exists(`${output}/doc/index.html`));
  });

  test('an edit to the XML fails check, which ends in the command that accepts it', async (t) => {
    shop.edit(servletXml, 'Shop', 'Boutique à €');
    const { exitCode, all } = await build('check');
    t.is(exitCode, 1);
    t.regex(all, /The beans differ from the snapshot[\s\S]*Boutique/);
    t.regex(all, new RegExp(`${tool.accept}\\s*\\n(\\[ERROR\\] -> \\[Help 1\\]|\\* Try:)`));
    t.is((await tool.run(shop.dir, tool.accept.split(' '))).exitCode, 0);
    t.regex(shop.read('web/spring-dump/shop.xml'), /Boutique à €/);
  });

  test('a dependency upgrade alone fails check', async (t) => {
    editForNow(t, shop, tool.buildFile, '7.0.11', '7.1.0');
    const { exitCode, all } = await build('check');
    t.is(exitCode, 1);
    t.regex(all, /The beans differ from the snapshot[\s\S]*mvc:annotation-driven/);
  });

  test('malformed XML is a failure of another kind, and leaves no report of an earlier run', async (t) => {
    editForNow(t, shop, servletXml, '</beans>', '');
    const { exitCode, all } = await build('check');
    t.is(exitCode, 1);
    t.regex(all, /spring-dump could not do its job[\s\S]*shop-servlet\.xml:\d+/);
    t.notRegex(all, /The beans differ/);
    t.false(shop.exists(`web/${buildFolder}/spring-dump/reports/check.json`));
  });

  test('a Node that is named and missing fails the build, unless the plugin is skipped', async (t) => {
    const node = `${tool.flag}spring-dump.node=tools\\node`;
    const { all } = await build('check', node);
    t.regex(all, /could not do its job[\s\S]*tools.node: not there/);
    t.is((await build('check', node, `${tool.flag}spring-dump.skip=true`)).exitCode, 0);
  });
}
