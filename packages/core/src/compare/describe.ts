import type { ConstructorArg, Definition, KeptElement, Value } from '../model/definition.js';
import { tagName } from '../model/tag-name.js';
import { briefValue } from './brief.js';
import type { Side } from './change.js';

export function sideOf(value: Value): Side {
  if (value.kind === 'text' && !value.type) return { text: value.text, literal: true };
  const [text, brief] = [describeValue(value), briefValue(value)];
  return brief === text ? { text } : { text, brief };
}

/** A value on one line. */
export function describeValue(value: Value): string {
  switch (value.kind) {
    case 'text':
      return JSON.stringify(value.text) + (value.type ? ` (${value.type})` : '');
    case 'null':
      return 'null';
    case 'ref':
      return `ref ${value.bean}${value.parent ? ' in the parent context' : ''}`;
    case 'idref':
      return `idref ${value.bean}`;
    case 'bean': {
      const { constructorArgs, properties } = value.definition;
      const parts = [...constructorArgs.map(describeArg), ...properties.map(describeField)];
      return `bean ${describeType(value.definition)}${parts.length > 0 ? `(${parts.join(', ')})` : ''}`;
    }
    case 'list':
    case 'set':
    case 'array':
      return `${value.kind} [${value.items.map(describeValue).join(', ')}]`;
    case 'map':
      return `map {${value.entries.map((e) => `${describeValue(e.key)}: ${describeValue(e.value)}`).join(', ')}}`;
    case 'props':
      return `props {${value.entries.map((e) => `${JSON.stringify(e.key)}: ${JSON.stringify(e.value)}`).join(', ')}}`;
    case 'object':
      return `${value.class}(${value.fields.map(describeField).join(', ')})`;
    case 'unexpanded':
      return describeKept(value.element);
  }
}

/** What a definition makes: its class, or else its parent or factory. */
export function describeType({ class: className, parent, factoryBean, factoryMethod }: Definition): string {
  const maker = className ?? factoryBean ?? (parent === undefined ? 'without a class' : `child of ${parent}`);
  return factoryMethod && (className ?? factoryBean) ? `${maker}.${factoryMethod}()` : maker;
}

export function describeKept({ namespace, name, attributes, children }: KeptElement): string {
  const tag = tagName(namespace, name);
  const written = attributes.map((a) => ` ${tagName(a.namespace, a.name)}=${JSON.stringify(a.value)}`).join('');
  const content = children.map((child) => (typeof child === 'string' ? child : describeKept(child))).join('');
  return content ? `<${tag}${written}>${content}</${tag}>` : `<${tag}${written}/>`;
}

const describeField = ({ name, value }: { name: string; value: Value }): string => `${name}=${describeValue(value)}`;

const describeArg = ({ name, value }: ConstructorArg): string =>
  name ? describeField({ name, value }) : describeValue(value);
