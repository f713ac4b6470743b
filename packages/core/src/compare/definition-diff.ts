import { settings } from '../dump/bean-writer.js';
import type { BeanIndex } from '../model/bean-index.js';
import type { BeanValue, ConstructorArg, Definition, MapValue, Meta, Property, Value } from '../model/definition.js';
import { groupBy } from '../util/group.js';
import { align, longestRise, type Pair } from './align.js';
import type { Difference, Side } from './change.js';
import { describeValue, sideOf } from './describe.js';
import { facts } from './facts.js';
import { isHandlerName, type Renaming, signature, stemOf } from './names.js';
import { attribute, item, member, type Place, quoted, top } from './place.js';

export interface Sides {
  before: BeanIndex;
  after: BeanIndex;
  renaming: Renaming;
  stirred: ReadonlySet<string>;
}

/** The differences between the old and the new definition of one bean. */
export function diffDefinitions(before: Definition, after: Definition, sides: Sides): Difference[] {
  if (sides.renaming.followed(before) === signature(after)) return [];
  const walk = new DefinitionDiff(sides);
  walk.definitions(before, after, top);
  return walk.found;
}

class DefinitionDiff {
  readonly found: Difference[] = [];
  private readonly sides: Sides;

  constructor(sides: Sides) {
    this.sides = sides;
  }

  definitions(before: Definition, after: Definition, place: Place): void {
    this.text(before.class, after.class, attribute(place, 'class', 'class'));
    this.names(before.parent, after.parent, attribute(place, 'parent'));
    this.scopes(before, after, place);
    const now = new Map(settings(after));
    for (const [name, old] of settings(before)) {
      if (name === 'depends-on' || name === 'factory-bean') this.names(old, now.get(name), attribute(place, name));
      else this.text(old, now.get(name), attribute(place, name));
    }
    const [was, is] = [facts(before), facts(after)];
    for (const name of new Set([...was.keys(), ...is.keys()])) {
      if (/^(lookup|replaced)-method/.test(name)) this.names(was.get(name), is.get(name), attribute(place, name));
      else this.text(was.get(name), comparableText(is.get(name), was.get(name)), attribute(place, name));
    }
    const inside: Place = { ...place, scopes: [before.scope ?? '', after.scope ?? ''] };
    this.constructorArgs(before.constructorArgs, after.constructorArgs, inside);
    this.properties(before.properties, after.properties, inside);
  }

  /** `singleton` spelt out is no change, nor is a scope that an inner bean takes from the bean around it. */
  private scopes(before: Definition, after: Definition, place: Place): void {
    const effective = (definition: Definition, index: BeanIndex): string => {
      const chain = [definition, ...index.parentsOf(definition).map((parent) => parent.definition)];
      return chain.find(({ scope }) => scope)?.scope ?? (chain.at(-1)?.parent === undefined ? 'singleton' : '');
    };
    const [was, is] = [before.scope ?? '', after.scope ?? ''];
    if (was === is || (was === place.scopes?.[0] && is === place.scopes[1])) return;
    const spelt = was === 'singleton' || is === 'singleton';
    if (spelt && effective(before, this.sides.before) === effective(after, this.sides.after)) return;
    this.text(before.scope, after.scope, attribute(place, 'scope'));
  }

  private constructorArgs(before: ConstructorArg[], after: ConstructorArg[], place: Place): void {
    const at = (arg: ConstructorArg, position: number): Place =>
      member(place, `constructor-arg[${arg.index ?? arg.name ?? position}]`, 'constructor-arg', arg.name);
    this.sequence(before, after, at, (a, b, here) => {
      this.text(a.index?.toString(), b.index?.toString(), attribute(here, 'index'));
      this.text(a.name, b.name, attribute(here, 'name'));
      this.text(a.type, b.type, attribute(here, 'type'));
      this.values(a.value, b.value, here);
    });
  }

  private properties(before: Property[], after: Property[], place: Place): void {
    const now = new Map(after.map((property) => [property.name, property]));
    const old = new Set(before.map((property) => property.name));
    for (const was of before) {
      const here = member(place, was.name, 'property', was.name);
      const is = now.get(was.name);
      this.values(was.value, is?.value, here);
      if (!is) continue;
      this.text(was.optional ? 'true' : undefined, is.optional ? 'true' : undefined, attribute(here, 'optional'));
      this.entries(was.meta ?? [], is.meta ?? [], attribute(here, 'meta'));
    }
    for (const { name, value } of after) {
      if (!old.has(name)) this.values(undefined, value, member(place, name, 'property', name));
    }
    const [was, is] = [[...old].filter((name) => now.has(name)), [...now.keys()].filter((name) => old.has(name))];
    if (was.every((name, index) => name === is[index])) return;
    const sides = { before: { text: was.join(', ') }, after: { text: is.join(', ') } };
    const { path, properties } = attribute(place, 'properties');
    this.found.push({ change: 'order', path, properties, ...sides, propertyOrder: true });
  }

  private values(before: Value | undefined, after: Value | undefined, place: Place): void {
    if (before && after && this.sameShape(before, after, place)) return;
    const was = before && sideOf(before);
    const is = after && sideOf(after);
    // A generated name can pass to another bean while the reference to it stays as it is.
    const passedOn = was && is && was.text === is.text && was.literal === is.literal;
    this.add(place, was, passedOn ? this.sameName(is.text, after && 'bean' in after ? [after.bean] : []) : is);
  }

  /** Whether the two are equal or can be compared part by part, which this then does. */
  private sameShape(before: Value, after: Value, place: Place): boolean {
    const { renaming } = this.sides;
    switch (before.kind) {
      case 'text':
        if (after.kind !== 'text' || before.type !== after.type) return false;
        return isHandlerName(before.text) ? renaming.same(before.text, after.text) : before.text === after.text;
      case 'null':
        return after.kind === 'null';
      case 'ref':
        if (after.kind !== 'ref' || before.parent !== after.parent) return false;
        return before.parent ? before.bean === after.bean : renaming.same(before.bean, after.bean);
      case 'idref':
        return after.kind === 'idref' && renaming.same(before.bean, after.bean);
      case 'unexpanded':
        return signature(before) === signature(after);
      case 'bean':
        if (after.kind !== 'bean') return false;
        this.innerBeans(before, after, place);
        return true;
      case 'object':
        if (after.kind !== 'object' || before.class !== after.class) return false;
        this.properties(statedFields(before), comparableFields(after, before), place);
        return true;
      case 'props':
        if (after.kind !== 'props') return false;
        this.collectionAttributes(before, after, place);
        this.entries(before.entries, after.entries, place);
        return true;
      case 'map':
        if (after.kind !== 'map') return false;
        this.collectionAttributes(before, after, place);
        this.maps(before, after, place);
        return true;
      case 'list':
      case 'set':
      case 'array': {
        if (after.kind !== before.kind) return false;
        this.collectionAttributes(before, after, place);
        const [was, is] = [before.items.map((value) => ({ value })), after.items.map((value) => ({ value }))];
        this.sequence(
          was,
          is,
          (_, at) => item(place, at),
          (a, b, here) => this.values(a.value, b.value, here),
        );
        return true;
      }
    }
  }

  private innerBeans(before: BeanValue, after: BeanValue, place: Place): void {
    // A generated name counts the registered beans of its class, so it shifts with them.
    const stem = stemOf(before.name ?? '');
    if (!stem || stem !== stemOf(after.name ?? '') || !this.sides.stirred.has(stem)) {
      this.text(before.name, after.name, attribute(place, 'id'));
      this.text(before.aliases?.join(','), after.aliases?.join(','), attribute(place, 'name'));
    }
    this.definitions(before.definition, after.definition, place);
  }

  private collectionAttributes(before: CollectionAttributes, after: CollectionAttributes, place: Place): void {
    this.text(before.keyType, after.keyType, attribute(place, 'key-type'));
    this.text(before.valueType, after.valueType, attribute(place, 'value-type'));
    this.text(String(before.merge ?? false), String(after.merge ?? false), attribute(place, 'merge'));
  }

  private maps(before: MapValue, after: MapValue, place: Place): void {
    const at = (key: Value): Place =>
      item(place, key.kind === 'text' && !key.type ? quoted(key.text) : describeValue(key));
    const waiting = groupBy([...after.entries.entries()].reverse(), ([, entry]) => signature(entry.key));
    const pairs: Pair[] = [];
    for (const [from, { key, value }] of before.entries.entries()) {
      const [to, now] = waiting.get(this.sides.renaming.followed(key))?.pop() ?? [];
      if (to !== undefined) pairs.push([from, to]);
      this.values(value, now?.value, at(now?.key ?? key));
    }
    const matched = new Set(pairs.map(([, to]) => to));
    for (const [to, { key, value }] of after.entries.entries())
      if (!matched.has(to)) this.values(undefined, value, at(key));
    const inOrder = new Set(longestRise(pairs));
    for (const pair of pairs) {
      const { key, value } = after.entries[pair[1]] as MapValue['entries'][number];
      if (!inOrder.has(pair)) this.moved(value, pair, at(key));
    }
  }

  private sequence<Item extends { value: Value }>(
    before: Item[],
    after: Item[],
    at: (item: Item, position: number) => Place,
    compare: (before: Item, after: Item, place: Place) => void,
  ): void {
    const label = ({ value: _, ...rest }: Item): string => JSON.stringify({ ...rest, index: undefined });
    const was = before.map((entry) => label(entry) + this.sides.renaming.followed(entry.value));
    const { kept, moved, removed, added } = align(
      was,
      after.map((entry) => label(entry) + signature(entry.value)),
    );
    const [old, now] = [(index: number) => before[index] as Item, (index: number) => after[index] as Item];
    for (const from of removed) this.values(old(from).value, undefined, at(old(from), from));
    for (const to of added) this.values(undefined, now(to).value, at(now(to), to));
    for (const [from, to] of kept) compare(old(from), now(to), at(now(to), to));
    for (const pair of moved) this.moved(now(pair[1]).value, pair, at(now(pair[1]), pair[1]));
  }

  private moved(value: Value, [from, to]: Pair, place: Place): void {
    const text = describeValue(value);
    this.add(place, { text: `${text} at ${from}` }, { text: `${text} moved to ${to}` });
  }

  private entries(before: Meta[], after: Meta[], place: Place): void {
    const [was, is] = [before, after].map((entries) => new Map(entries.map(({ key, value }) => [key, value])));
    for (const { key } of before) this.text(was?.get(key), is?.get(key), item(place, quoted(key)));
    for (const { key, value } of after) if (!was?.has(key)) this.text(undefined, value, item(place, quoted(key)));
  }

  /** Compares bean names, or lists of them with commas between. */
  private names(before: string | undefined, after: string | undefined, place: Place): void {
    const [was, is] = [before?.split(',') ?? [], after?.split(',') ?? []];
    if (was.length === is.length && was.every((name, at) => this.sides.renaming.same(name, is[at] as string))) return;
    this.add(place, literal(before), before === after ? this.sameName(after, is) : literal(after));
  }

  /** A reference that reads as it did, but has lost its bean. */
  private sameName(text: string | undefined, names: string[]): Side {
    const dangles = names.some((name) => this.sides.renaming.leftBehind(name));
    return { text: `${text} (now ${dangles ? 'no' : 'another'} bean)` };
  }

  private text(before: string | undefined, after: string | undefined, place: Place): void {
    if (before !== after) this.add(place, literal(before), literal(after));
  }

  private add({ change = 'attribute', path, properties }: Place, before?: Side, after?: Side): void {
    this.found.push({ change, path, properties, before, after });
  }
}

type ObjectValue = Extract<Value, { kind: 'object' }>;

const domElement = 'org.w3c.dom.Element';

interface CollectionAttributes {
  keyType?: string;
  valueType?: string;
  merge?: boolean;
}

/** Since 5.3, `timeout="-1"` on a `tx:method` is kept as text beside the same default number. */
function statedFields({ class: type, fields }: ObjectValue): Property[] {
  if (type !== 'org.springframework.transaction.interceptor.RuleBasedTransactionAttribute') return fields;
  return fields.filter(
    ({ name, value }) => !(name === 'timeoutString' && value.kind === 'text' && value.text === '-1'),
  );
}

/** An older snapshot has no `namespaces` in the XML that a handler keeps. A newer one has it even where it is empty. */
function comparableFields(after: ObjectValue, before: ObjectValue): Property[] {
  const isBindings = ({ name }: Property): boolean => name === 'namespaces';
  const older = before.class === domElement && !before.fields.some(isBindings);
  return older && after.fields.some(isBindings)
    ? after.fields.filter((each) => !isBindings(each))
    : statedFields(after);
}

/** The same for XML in a definition's attribute, which is written as text. */
function comparableText(after: string | undefined, before: string | undefined): string | undefined {
  if (!before?.includes(`${domElement}(`)) return after;
  const without = after?.replace(/, namespaces=\[(?:"(?:[^"\\]|\\.)*"(?:, )?)*\]/g, '');
  return without === before ? before : after;
}

const literal = (text: string | undefined): Side | undefined => (text === undefined ? text : { text, literal: true });
