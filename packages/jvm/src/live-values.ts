import { childValues, type Definition, type Meta, type Model, type Value, valuesOf } from '@spring-dump/core/model';
import { sortedBy } from '@spring-dump/core/util';

/** Sorts the collections that the probe marked as having no order of their own: text by code point, then the rest. */
export function sortUnordered(model: Model): void {
  const sort = (value: Value): void => {
    for (const child of value.kind === 'bean' ? heldBy(value.definition) : childValues(value)) sort(child);
    if (!('unordered' in value)) return;
    if (value.kind === 'map')
      value.entries = sortedBy(value.entries, (entry) => sortKey(entry.key) + sortKey(entry.value));
    else if ('items' in value) value.items = sortedBy(value.items, sortKey);
  };
  for (const definition of definitionsOf(model)) for (const value of heldBy(definition)) sort(value);
}

/** Turns the live values that the probe left in meta, qualifiers and traits into text. */
export function wordLiveValues(model: Model): void {
  const descend = (value: Value): void => {
    if (value.kind === 'bean') word(value.definition);
    else for (const child of childValues(value)) descend(child);
  };
  const word = (definition: Definition): void => {
    for (const entry of metaOf(definition)) entry.value = textOf(entry.value);
    const { traits = {} } = definition;
    for (const [name, value] of Object.entries(traits)) traits[name] = textOf(value);
    for (const value of valuesOf(definition)) descend(value);
  };
  for (const definition of definitionsOf(model)) word(definition);
}

const sortKey = (value: Value): string => (value.kind === 'text' ? `0${value.text}\0` : `1${JSON.stringify(value)}\0`);

const definitionsOf = (model: Model): Definition[] =>
  model.beans.flatMap((bean) => [bean, ...(bean.overrode ?? [])].map(({ definition }) => definition));

function metaOf({ meta = [], qualifiers = [], properties }: Definition): Meta[] {
  return [...meta, ...qualifiers.flatMap((each) => each.attributes), ...properties.flatMap((each) => each.meta ?? [])];
}

function heldBy(definition: Definition): Value[] {
  const texts: (string | Value)[] = [
    ...metaOf(definition).map(({ value }) => value),
    ...Object.values(definition.traits ?? {}),
  ];
  return [...valuesOf(definition), ...texts.filter((value) => typeof value !== 'string')];
}

function textOf(value: string | Value): string {
  if (typeof value === 'string') return value;
  return value.kind === 'text' ? value.text : nested(value);
}

function nested(value: Value): string {
  switch (value.kind) {
    case 'text':
      return value.type ? value.text : JSON.stringify(value.text);
    case 'null':
      return 'null';
    case 'ref':
    case 'idref':
      return `${value.kind}(${value.bean})`;
    case 'list':
    case 'set':
    case 'array':
      return `[${value.items.map(nested).join(', ')}]`;
    case 'map':
      return `{${value.entries.map((entry) => `${nested(entry.key)}=${nested(entry.value)}`).join(', ')}}`;
    case 'props': {
      const entries = sortedBy(value.entries, (entry) => entry.key);
      return `{${entries.map((entry) => `${JSON.stringify(entry.key)}=${JSON.stringify(entry.value)}`).join(', ')}}`;
    }
    case 'object':
      return `${value.class}(${value.fields.map((field) => `${field.name}=${nested(field.value)}`).join(', ')})`;
    case 'bean':
    case 'unexpanded':
      return JSON.stringify(value);
  }
}
