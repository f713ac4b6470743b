import {
  type Definition,
  type KeptAttribute,
  type KeptElement,
  type Meta,
  type Model,
  tagName,
  type Value,
} from '@spring-dump/core/model';
import { isSecretName, type Location, tellingName } from '@spring-dump/core/util';
import { knownArgument } from './known-arguments.js';

/** Where in a bean a value stands. */
interface Place {
  /** Property and argument names and keys, outermost first. An argument without a name is `constructor-arg[0]`. */
  names: string[];
  /** The bean's definition and those of the inner beans on the way, outermost first. */
  holders: Definition[];
  /** The names that say what the value is. A property of an inner bean speaks for itself, and a list's item does not. */
  labels: string[];
}

/** A piece of literal text in a bean, with the names that it stands under. */
export interface NamedText extends Place {
  text: string;
  /** A key, a description or a trait, which masks leave alone. */
  incidental?: boolean;
  replace(text: string): void;
}

/** The name of the parameter that the argument at this position goes to, where that is a secret's. */
export type SecretParameter = (definition: Definition, position: number) => string | undefined;

const user = 'org.springframework.security.core.userdetails.User';
const domElement = 'org.w3c.dom.Element';

/** Visits each piece of literal text in a definition. */
export function visitTexts(root: Definition, visit: (found: NamedText) => void, parameter?: SecretParameter): void {
  new TextWalk(visit, parameter).definition(root, { names: [], holders: [], labels: [] });
}

/** A second name counts only where it is a secret's, so that a mask such as `url` reaches no further by it. */
function under(place: Place, name: string, secondName?: string): Place {
  const own = secondName && secondName !== name && isSecretName(secondName) ? [name, secondName] : [name];
  const labels = [...(tellingName([name]) ? [] : place.labels), ...own];
  return { holders: place.holders, names: [...place.names, ...own], labels };
}

/** What holds a `name` or `key` beside its `value` is an entry, and that name says what the value is. */
function entryName(name: string, siblings: { name: string; value: Value | string }[]): string | undefined {
  if (name !== 'value' && name !== 'expression') return undefined;
  const label = siblings.find((sibling) => sibling.name === 'name' || sibling.name === 'key')?.value;
  return typeof label === 'string' ? label : label?.kind === 'text' ? label.text : undefined;
}

class TextWalk {
  constructor(
    private readonly visit: (found: NamedText) => void,
    private readonly parameter?: SecretParameter,
  ) {}

  definition(current: Definition, outer: Place): void {
    const place = { ...outer, holders: [...outer.holders, current] };
    for (const [at, arg] of current.constructorArgs.entries()) {
      const index = arg.index ?? at;
      const name = arg.name ?? (current.class === user && index === 1 ? 'password' : `constructor-arg[${index}]`);
      const here = under(place, name, knownArgument(current, index));
      const parameter = this.parameter?.(current, at);
      this.value(arg.value, parameter ? { ...here, labels: [...here.labels, parameter] } : here);
    }
    this.members(current.properties, place);
    this.entries(current.meta, place);
    this.attributes(current.unexpandedAttributes ?? [], place);
    for (const element of current.unexpandedElements ?? []) this.kept(element, place);
    if (current.description) this.incidental(current, 'description', place);
    for (const name of Object.keys(current.traits ?? {})) this.incidental(current.traits as object, name, place);
    const notes = [
      ...(current.qualifiers ?? []).map((one) => one.attributes),
      ...current.properties.map((p) => p.meta),
    ];
    for (const entry of notes.flat()) if (entry) this.incidental(entry, 'value', place, [entry.key]);
  }

  private value(current: Value, place: Place): void {
    switch (current.kind) {
      case 'text':
        if (current.type !== 'java.lang.Class') this.field(current, 'text', place);
        else this.field(current, 'text', { ...place, labels: [] });
        break;
      case 'bean':
        this.definition(current.definition, place);
        break;
      case 'list':
      case 'set':
      case 'array':
        for (const [at, item] of current.items.entries()) {
          const previous = current.items[at - 1];
          const isOption = previous?.kind === 'text' && /^--?[\w.-]+$/.test(previous.text);
          this.value(item, isOption ? { ...place, labels: [...place.labels, previous.text] } : place);
        }
        break;
      case 'map':
        for (const { key, value } of current.entries) {
          this.value(value, key.kind === 'text' ? this.atKey(place, key.text) : place);
          if (key.kind === 'text') this.incidental(key, 'text', place);
          else this.value(key, place);
        }
        break;
      case 'props':
        this.entries(current.entries, place);
        break;
      case 'object':
        if (current.class === domElement) this.element(current.fields, place);
        else this.members(current.fields, place);
        break;
      case 'unexpanded':
        this.kept(current.element, place);
        break;
      default:
        current.kind satisfies 'null' | 'ref' | 'idref';
    }
  }

  private members(members: { name: string; value: Value }[], place: Place): void {
    for (const { name, value } of members) this.value(value, under(place, name, entryName(name, members)));
  }

  /** Each value of a map named `passwords` is one, whatever its key. */
  private atKey({ names, holders, labels }: Place, key: string): Place {
    return { names: [...names, key], holders, labels: [...labels, key] };
  }

  private entries(entries: Meta[] | undefined, place: Place): void {
    for (const entry of entries ?? []) {
      this.field(entry, 'value', this.atKey(place, entry.key));
      this.incidental(entry, 'key', place);
    }
  }

  private attributes(attributes: KeptAttribute[], place: Place): void {
    for (const one of attributes) this.field(one, 'value', under(place, one.name, entryName(one.name, attributes)));
  }

  private kept(element: KeptElement, outer: Place): void {
    const place = under(outer, element.name, entryName('value', element.attributes));
    this.attributes(element.attributes, place);
    for (const [index, child] of element.children.entries()) {
      if (typeof child === 'string') this.field(element.children, index, place);
      else this.kept(child, place);
    }
  }

  /** An element that a handler keeps as a DOM node. Its own name counts for its text, attributes and children. */
  private element(fields: { name: string; value: Value }[], outer: Place): void {
    const local = (value?: Value): string => (value?.kind === 'text' ? value.text.replace(/^\{.*\}/, '') : '');
    const held = (name: string): Value | undefined => fields.find((field) => field.name === name)?.value;
    const map = held('attributes');
    const entries = map?.kind === 'map' ? map.entries : [];
    const attributes = entries.map(({ key, value }) => ({ name: local(key), value }));
    const place = under(outer, local(held('name')), entryName('value', attributes));
    const inField = (name: string): Place => ({ ...place, names: [...place.names, name] });
    for (const { name, value } of fields) {
      if (name === 'attributes') this.members(attributes, inField(name));
      else if (name === 'text' || name === 'children') this.value(value, inField(name));
      else this.value(value, { ...outer, names: [...outer.names, name], labels: [] });
    }
  }

  private incidental(owner: object, key: string, place: Place, labels: string[] = []): void {
    this.field(owner, key, { ...place, labels }, true);
  }

  private field(owner: object, key: string | number, place: Place, incidental?: boolean): void {
    const replace = (text: string): void => void Reflect.set(owner, key, text);
    const { names, holders, labels } = place;
    this.visit({ text: Reflect.get(owner, key), names, holders, labels, incidental, replace });
  }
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
