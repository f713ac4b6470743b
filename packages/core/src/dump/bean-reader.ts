import type { Autowire, BeanValue, Definition, KeptElement, Meta, Value } from '../model/definition.js';
import { beansNamespace } from '../model/tag-name.js';
import { sortedBy } from '../util/order.js';
import { constructorNamespace, propertyNamespace } from './format.js';
import {
  attributesOf,
  badSnapshot,
  elementsOf,
  required,
  type SnapshotElement,
  textOf,
  unexpected,
} from './snapshot-tree.js';

const beanAttributes = [
  'id',
  'name',
  'class',
  'parent',
  'scope',
  'abstract',
  'lazy-init',
  'autowire',
  'autowire-candidate',
  'primary',
  'depends-on',
  'factory-bean',
  'factory-method',
  'init-method',
  'destroy-method',
] as const;

/** Reads back what `BeanWriter` wrote, in any style. Each `scope` argument is that of the containing bean. */
export function readBean(element: SnapshotElement, scope = ''): BeanValue {
  const found = attributesOf(element, beanAttributes);
  const definition: Definition = {
    class: found.class,
    parent: found.parent,
    scope: found.scope ?? scope,
    abstract: found.abstract === 'true',
    lazyInit: found['lazy-init'] === 'true',
    autowire: found.autowire === 'default' ? undefined : (found.autowire as Autowire | undefined),
    autowireCandidate: found['autowire-candidate'] !== 'false',
    primary: found.primary === 'true',
    dependsOn: found['depends-on']?.split(','),
    factoryBean: found['factory-bean'],
    factoryMethod: found['factory-method'],
    initMethod: found['init-method'],
    destroyMethod: found['destroy-method'],
    constructorArgs: [],
    properties: [],
  };
  for (const child of elementsOf(element)) readPart(child, definition);
  readShortcuts(element, definition);
  const names = new Set(definition.properties.map((property) => property.name));
  if (names.size < definition.properties.length) badSnapshot(element, 'a bean has the same property twice');
  return { kind: 'bean', name: found.id, aliases: found.name?.split(','), definition };
}

export const isCustom = ({ namespace }: SnapshotElement): boolean => namespace !== beansNamespace && namespace !== '';

export function readKept({ namespace, name, attributes, children }: SnapshotElement): KeptElement {
  const indented = children.some((child) => typeof child !== 'string') && children.every(isElementOrBlank);
  const content = indented ? children.filter((child) => typeof child !== 'string') : children;
  return { namespace, name, attributes, children: content.map((c) => (typeof c === 'string' ? c : readKept(c))) };
}

const isElementOrBlank = (child: SnapshotElement | string): boolean => typeof child !== 'string' || child.trim() === '';

function readPart(element: SnapshotElement, definition: Definition): void {
  const scope = definition.scope ?? '';
  if (isCustom(element)) {
    definition.unexpandedElements = [...(definition.unexpandedElements ?? []), readKept(element)];
  } else if (element.name === 'property') {
    const { name, value, ref } = attributesOf(element, ['name', 'value', 'ref']);
    const children = elementsOf(element);
    const values = children.filter((child) => !isNamed(child, 'meta'));
    definition.properties.push({
      name: required(element, 'name', name),
      value: single(element, { value, ref, values }, scope),
      meta: children.filter((child) => isNamed(child, 'meta')).map(readMeta),
    });
  } else if (element.name === 'constructor-arg') {
    const { index, name, type, value, ref } = attributesOf(element, ['index', 'name', 'type', 'value', 'ref']);
    if (index !== undefined && !/^\d{1,10}$/.test(index)) badSnapshot(element, `"${index}" is not an index`);
    const held = single(element, { value, ref, values: elementsOf(element) }, scope);
    definition.constructorArgs.push({ index: index === undefined ? index : Number(index), name, type, value: held });
  } else if (element.name === 'meta') {
    definition.meta = [...(definition.meta ?? []), readMeta(element)];
  } else if (element.name === 'description') {
    definition.description = textOf(element);
  } else if (element.name === 'qualifier') {
    const { type, value } = attributesOf(element, ['type', 'value']);
    const attributes = [...(value ? [{ key: 'value', value }] : []), ...elementsOf(element, 'attribute').map(readMeta)];
    definition.qualifiers = [...(definition.qualifiers ?? []), { type: required(element, 'type', type), attributes }];
  } else if (element.name === 'lookup-method') {
    const { name = '', bean = '' } = attributesOf(element, ['name', 'bean']);
    definition.methods = [...(definition.methods ?? []), { kind: 'lookup', method: name, bean }];
  } else if (element.name === 'replaced-method') {
    const { name = '', replacer = '' } = attributesOf(element, ['name', 'replacer']);
    const argTypes = elementsOf(element, 'arg-type').map((type) => attributesOf(type, ['match']).match ?? textOf(type));
    definition.methods = [...(definition.methods ?? []), { kind: 'replace', method: name, replacer, argTypes }];
  } else unexpected(element);
}

function readShortcuts(element: SnapshotElement, definition: Definition): void {
  const prefixed = element.attributes.filter(({ namespace }) => namespace !== '');
  for (const attribute of sortedBy(prefixed, ({ name }) => name)) {
    const name = attribute.name.replace(/-ref$/, '');
    const value: Value =
      name === attribute.name ? { kind: 'text', text: attribute.value } : { kind: 'ref', bean: attribute.value };
    if (attribute.namespace === propertyNamespace) definition.properties.push({ name, value });
    else if (attribute.namespace === constructorNamespace) {
      definition.constructorArgs.push(
        /^_\d{1,10}$/.test(name) ? { index: Number(name.slice(1)), value } : { name, value },
      );
    } else definition.unexpandedAttributes = [...(definition.unexpandedAttributes ?? []), attribute];
  }
}

const isNamed = (element: SnapshotElement, name: string): boolean => element.name === name && !isCustom(element);

function readMeta(element: SnapshotElement): Meta {
  const { key, value } = attributesOf(element, ['key', 'value']);
  return { key: required(element, 'key', key), value: required(element, 'value', value) };
}

function single(
  holder: SnapshotElement,
  { value, ref, values }: { value?: string; ref?: string; values: SnapshotElement[] },
  scope: string,
): Value {
  const all = values.map((element) => readValue(element, scope));
  if (value !== undefined) all.push({ kind: 'text', text: value });
  if (ref !== undefined) all.push({ kind: 'ref', bean: ref });
  return (all.length === 1 && all[0]) || badSnapshot(holder, `<${holder.name}> must hold exactly one value`);
}

function readValue(element: SnapshotElement, scope: string): Value {
  if (isCustom(element)) return { kind: 'unexpanded', element: readKept(element) };
  switch (element.name) {
    case 'value':
      return { kind: 'text', text: textOf(element), type: attributesOf(element, ['type']).type };
    case 'null':
      return { kind: 'null' };
    case 'ref': {
      const { bean, parent } = attributesOf(element, ['bean', 'parent']);
      return { kind: 'ref', bean: required(element, 'bean', bean ?? parent), parent: bean === undefined };
    }
    case 'idref':
      return { kind: 'idref', bean: required(element, 'bean', attributesOf(element, ['bean']).bean) };
    case 'bean':
      return readBean(element, scope);
    case 'list':
    case 'set':
    case 'array': {
      const found = attributesOf(element, ['value-type', 'merge']);
      const items = elementsOf(element).map((item) => readValue(item, scope));
      return { kind: element.name, items, valueType: found['value-type'], merge: found.merge === 'true' };
    }
    case 'map': {
      const found = attributesOf(element, ['key-type', 'value-type', 'merge']);
      const entries = elementsOf(element, 'entry').map((entry) => readEntry(entry, scope));
      const merge = found.merge === 'true';
      return { kind: 'map', entries, keyType: found['key-type'], valueType: found['value-type'], merge };
    }
    case 'props': {
      const entries = elementsOf(element, 'prop').map((prop) => ({
        key: required(prop, 'key', attributesOf(prop, ['key']).key),
        value: textOf(prop),
      }));
      return { kind: 'props', entries, merge: attributesOf(element, ['merge']).merge === 'true' };
    }
    default:
      return unexpected(element);
  }
}

function readEntry(entry: SnapshotElement, scope: string): { key: Value; value: Value } {
  const found = attributesOf(entry, ['key', 'key-ref', 'value', 'value-ref']);
  const children = elementsOf(entry);
  const keys = children.filter((child) => isNamed(child, 'key')).flatMap((key) => elementsOf(key));
  const values = children.filter((child) => !isNamed(child, 'key'));
  return {
    key: single(entry, { value: found.key, ref: found['key-ref'], values: keys }, scope),
    value: single(entry, { value: found.value, ref: found['value-ref'], values }, scope),
  };
}
