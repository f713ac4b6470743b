import fc from 'fast-check';
import { readDump } from '../../packages/core/src/dump/read.js';
import { normalise } from '../../packages/core/src/model/normalise.js';

export const dumpOf = (body) =>
  `<?spring-dump format="1"?>\n<beans xmlns="http://www.springframework.org/schema/beans">\n${body}\n</beans>\n`;

/** The model of plain `<bean>` and `<alias>` elements, written as a dump writes them. */
export const modelOf = (body) => readDump(dumpOf(body), 'dump.xml');

const awkward = [
  '',
  ' ',
  ' a ',
  'a\nb',
  'a\r\nb',
  '\t',
  '<&>"\'',
  ']]>',
  '--',
  '\u0085\u2028',
  '😀',
  '${a}',
  '<<<<<<< x',
];
const name = fc.constantFrom('a', 'b', 'c', 'd.e', 'f-g', '_h', 'X#0', 'X#1', 'X#2', 'Y#0', '/é <i>');
const text = fc.oneof(fc.constantFrom(...awkward), fc.string({ maxLength: 3 }), name);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const type = maybe(fc.constantFrom('int', 'java.lang.String'));
const unique = (item, key) => fc.uniqueArray(item, { maxLength: 3, selector: (entry) => entry[key] });
const pairs = unique(fc.record({ key: name, value: text }), 'key');
const merge = fc.boolean();

const { definition } = fc.letrec((tie) => {
  const few = (item) => fc.array(item, { maxLength: 3 });
  const value = tie('value');
  const kind = (...kinds) => fc.constantFrom(...kinds);
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      fc.record({ kind: kind('text'), text: fc.oneof(text, kind('\0', '\ud800')), type }),
      fc.record({ kind: kind('null') }),
      fc.record({ kind: kind('ref'), bean: name, parent: fc.boolean() }),
      fc.record({ kind: kind('idref'), bean: name }),
      fc.record({ kind: kind('props'), entries: pairs, merge }),
      fc.record({ kind: kind('list', 'set', 'array'), items: few(value), valueType: type, merge }),
      fc.record({
        kind: kind('map'),
        entries: few(fc.record({ key: value, value })),
        keyType: type,
        valueType: type,
        merge,
      }),
      fc.record({ kind: kind('object'), class: name, fields: unique(fc.record({ name, value }), 'name') }),
      fc.record({ kind: kind('bean'), name: maybe(kind('inner', 'other')), definition: tie('definition') }),
    ),
    definition: fc.record(
      {
        class: name,
        parent: name,
        scope: kind('prototype', 'session'),
        abstract: fc.boolean(),
        lazyInit: fc.boolean(),
        autowire: kind('no', 'byName', 'autodetect'),
        autowireCandidate: fc.boolean(),
        primary: fc.boolean(),
        dependsOn: few(name),
        initMethod: text,
        destroyMethod: text,
        factoryBean: name,
        factoryMethod: text,
        description: kind('one', 'two <b>'),
        role: kind('application', 'support', 'infrastructure'),
        traits: fc.dictionary(kind('synthetic', 'fallback'), text, { noNullPrototype: true }),
        meta: pairs,
        qualifiers: unique(fc.record({ type: name, attributes: pairs }), 'type'),
        methods: few(
          fc.oneof(
            fc.record({ kind: kind('lookup'), method: name, bean: name }),
            fc.record({ kind: kind('replace'), method: name, replacer: name, argTypes: few(name) }),
          ),
        ),
        constructorArgs: unique(fc.record({ index: maybe(fc.nat(11)), name: maybe(name), type, value }), 'index'),
        properties: unique(fc.record({ name, value, optional: maybe(fc.boolean()), meta: maybe(pairs) }), 'name'),
      },
      { requiredKeys: ['constructorArgs', 'properties'] },
    ),
  };
});

const origin = fc.constantFrom({}, { tag: 'tx:advice' }, { addedBy: 'a--b%0041' }, { tag: 'x:y', addedBy: 'z' });

/** Random models that use every part of a definition, with awkward text. */
export const anyModel = fc
  .record({
    beans: fc.uniqueArray(fc.record({ name, definition, origin }), { maxLength: 6, selector: (bean) => bean.name }),
    aliases: unique(fc.record({ alias: fc.constantFrom('p', 'q', 'X', 'a'), name }), 'alias'),
  })
  .map((model) => normalise({ ...JSON.parse(JSON.stringify(model)), unexpanded: [], components: [], loads: [] }));
