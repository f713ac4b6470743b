import * as v from 'valibot';
import type { Definition, Value } from '../../model/definition.js';
import type { Bean } from '../../model/model.js';
import { fail } from '../../util/diagnostic.js';

/** Users' handlers run without a type check, and a misspelt field would silently be missing from the dump. */
export function checkWellFormed(beans: Iterable<Bean>): void {
  for (const { name, overrode = [], ...last } of beans) {
    for (const { definition, origin } of [...overrode, last]) {
      const fault = faultIn(definition);
      if (!fault) continue;
      fail('handler-failed', `a handler left the bean '${name}' malformed: ${fault}`, {
        location: origin.location,
        remedy: "Correct the handler. A type check against the package's declarations finds the place.",
      });
    }
  }
}

function faultIn(given: Definition): string | undefined {
  try {
    const [issue] = v.safeParse(definition, given, { abortEarly: true }).issues ?? [];
    if (!issue) return undefined;
    const place = v.getDotPath(issue);
    return issue.expected === 'never'
      ? `there is no field ${place}`
      : `${place} is ${issue.received}, and has to be ${issue.expected}`;
  } catch (error) {
    if (error instanceof RangeError) return 'it contains itself';
    throw error;
  }
}

const text = v.string();
const maybeText = v.optional(text);
const flag = v.optional(v.boolean());
const listOf = <Entries extends v.ObjectEntries>(entries: Entries) => v.array(v.strictObject(entries));
const pairs = listOf({ key: text, value: text });
const kept = v.any();

const value: v.GenericSchema<Value> = v.lazy(() => anyValue);

const definition: v.GenericSchema<Definition> = v.strictObject({
  ...v.entriesFromList(
    ['class', 'parent', 'scope', 'initMethod', 'destroyMethod', 'factoryBean', 'factoryMethod', 'description'],
    maybeText,
  ),
  ...v.entriesFromList(['abstract', 'lazyInit', 'autowireCandidate', 'primary'], flag),
  autowire: v.optional(v.picklist(['no', 'byName', 'byType', 'constructor', 'autodetect'])),
  role: v.optional(v.picklist(['application', 'support', 'infrastructure'])),
  dependsOn: v.optional(v.array(text)),
  traits: v.optional(v.record(text, text)),
  meta: v.optional(pairs),
  qualifiers: v.optional(listOf({ type: text, attributes: pairs })),
  constructorArgs: listOf({ index: v.optional(v.number()), name: maybeText, type: maybeText, value }),
  properties: listOf({ name: text, value, optional: flag, meta: v.optional(pairs) }),
  methods: v.optional(
    v.array(
      v.variant('kind', [
        v.strictObject({ kind: v.literal('lookup'), method: text, bean: text }),
        v.strictObject({ kind: v.literal('replace'), method: text, replacer: text, argTypes: v.array(text) }),
      ]),
    ),
  ),
  unexpandedElements: v.optional(kept),
  unexpandedAttributes: v.optional(kept),
});

const anyValue = v.variant('kind', [
  v.strictObject({ kind: v.literal('text'), text, type: maybeText }),
  v.strictObject({ kind: v.literal('ref'), bean: text, parent: flag }),
  v.strictObject({ kind: v.literal('bean'), name: maybeText, aliases: v.optional(v.array(text)), definition }),
  v.strictObject({
    kind: v.picklist(['list', 'set', 'array']),
    items: v.array(value),
    valueType: maybeText,
    merge: flag,
  }),
  v.strictObject({
    kind: v.literal('map'),
    entries: listOf({ key: value, value }),
    keyType: maybeText,
    valueType: maybeText,
    merge: flag,
  }),
  v.strictObject({ kind: v.literal('props'), entries: pairs, merge: flag }),
  v.strictObject({ kind: v.literal('object'), class: text, fields: listOf({ name: text, value }) }),
  v.strictObject({ kind: v.literal('idref'), bean: text }),
  v.strictObject({ kind: v.literal('null') }),
  v.strictObject({ kind: v.literal('unexpanded'), element: kept }),
]);
