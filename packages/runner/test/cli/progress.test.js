import { pathToFileURL } from 'node:url';
import test from 'ava';
import { beans, jars, project } from '../../../../test/support/project.js';

const clearLine = '\r\x1b[K';

/** A project whose handler takes over two seconds to load. */
const slowProject = (t) =>
  project(t, {
    '.spring-dumprc.json': {
      classpath: jars('spring-6.2'),
      contexts: { root: { files: ['app.xml'] } },
      handlers: { 'urn:slow': 'slow.mjs' },
    },
    'slow.mjs': `import { defineHandler } from 'spring-dump';
      await new Promise((resolve) => setTimeout(resolve, 2600));
      export default defineHandler({ parsers: {} });`,
    'terminal.mjs': 'process.stderr.isTTY = true;',
    'app.xml': beans('<bean id="a" class="A"/>'),
  });

test('a long run shows its step on a terminal, and clears the line at the end', async (t) => {
  const shop = slowProject(t);
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(shop.at('terminal.mjs'))}`, TERM: 'xterm' };
  const { exitCode, stdout, stderr } = await shop.run(['dump'], { env });
  t.is(exitCode, 0, stderr);
  t.is(stdout, 'Wrote spring-dump/root.xml (1 bean)\n');
  t.regex(stderr, /\d+ s: Expanding root…/);
  t.notRegex(stderr, /\b[01] s: /);
  t.true(stderr.endsWith(clearLine), JSON.stringify(stderr));
});

test('a long run shows no step in a log', async (t) => {
  t.like(await slowProject(t).run(['dump']), { exitCode: 0, stderr: '' });
});
