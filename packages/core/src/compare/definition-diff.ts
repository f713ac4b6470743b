import { settings } from '../dump/bean-writer.js';
import type { BeanIndex } from '../model/bean-index.js';
import type { BeanValue, ConstructorArg, Definition, MapValue, Meta, Property, Value } from '../model/definition.js';
import type { Alignment, Pair } from './align.js';
import { alignArguments, alignEntries, alignItems } from './align-members.js';
import type { Difference, Side } from './change.js';
import { describeValue, sideOf } from './describe.js';
import { facts } from './facts.js';
import { stemOf } from './made-up-names.js';
import { type Renaming, signature } from './names.js';
import { comparableFields, comparableText, statedFields } from './older-facts.js';
import { argument, attribute, item, type Place, property, quoted, top } from './place.js';
import { describeReplacement } from './replacement.js';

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
      else if (name.startsWith('meta['))
        this.withNames(was.get(name), comparableText(is.get(name), was.get(name)), attribute(place, name));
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
    const at = (args: ConstructorArg[], position: number): Place =>
      argument(place, args[position] as ConstructorArg, position);
    this.sequence(before, after, alignArguments(before, after, this.sides.renaming), at, (a, b, here) => {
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
      const here = property(place, was.name);
      const is = now.get(was.name);
      this.values(was.value, is?.value, here);
      if (!is) continue;
      this.text(was.optional ? 'true' : undefined, is.optional ? 'true' : undefined, attribute(here, 'optional'));
      this.entries(was.meta ?? [], is.meta ?? [], attribute(here, 'meta'));
    }
    for (const { name, value } of after) {
      if (!old.has(name)) this.values(undefined, value, property(place, name));
    }
    const [was, is] = [[...old].filter((name) => now.has(name)), [...now.keys()].filter((name) => old.has(name))];
    if (was.every((name, index) => name === is[index])) return;
    const sides = { before: { text: was.join(', ') }, after: { text: is.join(', ') } };
    const { path, properties, steps } = attribute(place, 'properties');
    this.found.push({ change: 'order', path, properties, steps, ...sides, propertyOrder: true });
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
        return renaming.sameText(before.text, after.text);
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
        this.items(before.items, after.items, place);
        return true;
      }
    }
  }

  private innerBeans(before: BeanValue, after: BeanValue, place: Place): void {
    // A generated name counts the registered beans of its class, so it shifts with them.
    const stem = stemOf(before.name ?? '');
    if (!stem || stem !== stemOf(after.name ?? '') || !this.sides.stirred.has(stem)) {
      this.withNames(before.name, after.name, attribute(place, 'id'));
      this.text(before.aliases?.join(','), after.aliases?.join(','), attribute(place, 'name'));
    }
    const start = this.found.length;
    this.definitions(before.definition, after.definition, place);
    describeReplacement(this.found.slice(start), before, after, place.path);
  }

  private collectionAttributes(before: CollectionAttributes, after: CollectionAttributes, place: Place): void {
    this.text(before.keyType, after.keyType, attribute(place, 'key-type'));
    this.text(before.valueType, after.valueType, attribute(place, 'value-type'));
    this.text(String(before.merge ?? false), String(after.merge ?? false), attribute(place, 'merge'));
  }

  private items(before: Value[], after: Value[], place: Place): void {
    const [was, is] = [before.map((value) => ({ value })), after.map((value) => ({ value }))];
    const [old, now] = [before.map((value) => [value]), after.map((value) => [value])];
    this.sequence(
      was,
      is,
      alignItems(was, is, this.sides.renaming),
      (items, at) => item(place, at, items === was ? old : now, at, items === was),
      (a, b, here) => this.values(a.value, b.value, here),
    );
  }

  private maps({ entries: before }: MapValue, { entries: after }: MapValue, place: Place): void {
    const [old, now] = [before, after].map((entries) => entries.map(({ key, value }) => [key, value])) as [
      Value[][],
      Value[][],
    ];
    const at = (members: Value[][], position: number): Place => {
      const key = members[position]?.[0] as Value;
      const text = key.kind === 'text' && !key.type ? quoted(key.text) : describeValue(key);
      return item(place, text, members, position, members === old);
    };
    const { partners, rekeyed, moved } = alignEntries(before, after, this.sides.renaming);
    for (const [from, { key, value }] of before.entries()) {
      const to = partners.get(from);
      const entry = after[to ?? -1];
      const here = to === undefined ? at(old, from) : at(now, to);
      if (entry && rekeyed.has(from)) this.add(attribute(here, 'key'), sideOf(key), sideOf(entry.key));
      this.values(value, entry?.value, here);
    }
    const matched = new Set(partners.values());
    for (const [to, { value }] of after.entries()) if (!matched.has(to)) this.values(undefined, value, at(now, to));
    for (const pair of moved) this.moved(after[pair[1]]?.value as Value, pair, at(now, pair[1]));
  }

  private sequence<Item extends { value: Value }>(
    before: Item[],
    after: Item[],
    { kept, moved, removed, added }: Alignment,
    at: (items: Item[], position: number) => Place,
    compare: (before: Item, after: Item, place: Place) => void,
  ): void {
    const [old, now] = [(index: number) => before[index] as Item, (index: number) => after[index] as Item];
    for (const from of removed) this.values(old(from).value, undefined, at(before, from));
    for (const to of added) this.values(undefined, now(to).value, at(after, to));
    for (const [from, to] of kept) compare(old(from), now(to), at(after, to));
    for (const pair of moved) this.moved(now(pair[1]).value, pair, at(after, pair[1]));
  }

  private moved(value: Value, [from, to]: Pair, place: Place): void {
    const { text, brief = text } = sideOf(value);
    const shown = value.kind === 'text' ? describeValue(value) : text;
    const side = (where: string): Side => ({
      text: `${shown} ${where}`,
      ...(brief !== text && { brief: `${brief} ${where}` }),
    });
    this.add(place, side(`at ${from}`), side(`moved to ${to}`));
  }

  private entries(before: Meta[], after: Meta[], place: Place): void {
    const [was, is] = [before, after].map((entries) => new Map(entries.map(({ key, value }) => [key, value])));
    const at = (key: string): Place => item(place, quoted(key), [[{ kind: 'text', text: key }]], 0, !is?.has(key));
    for (const { key } of before) this.withNames(was?.get(key), is?.get(key), at(key));
    for (const { key, value } of after) if (!was?.has(key)) this.text(undefined, value, at(key));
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

  /** Compares text in which a handler may have repeated a bean's made-up name. */
  private withNames(before: string | undefined, after: string | undefined, place: Place): void {
    if (before === undefined || after === undefined || !this.sides.renaming.sameText(before, after))
      this.text(before, after, place);
  }

  private text(before: string | undefined, after: string | undefined, place: Place): void {
    if (before !== after) this.add(place, literal(before), literal(after));
  }

  private add({ change = 'attribute', path, properties, steps }: Place, before?: Side, after?: Side): void {
    this.found.push({ change, path, properties, steps, before, after });
  }
}

interface CollectionAttributes {
  keyType?: string;
  valueType?: string;
  merge?: boolean;
}

const literal = (text: string | undefined): Side | undefined => (text === undefined ? text : { text, literal: true });
