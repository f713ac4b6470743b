import { sortedBy } from '../util/order.js';
import type { BeanIndex } from './bean-index.js';
import type { ConstructorArg, Definition, MapValue, Property, Value } from './definition.js';
import type { Bean } from './model.js';

/** A context, followed by its parent, its parent's parent and so on. */
export type Lineage = readonly BeanIndex[];

export interface Found {
  bean: Bean;
  /** The place in the lineage of the context that holds the bean. */
  depth: number;
}

export interface Merged {
  /** Shares its values with the definitions that it was made from. */
  definition: Definition;
  /** Nearest first. */
  parents: Found[];
  /** Why Spring cannot merge it. `definition` then holds as much as could be merged. */
  fault?: MergeFault;
}

export type MergeFault =
  /** `child` is the parent bean that names the missing one, if the definition itself does not. */
  | { kind: 'missing-parent'; name: string; child?: Found }
  | { kind: 'parent-cycle' }
  | { kind: 'mismatch'; path: string; child?: Found };

/**
 * A definition with all that it inherits, as `getMergedBeanDefinition` gives it, except that the default scope stays
 * absent and the description is the bean's own. Inner beans stay as they are: pass one without a name to merge it.
 */
export function mergeBean({ name, definition }: { name?: string; definition: Definition }, lineage: Lineage): Merged {
  const parents: Found[] = [];
  const seen = new Set([definition]);
  let fault: MergeFault | undefined;
  for (let child = { name, definition, depth: 0 }; child.definition.parent !== undefined; ) {
    const wanted = lineage[child.depth]?.canonical(child.definition.parent) ?? child.definition.parent;
    // AbstractBeanFactory looks for a parent with the bean's own name in the parent context.
    const parent = findBean(wanted, lineage, wanted === child.name ? child.depth + 1 : child.depth);
    if (!parent || seen.has(parent.bean.definition)) {
      const missing = { kind: 'missing-parent', name: child.definition.parent, child: parents.at(-1) } as const;
      fault = parent ? { kind: 'parent-cycle' } : missing;
      break;
    }
    seen.add(parent.bean.definition);
    parents.push(parent);
    child = { name: parent.bean.name, definition: parent.bean.definition, depth: parent.depth };
  }
  let merged = parents.at(-1)?.bean.definition ?? definition;
  for (let at = parents.length - 2; at >= -1; at--) {
    const child = parents[at];
    merged = inherit(merged, child?.bean.definition ?? definition, (path) => {
      fault ??= { kind: 'mismatch', path, child };
    });
  }
  return { definition: merged, parents, ...(fault && { fault }) };
}

/** The bean that a name stands for, from the context at `from` upwards. Each context applies its aliases on the way. */
export function findBean(name: string, lineage: Lineage, from = 0): Found | undefined {
  let wanted = name;
  for (const [depth, index] of lineage.entries()) {
    if (depth < from) continue;
    wanted = index.canonical(wanted);
    const bean = index.byName.get(wanted);
    if (bean) return { bean, depth };
  }
  return undefined;
}

type Mismatch = (path: string) => void;

/** AbstractBeanDefinition.overrideFrom. What is not named here is always the child's, even where it is the default. */
function inherit(parent: Definition, child: Definition, mismatch: Mismatch): Definition {
  const { parent: _, traits: ownTraits, ...merged } = child;
  const traits = { ...ownTraits };
  for (const key of ['class', 'scope', 'factoryBean', 'factoryMethod'] as const) {
    if (!child[key] && parent[key] !== undefined) merged[key] = parent[key];
  }
  for (const step of ['init', 'destroy'] as const) {
    const key = `${step}Method` as const;
    if (child[key] !== undefined || parent[key] === undefined) continue;
    merged[key] = parent[key];
    for (const [trait, value] of Object.entries(parent.traits ?? {})) {
      if (trait.includes(`${step}-method`)) traits[trait] = value;
    }
  }
  if (parent.meta) merged.meta = overlay(parent.meta, child.meta, ({ key }) => key);
  if (parent.qualifiers) merged.qualifiers = overlay(parent.qualifiers, child.qualifiers, ({ type }) => type);
  if (parent.methods) merged.methods = distinct([...parent.methods, ...(child.methods ?? [])]);
  for (const key of ['unexpandedElements', 'unexpandedAttributes'] as const) {
    if (parent[key]) Object.assign(merged, { [key]: [...parent[key], ...(child[key] ?? [])] });
  }
  merged.constructorArgs = inheritArguments(parent.constructorArgs, child.constructorArgs, mismatch);
  merged.properties = inheritProperties(parent.properties, child.properties, mismatch);
  return Object.keys(traits).length > 0 ? { ...merged, traits } : merged;
}

function inheritProperties(inherited: Property[], own: Property[], mismatch: Mismatch): Property[] {
  const merged = new Map(inherited.map((property) => [property.name, property]));
  for (const property of own) {
    const { name } = property;
    const value = mergeValue(merged.get(name)?.value, property.value, () => mismatch(name));
    merged.set(name, value === property.value ? property : { name, value });
  }
  return [...merged.values()];
}

/** An argument replaces the one with its index, or else with its name. Any other is added. */
function inheritArguments(inherited: ConstructorArg[], own: ConstructorArg[], mismatch: Mismatch): ConstructorArg[] {
  let merged = inherited;
  for (const arg of own) {
    const replaces = ({ index, name }: ConstructorArg): boolean =>
      index === arg.index && (index !== undefined || (name !== undefined && name === arg.name));
    const path = `constructor-arg[${arg.index ?? arg.name}]`;
    const value = mergeValue(merged.find(replaces)?.value, arg.value, () => mismatch(path));
    merged = [...merged.filter((other) => !replaces(other)), { ...arg, value }];
  }
  return merged.toSorted((a, b) => (a.index ?? Number.MAX_SAFE_INTEGER) - (b.index ?? Number.MAX_SAFE_INTEGER));
}

/** A merged collection has no element types of its own, and ManagedArray merges into a list. */
function mergeValue(parent: Value | undefined, own: Value, mismatch: () => void): Value {
  if (!parent || !('merge' in own && own.merge)) return own;
  if ((own.kind === 'list' || own.kind === 'array') && (parent.kind === 'list' || parent.kind === 'array')) {
    return { kind: 'list', items: [...parent.items, ...own.items] };
  }
  if (own.kind === 'set' && parent.kind === 'set') {
    return { kind: 'set', items: distinct([...parent.items, ...own.items]) };
  }
  if (own.kind === 'props' && parent.kind === 'props') {
    return { kind: 'props', entries: overlay(parent.entries, own.entries, ({ key }) => key) };
  }
  if (own.kind === 'map' && (parent.kind === 'map' || parent.kind === 'props')) {
    const text = (written: string): Value => ({ kind: 'text', text: written });
    const inherited: MapValue['entries'] =
      parent.kind === 'map'
        ? parent.entries
        : parent.entries.map(({ key, value }) => ({ key: text(key), value: text(value) }));
    const entries = new Map([...inherited, ...own.entries].map((entry) => [identity(entry.key), entry]));
    return { kind: 'map', entries: [...entries.values()] };
  }
  mismatch();
  return own;
}

function overlay<Item>(inherited: Item[], own: Item[] = [], keyOf: (item: Item) => string): Item[] {
  return sortedBy([...new Map([...inherited, ...own].map((item) => [keyOf(item), item])).values()], keyOf);
}

function distinct<Item extends object>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [identity(item), item])).values()];
}

/** Equal for what Java finds equal. Spring gives each nameless inner bean a name of its own, so none equals another. */
function identity(item: object): unknown {
  const json = JSON.stringify(item);
  return json.includes('{"kind":"bean","definition"') ? item : json;
}
