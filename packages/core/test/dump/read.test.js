import test from 'ava';
import fc from 'fast-check';
import { anyModel, dumpOf } from '../../../../test/support/models.js';
import { compareModels } from '../../src/compare/compare.js';
import { readDump } from '../../src/dump/read.js';
import { writeDump } from '../../src/dump/write.js';
import { DumpError } from '../../src/util/diagnostic.js';

const deep = `${'<list>'.repeat(5000)}${'</list>'.repeat(5000)}`;
const refusals = [
  ['conflict markers', dumpOf('<<<<<<< HEAD\n=======\n>>>>>>> topic'), 'snapshot-conflict', 3],
  ['a newer format', dumpOf('<future/>').replace('"1"', '"2"'), 'snapshot-too-new', 2],
  ['no format', '<beans/>', 'bad-snapshot', 1],
  ['a cut file', dumpOf('<bean id="a"/>').slice(0, -5), 'bad-snapshot', 4],
  ['an unknown attribute', dumpOf('<bean id="a" colour="red"/>'), 'bad-snapshot', 3],
  ['an unknown element', dumpOf('<import resource="a.xml"/>'), 'bad-snapshot', 3],
  ['one bean twice', dumpOf('<bean id="a"/>\n<bean id="a"/>'), 'bad-snapshot', 4],
  ['two values', dumpOf('<bean id="a"><property name="p" value="1" ref="b"/></bean>'), 'bad-snapshot', 3],
  ['endless nesting', dumpOf(`<bean id="a"><property name="p">${deep}</property></bean>`), 'bad-snapshot', 3],
];

for (const [title, text, id, line] of refusals) {
  test(`refuses ${title}`, (t) => {
    const [diagnostic] = t.throws(() => readDump(text, 's.xml')).diagnostics;
    t.like(diagnostic, { id, location: { file: 's.xml', line } });
    t.truthy(diagnostic.remedy);
  });
}

test('a damaged snapshot ends in a model or a diagnostic', (t) => {
  const scraps = [
    '',
    '<',
    '>',
    '"',
    '&',
    '\0',
    '<bean>',
    '</bean>',
    '<key/>',
    '<null/>',
    ' id="a"',
    '<!--',
    '&x;',
    'p:',
  ];
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(40), fc.constantFrom(...scraps)), { minLength: 1, maxLength: 2 });
  const outcomes = new Set();
  fc.assert(
    fc.property(anyModel, fc.constantFrom('plain', 'compact', 'dtd'), damage, (model, style, cuts) => {
      let text = writeDump(model, { style });
      for (const [at, length, scrap] of cuts)
        text = text.slice(0, at % text.length) + scrap + text.slice((at % text.length) + length);
      try {
        compareModels(readDump(text, 's.xml'), model);
        outcomes.add('model');
      } catch (error) {
        if (!(error instanceof DumpError)) throw error;
        outcomes.add('diagnostic');
      }
    }),
    { seed: 2, numRuns: 1500 },
  );
  t.is(outcomes.size, 2);
});
