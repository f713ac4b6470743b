// Handler modules as the config names them, and what happens when one is at fault.
import test from 'ava';
import { classpathOf, project } from '../support/project.js';
import { app, expandWith } from './support.js';

const source = (members) => `import { bean, beanParser, list } from 'spring-dump';\nexport default { ${members} };`;
const parser = (body) => source(`parsers: { tag(element, context) {\n${body} } }`);
const run = (t, text, body = '\n<k:tag/>', options = {}) => expandWith(t, 'kit.ts', { 'kit.ts': text }, body, options);
const registering = (built) => parser(`context.registry.register('a', ${built});`);

for (const [title, [text, expected]] of Object.entries({
  throws: [parser("throw new Error('no luck');"), /of <k:tag> failed: no luck .* its handler kit\.ts:3\.$/],
  'throws what is no error': [parser('throw null;'), /failed: null/],
  'throws in init': [source("init() { throw new Error('no luck'); }"), /failed: no luck/],
  'recurses without end': [parser('const again = () => again() + 1; again();'), /failed: Maximum call stack/],
  'is asynchronous': [source('parsers: { async tag() { await 0; throw 1; } }'), /have to be synchronous/],
  'gives an array as a value': [registering("bean('A').property('x', [1])"), /wrap a collection in list\(\)/],
  'misspells a field': [registering("bean('A').with({ lazy: true })"), /'a' malformed: there is no field lazy/],
  'gives a field the wrong type': [registering("bean('A').with({ dependsOn: 'b' })"), /dependsOn is "b", and has/],
  'makes up a value': [registering("bean('A').args(list([{ kind: 'txt' }]))"), /value\.items\.0\.kind is "txt"/],
  'puts a bean in itself': [
    parser("const a = bean('A'); context.registry.register('a', a.args(a));"),
    /contains itself/,
  ],
  'has no parser for the tag': [source('parsers: { tags() {} }'), /<k:tag> cannot be used .* Did you mean tags\?/],
})) {
  test(`a handler that ${title} is reported at its tag`, async (t) => {
    const { error } = await run(t, text);
    t.regex(error, /^app\.xml:3 handler-failed: /);
    t.regex(error, expected);
  });
}

test('a handler that hangs is stopped at its tag', async (t) => {
  const text = parser("while (element.has('stuck'));");
  const { error } = await run(t, text, '<k:tag/>\n<k:tag stuck=""/>', { timeoutSeconds: 2 });
  t.regex(error, /^app\.xml:3 timeout: /);
});

test('a parser that returns a bean and registers none gets a warning', async (t) => {
  const { warnings } = await run(t, parser("return bean('A');"));
  t.like(warnings, [{ id: 'unregistered-bean', location: { line: 3 } }]);
  const registered = await run(t, source("parsers: { tag: beanParser(() => bean('A'), { id: 'generated' }) }"));
  t.deepEqual(registered.warnings, []);
});

test('init runs once, and stated defaults stand in for a schema', async (t) => {
  const text = source(`defaults: { tag: { size: '8' } }, init() {
    let count = 0;
    const tag = (element) => bean('A').args(String(++count), element.attribute('size'));
    return { parsers: { '*': beanParser(tag, { id: 'generated' }) } };
  }`);
  const { model } = await run(t, text, '<k:tag/><k:tag size="1"/><k:other/>');
  const args = model.beans.map(({ definition }) => definition.constructorArgs.map(({ value }) => value.text).join());
  t.deepEqual(args, ['1,8', '2,1', '3,']);
});

test('a module may be CommonJS, and may import its neighbours', async (t) => {
  const files = {
    'kit.cjs': "module.exports = { parsers: { tag: require('spring-dump').simpleBean(require('./name.cjs')) } };",
    'name.cjs': "module.exports = 'shop.Tag';",
  };
  t.regex((await expandWith(t, 'kit.cjs', files, '<k:tag id="a"/>')).flat, /<bean id="a" class="shop.Tag"\/>/);
});

test('a module that is no handler is refused before any tag', async (t) => {
  for (const [text, message] of [
    ['export default {', /cannot be loaded/],
    ['export const other = 1;', /does not export a handler/],
    [source('parsers: {}, decorator: {}'), /no member 'decorator'/],
    [source("parsers: { tag: 'A' }"), /parsers\.tag is not a function/],
  ]) {
    await t.throwsAsync(run(t, text), { name: 'DumpError', message });
  }
  await t.throwsAsync(expandWith(t, 'gone.ts', {}, ''), { name: 'DumpError', message: /gone\.ts does not exist/ });
  t.regex((await run(t, source('defaults() { throw 1; }'))).error, /^kit\.ts: bad-handler: the handler's defaults/);
});

const configured = (t, text, body) =>
  project(t, {
    '.spring-dumprc.json': { contexts: { app: { files: ['app.xml'] } }, handlers: { 'urn:kit': 'kit.mjs' } },
    'kit.mjs': text,
    'app.xml': app(body),
  });

test('a handler can neither end a check as passed nor log into a dump', async (t) => {
  const p = configured(t, parser("console.log('chatter'); if (element.has('quit')) process.exit(0);"), '<k:tag/>');
  const printed = await p.run(['expand']);
  t.like(printed, { exitCode: 0, stderr: 'chatter\n' });
  t.true(printed.stdout.startsWith('<?xml'));
  p.edit('app.xml', '<k:tag', '<k:tag quit=""');
  const { exitCode, stderr } = await p.run(['check', '--classpath', classpathOf('spring-6.2')]);
  t.is(exitCode, 2);
  t.regex(stderr, /^app\.xml:2:1 error handler-failed: .* it called process\.exit$/m);
});

test("auto warns when the JVM engine leaves the config's handler idle", async (t) => {
  const p = configured(t, source('attributeDecorators: { tier() {} }'), '<bean id="a" class="A" k:tier="gold"/>');
  const { stderr } = await p.run(['expand', '--classpath', classpathOf('spring-4.3')]);
  t.regex(stderr, /warning idle-handler: nothing handles urn:kit .* does not cover Spring 4\.3/);
});
