import type {
  CollectionValue,
  Definition,
  MapValue,
  ObjectValue,
  PropsValue,
  RefValue,
  TextValue,
  Value,
} from '../../model/definition.js';
import { normaliseDefinition } from '../../model/normalise.js';
import { hasText } from '../../util/strings.js';

/**
 * What a handler may give as a value. A boolean is a `java.lang.Boolean`, a whole number a `java.lang.Integer`, any other
 * number a `java.lang.Double`, a bigint a `java.lang.Long`, and a builder an inner bean.
 */
export type Input = string | number | bigint | boolean | null | Value | { readonly definition: Definition };

export function toValue(input: Input): Value {
  if (input === null) return { kind: 'null' };
  if (typeof input === 'string') return { kind: 'text', text: input };
  if (typeof input === 'boolean') return typed('java.lang.Boolean', input);
  if (typeof input === 'bigint') return typed('java.lang.Long', input);
  if (typeof input === 'number')
    return typed(Number.isInteger(input) ? 'java.lang.Integer' : 'java.lang.Double', input);
  if (typeof input === 'object' && 'kind' in input) return input;
  if (typeof input === 'object' && 'definition' in input) return { kind: 'bean', definition: input.definition };
  throw new TypeError(`${JSON.stringify(input)} is not a value; wrap a collection in list(), set(), map() or props()`);
}

/** Text with a type. It also stands for a live number, enum constant (its name) or `java.lang.Class`. */
export function typed(type: string, text: string | number | bigint | boolean): TextValue {
  return { kind: 'text', text: String(text), type };
}

/** A reference to a bean, or undefined without a name, so that `ref(element.optional('x'))` can be skipped. */
export function ref(bean: string): RefValue;
export function ref(bean: string | undefined): RefValue | undefined;
export function ref(bean: string | undefined): RefValue | undefined {
  if (bean !== undefined && !hasText(bean)) throw new TypeError('a reference needs the name of a bean');
  return bean === undefined ? undefined : { kind: 'ref', bean };
}

/** The name of a bean, which Spring checks when it starts. */
export function idref(bean: string): Value {
  return { kind: 'idref', bean };
}

export function list(items: readonly Input[] = []): CollectionValue {
  return { kind: 'list', items: items.map(toValue) };
}

export function array(items: readonly Input[] = [], valueType?: string): CollectionValue {
  return { kind: 'array', items: items.map(toValue), valueType };
}

/** Keeps the first of equal items. */
export function set(items: readonly Input[] = []): CollectionValue {
  const seen = new Set<string>();
  return { kind: 'set', items: items.map(toValue).filter((item) => seen.size < seen.add(identity(item)).size) };
}

/** A repeated key keeps its first place and takes its last value. */
export function map(entries: Iterable<readonly [Input, Input]> = []): MapValue {
  const byKey = new Map<unknown, MapValue['entries'][number]>();
  for (const [input, value] of entries) {
    const key = toValue(input);
    const id = identity(key);
    byKey.set(id, { key: byKey.get(id)?.key ?? key, value: toValue(value) });
  }
  return { kind: 'map', entries: [...byKey.values()] };
}

export function props(entries: Iterable<readonly [string, string]> = []): PropsValue {
  return { kind: 'props', entries: [...new Map(entries)].map(([key, value]) => ({ key, value })) };
}

/** The state of a live Java object, as the JVM engine writes it. Undefined fields are left out. */
export function object(className: string, fields: Record<string, Input | undefined> = {}): ObjectValue {
  return {
    kind: 'object',
    class: className,
    fields: Object.entries(fields).flatMap(([name, value]) =>
      value === undefined ? [] : [{ name, value: toValue(value) }],
    ),
  };
}

const withoutDescriptions = (key: string, value: unknown): unknown => (key === 'description' ? undefined : value);

/** The same for values that are equal in Java, where a collection's element types and `merge` do not count. */
function identity(value: Value): string {
  switch (value.kind) {
    case 'text':
      return JSON.stringify([value.text, value.type || undefined]);
    case 'list':
    case 'array':
      return `[${value.items.map(identity)}]`;
    case 'set':
      return `(${value.items.map(identity).sort()})`;
    case 'map':
      return `{${value.entries.map((entry) => `${identity(entry.key)}=${identity(entry.value)}`).sort()}}`;
    case 'props':
      return `{${value.entries.map((entry) => `${identity(toValue(entry.key))}=${identity(toValue(entry.value))}`).sort()}}`;
    case 'bean': {
      const definition = JSON.stringify(normaliseDefinition(value.definition), withoutDescriptions);
      return JSON.stringify([value.name, value.aliases ?? []]) + definition;
    }
    default:
      return JSON.stringify(value);
  }
}
