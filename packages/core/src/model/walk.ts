import type { Definition, Value } from './definition.js';

/** The values directly below a value. An inner bean's are those of its arguments and properties. */
export function childValues(value: Value): Value[] {
  switch (value.kind) {
    case 'bean':
      return valuesOf(value.definition);
    case 'list':
    case 'set':
    case 'array':
      return value.items;
    case 'map':
      return value.entries.flatMap((entry) => [entry.key, entry.value]);
    case 'object':
      return value.fields.map((field) => field.value);
    case 'text':
    case 'null':
    case 'ref':
    case 'idref':
    case 'props':
    case 'unexpanded':
      return [];
  }
}

export function valuesOf(definition: Definition): Value[] {
  return [...definition.constructorArgs, ...definition.properties].map((holder) => holder.value);
}

/** Visits every value of a definition, at any depth, parents before their children. */
export function walkValues(definition: Definition, visit: (value: Value) => void): void {
  const descend = (value: Value): void => {
    visit(value);
    for (const child of childValues(value)) descend(child);
  };
  for (const value of valuesOf(definition)) descend(value);
}
