import type { Definition, Value } from '../model/definition.js';
import { withoutPackages } from './packages.js';

/** A value as a reviewer wants it: without packages, types, and the parts that hold nothing. */
export function briefValue(value: Value, depth = 0): string {
  const inside = (inner: Value): string => briefValue(inner, depth + 1);
  switch (value.kind) {
    case 'text':
      return value.type && /^(true|false|-?\d+)$/.test(value.text) && depth > 0
        ? value.text
        : JSON.stringify(value.text) + (value.type && depth === 0 ? ` (${value.type})` : '');
    case 'null':
      return 'null';
    case 'ref':
      return `ref ${shortName(value.bean)}${value.parent ? ' in the parent context' : ''}`;
    case 'idref':
      return `idref ${shortName(value.bean)}`;
    case 'bean':
      return briefDefinition(value.definition);
    case 'object':
      return withoutPackages(value.class) + parts(value.fields);
    case 'list':
    case 'set':
    case 'array':
      return `${depth > 0 ? '' : `${value.kind} `}[${value.items.map(inside).join(', ')}]`;
    case 'map':
      return `{${value.entries.map((entry) => `${inside(entry.key)}: ${inside(entry.value)}`).join(', ')}}`;
    case 'props':
      return `{${value.entries.map(({ key, value: text }) => `${key}=${JSON.stringify(text)}`).join(', ')}}`;
    case 'unexpanded':
      return `<${value.element.name}>`;
  }
}

export function briefDefinition(definition: Definition): string {
  const { class: className, factoryBean, factoryMethod, parent, constructorArgs, properties } = definition;
  const maker = shortName(className ?? factoryBean ?? (parent === undefined ? 'bean' : `child of ${parent}`), 0);
  const held = parts([...constructorArgs, ...properties]);
  return factoryMethod ? `${maker}.${factoryMethod}${held || '()'}` : maker + held;
}

/** A name that is longer than `most`, without its packages and outer classes. */
export function shortName(name: string, most = 40): string {
  return name.length > most ? withoutPackages(name).replace(/\b[A-Z]\w*Parser\$(?=[A-Z])/g, '') : name;
}

function parts(all: { name?: string; value: Value }[]): string {
  const isEmpty = (value: Value): boolean => value.kind === 'null' || ('items' in value && value.items.length === 0);
  const shown = all.filter(({ name, value }) => !name || !isEmpty(value));
  const texts = shown.map(({ name, value }) => (name ? `${name}=` : '') + briefValue(value, 1));
  return texts.length > 0 ? `(${texts.join(', ')})` : '';
}
