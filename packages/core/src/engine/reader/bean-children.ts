import type { ConstructorArg, Definition, Meta, MethodOverride, Property, Value } from '../../model/definition.js';
import { hasText, parseInteger } from '../../util/strings.js';
import type { XmlElement } from '../../xml/element.js';
import type { BeanBuilder } from '../handler-api/builder.js';
import { map, props, set } from '../handler-api/values.js';
import { reject } from './rejection.js';
import { isStandard, type Scope } from './run.js';
import { parseHeldValue } from './value-element.js';

const none: readonly XmlElement[] = [];

/** Below a custom tag, Spring takes a child of the right name in any namespace. */
function childrenNamed(parent: XmlElement, name: string): readonly XmlElement[] {
  if (!parent.child(name)) return none;
  return parent.children(name).filter((child) => isStandard(child) || !isStandard(parent));
}

export function parseProperties(element: XmlElement, bean: BeanBuilder, scope: Scope): void {
  const children = childrenNamed(element, 'property');
  if (children.length === 0) return;
  const { properties } = bean.definition;
  const names = new Set(properties.map((property) => property.name));
  for (const child of children) {
    const name = child.optional('name') ?? reject(child, '<property> has no name', 'Add a name attribute.');
    if (names.has(name)) reject(child, `the property '${name}' is set twice`, 'Remove one of the two.');
    names.add(name);
    const property: Property = { name, value: parseHeldValue(child, scope, bean) };
    parseMeta(child, property);
    properties.push(property);
  }
}

export function parseArgs(element: XmlElement, bean: BeanBuilder, scope: Scope): void {
  const args = bean.definition.constructorArgs;
  for (const child of childrenNamed(element, 'constructor-arg')) {
    const arg: ConstructorArg = {
      name: child.find('name'),
      type: child.find('type'),
      value: parseHeldValue(child, scope, bean),
    };
    const index = child.find('index');
    if (index) {
      arg.index = parseInteger(index) ?? -1;
      if (arg.index < 0) reject(child, `the index '${index}' is not a whole number`, 'Count the arguments from 0.');
      if (args.some((other) => other.index === arg.index)) {
        reject(child, `argument ${arg.index} is set twice`, 'Remove one of the two.');
      }
    } else if (arg.name) {
      // ConstructorArgumentValues lets a later argument of the same name replace the earlier, or merge with it.
      const earlier = args.find((other) => other.index === undefined && other.name === arg.name);
      if (earlier) args.splice(args.indexOf(earlier), 1);
      if (earlier) arg.value = merged(earlier.value, arg.value, child);
    }
    args.push(arg);
  }
}

function merged(parent: Value, child: Value, element: XmlElement): Value {
  if (!('merge' in child && child.merge)) return child;
  if (child.kind === 'props' && parent.kind === 'props') {
    return props([...parent.entries, ...child.entries].map(({ key, value }) => [key, value]));
  }
  if (child.kind === 'map' && (parent.kind === 'map' || parent.kind === 'props')) {
    return map([...parent.entries, ...child.entries].map(({ key, value }) => [key, value]));
  }
  if ('items' in child && 'items' in parent && (child.kind === 'set') === (parent.kind === 'set')) {
    const items = [...parent.items, ...child.items];
    return child.kind === 'set' ? set(items) : { kind: 'list', items };
  }
  return reject(element, `a ${child.kind} cannot be merged with a ${parent.kind}`, 'Remove one of the two arguments.');
}

export function parseMeta(element: XmlElement, holder: { meta?: Meta[] }): void {
  const children = childrenNamed(element, 'meta');
  if (children.length === 0) return;
  holder.meta = lastOfEach(children.map((child) => [child.attribute('key'), child.attribute('value')]));
}

export function parseMethods(element: XmlElement, definition: Definition): void {
  const methods: MethodOverride[] = [];
  for (const child of childrenNamed(element, 'lookup-method')) {
    methods.push({ kind: 'lookup', method: child.attribute('name'), bean: child.attribute('bean') });
  }
  for (const child of childrenNamed(element, 'replaced-method')) {
    const argTypes = child
      .children('arg-type')
      .map((type) => type.optional('match') ?? type.text)
      .filter(hasText);
    methods.push({ kind: 'replace', method: child.attribute('name'), replacer: child.attribute('replacer'), argTypes });
  }
  if (methods.length > 0)
    definition.methods = [...new Map(methods.map((each) => [JSON.stringify(each), each])).values()];
}

export function parseQualifiers(element: XmlElement, definition: Definition): void {
  for (const child of childrenNamed(element, 'qualifier')) {
    const type = child.attribute('type') || reject(child, '<qualifier> has no type', 'Add a type attribute.');
    const entries: [string, string][] = child.attribute('value') ? [['value', child.attribute('value')]] : [];
    for (const attribute of childrenNamed(child, 'attribute')) {
      const entry: [string, string] = [attribute.attribute('key'), attribute.attribute('value')];
      if (entry.includes(''))
        reject(attribute, "a qualifier's <attribute> is incomplete", 'Give it a key and a value.');
      entries.push(entry);
    }
    const others = definition.qualifiers?.filter((other) => other.type !== type) ?? [];
    definition.qualifiers = [...others, { type, attributes: lastOfEach(entries) }];
  }
}

const lastOfEach = (entries: [string, string][]): Meta[] => props(entries).entries;
