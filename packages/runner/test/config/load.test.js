import fs from 'node:fs';
import Ajv from 'ajv';
import test from 'ava';
import { project, root } from '../../../../test/support/project.js';
import { loadConfig } from '../../src/config/load.js';
import { configProblems } from '../../src/config/validate.js';

const load = (t, files, below = '.') => loadConfig({ folder: project(t, files).at(below), upwards: true });
const config = { contexts: { café: { files: ['a.xml'] } } };
const json = JSON.stringify(config, null, 2);

const saved = {
  'JSON with a byte-order mark and CRLF': { '.spring-dumprc.json': `\ufeff${json.replaceAll('\n', '\r\n')}` },
  'JSON with comments and a trailing comma': {
    '.spring-dumprc.json': `// ours\n${json.replace(/}$/, ', /* end */ }')}`,
  },
  'JSON in UTF-16': { '.spring-dumprc.json': Buffer.from(`\ufeff${json}`, 'utf16le') },
  'JSON with comments and no extension': { '.spring-dumprc': `/* ours */ ${json}` },
  YAML: { '.spring-dumprc.yaml': '\ufeff# ours\r\ncontexts:\r\n  café:\r\n    files: [a.xml]\r\n' },
  'an ES module': { 'spring-dump.config.mjs': `export default ${json}` },
  'a CommonJS module': { '.spring-dumprc.cjs': `module.exports = ${json}` },
  'package.json': { 'package.json': { name: 'shop', 'spring-dump': config } },
};
for (const [title, files] of Object.entries(saved)) {
  test(`reads ${title}`, async (t) => t.deepEqual((await load(t, files)).config, config));
}

test('a config that is named may have any extension', async (t) => {
  const { dir, at } = project(t, { 'a.JSON': json, 'b.conf': json });
  for (const file of ['a.JSON', 'b.conf'])
    t.deepEqual((await loadConfig({ file: at(file), folder: dir })).config, config);
});

test('searches upwards, but not out of a module', async (t) => {
  t.deepEqual((await load(t, { '.spring-dumprc.json': json, 'src/a': '' }, 'src')).config, config);
  t.deepEqual(await load(t, { '.spring-dumprc.json': json, 'web/pom.xml': '' }, 'web'), { config: {} });
});

const context = (name, more = '') => `{"contexts": {\n"${name}": {"files": ["a"]${more}}}}`;
const refusals = [
  ['an unknown key', '{\n\n"contxts": {}}', 3, /"contxts" is not a known key.*Did you mean "contexts"/],
  ['an unknown key in a context', context('a', ',\n"profile": []'), 3, /Did you mean "profiles"/],
  ['an unknown key in a mask', '{"mask": [\n{"propery": "a"}]}', 2, /Did you mean "property"/],
  ['a wrong value', '{\n"engine": "fast"}', 2, /"engine" must be one of "auto", .* but is "fast"/],
  ['a rule with no level', '{"rules": [\n{"bean": "a"}]}', 2, /"rules\[0\].level" is missing/],
  ['a list of contexts', '{\n"contexts": []}', 2, /must be an object/],
  ['broken syntax', '{\n"a" 1}', 2, /not JSON: colon expected/],
  ['a key twice', '{"engine": "jvm",\n"engine": "jvm"}', 2, /stands twice/],
  ['legacy bytes', Buffer.from(context('café'), 'latin1'), 2, /not UTF-8/],
  ['a name that leaves the folder', context('../x'), 2, /cannot be the name of a file/],
  ['a name with a backslash', context('a\\\\..\\\\x'), 2, /cannot be the name of a file/],
  [
    'names that differ in case',
    '{"contexts": {"a": {"files": ["a"]},\n"A": {"files": ["a"]}}}',
    2,
    /share its snapshot/,
  ],
  ['an unknown parent', context('a', ', "parent": "b"'), 2, /unknown parent "b"/],
  ['a cycle of parents', context('a', ', "parent": "a"'), 2, /its own ancestor/],
  ['an empty context', '{"contexts": {\n"a": {}}}', 2, /is empty/],
  ['an empty exclusion', '{"exclude": [\n{}]}', 2, /selects everything/],
  ['an exception to an exclusion', '{"exclude": ["test*",\n"!testKeep"]}', 2, /no entry takes back another/],
  ['an exception to a mask', '{"mask": [\n"!policy"]}', 2, /write \{"property":"!policy"\}/],
  ['broken YAML', 'engine: jvm\n  a: b\n', 2, /cannot be loaded/, '.spring-dumprc.yml'],
  [
    'an unknown key in YAML',
    'engine: jvm\ncontexts:\n  a:\n    file: [a]\n',
    4,
    /Did you mean "files"/,
    '.spring-dumprc.yml',
  ],
  ['a module that throws', '\nthrow new Error("no");', 2, /cannot be loaded: no/, '.spring-dumprc.cjs'],
];
for (const [title, text, line, message, file = '.spring-dumprc.json'] of refusals) {
  test(`refuses ${title}`, async (t) => {
    const [diagnostic] = (await t.throwsAsync(load(t, { [file]: text }))).diagnostics;
    t.regex(`${diagnostic.message} ${diagnostic.remedy}`, message);
    t.is(diagnostic.location.line, line);
  });
}

test('the JSON schema agrees with the validation', (t) => {
  const isValid = new Ajv().compile(JSON.parse(fs.readFileSync(`${root}/dist/schema.json`, 'utf8')));
  const good = [
    config,
    {
      rules: [{ change: 'added', level: 'warn', reason: 'x' }],
      mask: ['a', { bean: 'b' }],
      handlers: { u: { e: 'e.liquid' } },
    },
  ];
  const bad = [
    { contxts: {} },
    { engine: 'fast' },
    { rules: [{}] },
    { timeout: 0 },
    { contexts: { a: { files: 'a' } } },
  ];
  for (const one of [...good, ...bad])
    t.deepEqual([isValid(one), configProblems(one).length === 0], [good.includes(one), good.includes(one)]);
});
