import {
  type Definition,
  type KeptAttribute,
  type KeptElement,
  type Meta,
  type Model,
  tagName,
  type Value,
} from '@spring-dump/core/model';
import type { Location } from '@spring-dump/core/util';

/** A piece of literal text in a bean, with the names that it stands under. */
export interface NamedText {
  text: string;
  /** Property and argument names and keys, outermost first. An argument without a name is `constructor-arg[0]`. */
  names: string[];
  /** The bean's definition and those of the inner beans on the way, outermost first. */
  holders: Definition[];
  replace(text: string): void;
}

/** The names of secret arguments that handlers pass by index. */
const argumentNames = new Map([['org.springframework.security.core.userdetails.User 1', 'password']]);

/** Visits each piece of literal text in a definition. */
export function visitTexts(root: Definition, visit: (found: NamedText) => void): void {
  const field = <Key extends string>(
    owner: Record<Key, string>,
    key: Key,
    names: string[],
    holders: Definition[],
  ): void => visit({ text: owner[key], names, holders, replace: (text) => Object.assign(owner, { [key]: text }) });
  const pairs = (entries: (Meta | KeptAttribute)[] | undefined, names: string[], holders: Definition[]): void => {
    for (const entry of entries ?? [])
      field(entry, 'value', [...names, 'key' in entry ? entry.key : entry.name], holders);
  };
  const kept = (element: KeptElement, outer: string[], holders: Definition[]): void => {
    const names = [...outer, element.name];
    pairs(element.attributes, names, holders);
    for (const [index, child] of element.children.entries()) {
      if (typeof child !== 'string') kept(child, names, holders);
      else visit({ text: child, names, holders, replace: (text) => element.children.splice(index, 1, text) });
    }
  };
  const definition = (current: Definition, names: string[], outer: Definition[]): void => {
    const holders = [...outer, current];
    for (const [at, arg] of current.constructorArgs.entries()) {
      const known = arg.name ?? argumentNames.get(`${current.class} ${arg.index ?? at}`);
      value(arg.value, [...names, known ?? `constructor-arg[${arg.index ?? at}]`], holders);
    }
    for (const property of current.properties) value(property.value, [...names, property.name], holders);
    pairs(current.meta, names, holders);
    pairs(current.unexpandedAttributes, names, holders);
    for (const element of current.unexpandedElements ?? []) kept(element, names, holders);
  };
  const value = (current: Value, names: string[], holders: Definition[]): void => {
    switch (current.kind) {
      case 'text':
        field(current, 'text', names, holders);
        break;
      case 'bean':
        definition(current.definition, names, holders);
        break;
      case 'list':
      case 'set':
      case 'array':
        for (const item of current.items) value(item, names, holders);
        break;
      case 'map':
        for (const entry of current.entries) {
          if (entry.key.kind !== 'text') value(entry.key, names, holders);
          value(entry.value, entry.key.kind === 'text' ? [...names, entry.key.text] : names, holders);
        }
        break;
      case 'props':
        pairs(current.entries, names, holders);
        break;
      case 'object':
        for (const { name, value: held } of current.fields) value(held, [...names, name], holders);
        break;
      case 'unexpanded':
        kept(current.element, names, holders);
        break;
      default:
        current.kind satisfies 'null' | 'ref' | 'idref';
    }
  };
  definition(root, [], []);
}

/** Every definition of a model under its bean's name: overridden ones too, and each unexpanded tag as a nameless one. */
export function definitionsOf(
  model: Model,
): { name: string; definition: Definition; location?: Location; current: boolean }[] {
  return [
    ...model.beans.flatMap((bean) =>
      [bean, ...(bean.overrode ?? [])].map(({ definition, origin: { location } }) => {
        return { name: bean.name, definition, location, current: definition === bean.definition };
      }),
    ),
    ...model.unexpanded.map(({ element, location }) => ({
      name: `<${tagName(element.namespace, element.name)}>`,
      definition: { constructorArgs: [], properties: [], unexpandedElements: [element] },
      location,
      current: true,
    })),
  ];
}
