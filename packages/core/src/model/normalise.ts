import { byCodePoint, sortedBy } from '../util/order.js';
import type { ConstructorArg, Definition, KeptElement, Meta, Property, Value } from './definition.js';
import type { Model } from './model.js';
import { lowerMeta } from './property-meta.js';

export const metaPrefix = 'spring-dump:';

/**
 * Gives each definition its one canonical form: defaults absent, keys in one order, and whatever Spring holds unordered
 * sorted. Two definitions then mean the same exactly when their JSON is the same. Both engines and the reader end here.
 */
export function normalise(model: Model): Model {
  for (const bean of model.beans) {
    bean.definition = normaliseDefinition(bean.definition);
    for (const earlier of bean.overrode ?? []) earlier.definition = normaliseDefinition(earlier.definition);
  }
  for (const kept of model.unexpanded) kept.element = keptElement(kept.element);
  return { ...model, aliases: sortedBy(model.aliases, (entry) => entry.alias) };
}

export function normaliseDefinition(given: Definition): Definition {
  const raw = lowerMeta(given);
  const out = {} as Definition;
  const unsayable = unsayableAttributes(raw);
  if (raw.class !== undefined) out.class = raw.class;
  if (raw.parent !== undefined) out.parent = raw.parent;
  if (raw.scope) out.scope = raw.scope;
  if (raw.abstract) out.abstract = true;
  if (raw.lazyInit) out.lazyInit = true;
  if (raw.autowire && raw.autowire !== 'no' && !unsayable.autowire) out.autowire = raw.autowire;
  if (raw.autowireCandidate === false) out.autowireCandidate = false;
  if (raw.primary) out.primary = true;
  if (raw.dependsOn?.length && !unsayable['depends-on']) out.dependsOn = raw.dependsOn;
  if (raw.initMethod !== undefined) out.initMethod = raw.initMethod;
  if (raw.destroyMethod !== undefined) out.destroyMethod = raw.destroyMethod;
  if (raw.factoryBean !== undefined) out.factoryBean = raw.factoryBean;
  if (raw.factoryMethod !== undefined) out.factoryMethod = raw.factoryMethod;
  if (raw.description) out.description = raw.description;
  if (raw.role || raw.traits || raw.meta || unsayable !== none) Object.assign(out, liftMeta(raw, unsayable));
  if (raw.qualifiers?.length) {
    out.qualifiers = sortedBy(raw.qualifiers, (qualifier) => qualifier.type).map(({ type, attributes }) => ({
      type,
      attributes: sortedMeta(attributes),
    }));
  }
  out.constructorArgs = raw.constructorArgs.map(constructorArg).sort((a, b) => rank(a) - rank(b));
  out.properties = raw.properties.map(property);
  if (raw.methods?.length) {
    // The parser reads every lookup method before any replaced method.
    out.methods = [
      ...raw.methods.flatMap((m) => (m.kind === 'lookup' ? [{ kind: m.kind, method: m.method, bean: m.bean }] : [])),
      ...raw.methods.flatMap((m) =>
        m.kind === 'replace' ? [{ kind: m.kind, method: m.method, replacer: m.replacer, argTypes: m.argTypes }] : [],
      ),
    ];
  }
  if (raw.unexpandedElements?.length) out.unexpandedElements = raw.unexpandedElements.map(keptElement);
  if (raw.unexpandedAttributes?.length) out.unexpandedAttributes = keptAttributes(raw.unexpandedAttributes);
  return out;
}

const none: Record<string, string> = {};

/** Values that the schema's attributes cannot take, as traits. */
function unsayableAttributes({ autowire, dependsOn }: Definition): Record<string, string> {
  const unsplittable = dependsOn?.some((name) => /^$|[,;\s]/.test(name));
  if (autowire !== 'autodetect' && !unsplittable) return none;
  return {
    ...(autowire === 'autodetect' && { autowire }),
    ...(unsplittable && { 'depends-on': JSON.stringify(dependsOn) }),
  };
}

/** Turns the `<meta>` of a dump back into the role and traits, so that a dump expands to its own model. */
function liftMeta(raw: Definition, more: Record<string, string>): Pick<Definition, 'role' | 'traits' | 'meta'> {
  let role = raw.role;
  const traits = new Map(Object.entries({ ...raw.traits, ...more }));
  const meta: Meta[] = [];
  for (const entry of raw.meta ?? []) {
    if (!entry.key.startsWith(metaPrefix)) meta.push(entry);
    else if (entry.key === `${metaPrefix}role` && (entry.value === 'support' || entry.value === 'infrastructure')) {
      role = entry.value;
    } else traits.set(entry.key.slice(metaPrefix.length), entry.value);
  }
  return {
    ...(role && role !== 'application' && { role }),
    ...(traits.size > 0 && { traits: Object.fromEntries([...traits].sort(([a], [b]) => byCodePoint(a, b))) }),
    ...(meta.length > 0 && { meta: sortedMeta(meta) }),
  };
}

const rank = (arg: ConstructorArg): number => arg.index ?? Number.MAX_SAFE_INTEGER;

const sortedMeta = (meta: Meta[]): Meta[] =>
  sortedBy(meta, (entry) => entry.key).map(({ key, value }) => ({ key, value }));

function constructorArg(raw: ConstructorArg): ConstructorArg {
  const out = {} as ConstructorArg;
  if (raw.index !== undefined) out.index = raw.index;
  if (raw.name) out.name = raw.name;
  if (raw.type) out.type = raw.type;
  out.value = normaliseValue(raw.value);
  return out;
}

function property(raw: Property): Property {
  const out: Property = { name: raw.name, value: normaliseValue(raw.value) };
  const meta = raw.meta?.filter(({ key }) => key !== `${metaPrefix}optional`);
  if (raw.optional || meta?.length !== raw.meta?.length) out.optional = true;
  if (meta?.length) out.meta = sortedMeta(meta);
  return out;
}

/** What XML 1.0 cannot hold, even as a character reference. */
export const unwritable = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

function normaliseValue(value: Value, defaultType?: string): Value {
  switch (value.kind) {
    case 'text': {
      const type = value.type || defaultType;
      if (unwritable.test(value.text)) return escapedText(value.text, type);
      return type ? { kind: 'text', text: value.text, type } : { kind: 'text', text: value.text };
    }
    case 'null':
      return { kind: 'null' };
    case 'ref':
      return value.parent ? { kind: 'ref', bean: value.bean, parent: true } : { kind: 'ref', bean: value.bean };
    case 'idref':
      return { kind: 'idref', bean: value.bean };
    case 'bean': {
      const definition = normaliseDefinition(value.definition);
      if (definition.traits?.object && definition.class) {
        const fields = definition.properties.map(({ name, value }) => ({ name, value }));
        return { kind: 'object', class: definition.class, fields };
      }
      return {
        kind: 'bean',
        ...(value.name && { name: value.name }),
        ...(value.name && value.aliases?.length && { aliases: value.aliases }),
        definition,
      };
    }
    case 'list':
    case 'set':
    case 'array':
      return {
        kind: value.kind,
        items: value.items.map((item) => normaliseValue(item, value.valueType)),
        ...(value.valueType && { valueType: value.valueType }),
        ...(value.merge && { merge: true }),
      };
    case 'map':
      return {
        kind: 'map',
        entries: value.entries.map((entry) => ({
          key: normaliseValue(entry.key, value.keyType),
          value: normaliseValue(entry.value, value.valueType),
        })),
        ...(value.keyType && { keyType: value.keyType }),
        ...(value.valueType && { valueType: value.valueType }),
        ...(value.merge && { merge: true }),
      };
    case 'props':
      return { kind: 'props', entries: sortedMeta(value.entries), ...(value.merge && { merge: true }) };
    case 'object':
      return {
        kind: 'object',
        class: value.class,
        fields: sortedBy(value.fields, (field) => field.name).map((field) => ({
          name: field.name,
          value: normaliseValue(field.value),
        })),
      };
    case 'unexpanded':
      return { kind: 'unexpanded', element: keptElement(value.element) };
  }
}

function escapedText(text: string, type = 'java.lang.String'): Value {
  const json = JSON.stringify(text).replace(/[\ufffe\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
  return { kind: 'object', class: type, fields: [{ name: 'json', value: { kind: 'text', text: json } }] };
}

function keptElement({ namespace, name, attributes, children }: KeptElement): KeptElement {
  return {
    namespace,
    name,
    attributes: keptAttributes(attributes),
    children: children.map((child) => (typeof child === 'string' ? child : keptElement(child))),
  };
}

function keptAttributes(attributes: KeptElement['attributes']): KeptElement['attributes'] {
  return sortedBy(attributes, ({ namespace, name }) => `${namespace} ${name}`).map(({ namespace, name, value }) => ({
    namespace,
    name,
    value,
  }));
}
