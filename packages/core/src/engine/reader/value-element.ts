import type { CollectionValue, MapValue, PropsValue, Value } from '../../model/definition.js';
import { hasText, trim } from '../../util/strings.js';
import type { XmlElement } from '../../xml/element.js';
import type { BeanBuilder } from '../handler-api/builder.js';
import { map, props, set } from '../handler-api/values.js';
import { isDefault, parseBean } from './bean-element.js';
import { decorate, parseNested } from './custom.js';
import { reject } from './rejection.js';
import { isStandard, type Scope } from './run.js';

/** Reads an element that is a value. `type` is the enclosing collection's type for text. */
export function parseValue(element: XmlElement, scope: Scope, containing?: BeanBuilder, type?: string): Value {
  if (!isStandard(element)) return parseNested(element, scope, containing);
  switch (element.name) {
    case 'value':
      return text(element.text, element.optional('type') ?? type);
    case 'bean': {
      const { name, aliases, bean } = decorate(element, parseBean(element, scope, containing), scope, containing);
      return { kind: 'bean', name, aliases, definition: bean.definition };
    }
    case 'ref':
      return element.attribute('bean') || !element.has('parent')
        ? { kind: 'ref', bean: target(element, 'bean') }
        : { kind: 'ref', bean: target(element, 'parent'), parent: true };
    case 'idref':
      return { kind: 'idref', bean: target(element, 'bean') };
    case 'null':
      return { kind: 'null' };
    case 'array':
    case 'list':
    case 'set':
      return parseCollection(element.name, element, scope, containing);
    case 'map':
      return parseMap(element, scope, containing);
    case 'props':
      return parseProps(element, scope);
    default:
      return reject(
        element,
        `<${element.qualifiedName}> is not a value`,
        'Use <value>, <ref>, <bean> or a collection.',
      );
  }
}

/** Reads the one value of a `<property>`, a `<constructor-arg>` or the like. */
export function parseHeldValue(element: XmlElement, scope: Scope, containing?: BeanBuilder): Value {
  const children = element.children().filter(({ name }) => name !== 'description' && name !== 'meta');
  const literal = element.find('value');
  exactlyOne(element, children.length + Number(literal !== undefined) + Number(element.has('ref')), 'value', 'ref');
  if (children[0]) return parseValue(children[0], scope, containing);
  return literal === undefined ? { kind: 'ref', bean: target(element, 'ref') } : text(literal);
}

export function parseCollection(
  kind: CollectionValue['kind'],
  element: XmlElement,
  scope: Scope,
  containing?: BeanBuilder,
): CollectionValue {
  const valueType = element.find('value-type');
  const items = element
    .children()
    .filter(({ name }) => name !== 'description')
    .map((child) => parseValue(child, scope, containing, valueType));
  return { kind, items: kind === 'set' ? set(items).items : items, valueType, merge: merges(element, scope) };
}

export function parseMap(element: XmlElement, scope: Scope, containing?: BeanBuilder): MapValue {
  const keyType = element.find('key-type');
  const valueType = element.find('value-type');
  const entries = element.children('entry').map((entry): [Value, Value] => {
    const side = (name: 'key' | 'value', children: XmlElement[], type: string | undefined): Value => {
      const literal = entry.find(name);
      const reference = `${name}-ref`;
      exactlyOne(
        entry,
        children.length + Number(literal !== undefined) + Number(entry.has(reference)),
        name,
        reference,
      );
      const [child] = children;
      if (!child) return literal === undefined ? { kind: 'ref', bean: target(entry, reference) } : text(literal, type);
      return name === 'key' ? parseKey(child, scope, containing, type) : parseValue(child, scope, containing, type);
    };
    if (entry.has('value-type') && !entry.has('value')) {
      reject(entry, 'the value-type of an <entry> is only for its value attribute', 'Remove value-type.');
    }
    const values = entry.children().filter(({ name }) => name !== 'key' && name !== 'description');
    return [
      side('key', entry.children('key'), keyType),
      side('value', values, entry.optional('value-type') ?? valueType),
    ];
  });
  return { ...map(entries), keyType, valueType, merge: merges(element, scope) };
}

export function parseProps(element: XmlElement, scope: Scope): PropsValue {
  const entries = element.children('prop').map((prop): [string, string] => [prop.attribute('key'), trim(prop.text)]);
  return { ...props(entries), merge: merges(element, scope) };
}

function parseKey(element: XmlElement, scope: Scope, containing: BeanBuilder | undefined, type?: string): Value {
  const [child, second] = element.children();
  if (second) reject(second, '<key> holds more than one element', 'Keep one of them.');
  return child ? parseValue(child, scope, containing, type) : { kind: 'null' };
}

const text = (value: string, type?: string): Value =>
  hasText(type) ? { kind: 'text', text: value, type } : { kind: 'text', text: value };

function merges(element: XmlElement, { defaults }: Scope): boolean {
  const merge = element.attribute('merge');
  return isDefault(merge) ? defaults.merge : merge === 'true';
}

function target(element: XmlElement, attribute: string): string {
  const name = element.attribute(attribute);
  if (hasText(name)) return name;
  const remedy = element.has('local')
    ? 'Write bean="…": Spring no longer reads local="…".'
    : `Name one in ${attribute}="…".`;
  return reject(element, `<${element.qualifiedName}> refers to no bean`, remedy);
}

function exactlyOne(element: XmlElement, count: number, literal: string, reference: string): void {
  if (count === 1) return;
  const name = element.optional('name');
  reject(
    element,
    `<${element.qualifiedName}${name ? ` name="${name}"` : ''}> has ${count === 0 ? 'no' : 'more than one'} ${literal}`,
    `Give exactly one of ${literal}="…", ${reference}="…" and a child element.`,
  );
}
