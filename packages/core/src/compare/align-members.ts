import type { ConstructorArg, MapValue, Value } from '../model/definition.js';
import { groupBy } from '../util/group.js';
import { type Alignment, align, longestRise, type Pair } from './align.js';
import { type Renaming, signature } from './names.js';

/** Aligns the items of a list, or arguments, by their content. */
export function alignItems<Item extends { value: Value }>(
  before: Item[],
  after: Item[],
  renaming: Renaming,
): Alignment {
  const label = ({ value: _, ...rest }: Item): string => JSON.stringify({ ...rest, index: undefined });
  return align(
    before.map((entry) => label(entry) + renaming.followed(entry.value)),
    after.map((entry) => label(entry) + signature(entry.value)),
  );
}

/** An argument with an index is the one of that index. The rest are aligned by their content. */
export function alignArguments(before: ConstructorArg[], after: ConstructorArg[], renaming: Renaming): Alignment {
  const indexed = before.flatMap(({ index }, from): Pair[] => {
    const to = index === undefined ? -1 : after.findIndex((other) => other.index === index);
    return to < 0 ? [] : [[from, to]];
  });
  const [old, now] = [before, after].map((args, side) =>
    [...args.keys()].filter((at) => !indexed.some((pair) => pair[side] === at)),
  ) as [number[], number[]];
  const rest = alignItems(pick(before, old), pick(after, now), renaming);
  const placed = ([from, to]: Pair): Pair => [old[from] as number, now[to] as number];
  return {
    kept: indexed.concat(rest.kept.map(placed)),
    moved: rest.moved.map(placed),
    removed: pick(old, rest.removed),
    added: pick(now, rest.added),
  };
}

export interface EntryAlignment {
  /** The position of each old entry's successor. */
  partners: Map<number, number>;
  /** The old entries whose successor has another key. */
  rekeyed: Set<number>;
  moved: Pair[];
}

/**
 * Pairs the entries of two maps by key. A key that is a bean, such as the matcher of a Security rule, is content
 * itself. So where such an entry stands in the place of another, it is that entry with a changed key.
 */
export function alignEntries(
  before: MapValue['entries'],
  after: MapValue['entries'],
  renaming: Renaming,
): EntryAlignment {
  const waiting = groupBy([...after.keys()].reverse(), (to) => signature(after[to]?.key as Value));
  const byKey = before.flatMap(({ key }, from): Pair[] => {
    const to = waiting.get(renaming.followed(key))?.pop();
    return to === undefined ? [] : [[from, to]];
  });
  const inOrder = new Set(longestRise(byKey));
  const partners = new Map(byKey);
  const predecessors = new Map(byKey.map(([from, to]) => [to, from]));
  const isBean = (key: Value | undefined): boolean => key?.kind === 'bean' || key?.kind === 'object';
  const old = [...before.keys()].filter((from) => partners.has(from) || isBean(before[from]?.key));
  const now = [...after.keys()].filter((to) => predecessors.has(to) || isBean(after[to]?.key));
  const { kept } = align(
    old.map((from) => (partners.has(from) ? `${from}` : JSON.stringify(before[from]))),
    now.map((to) => `${predecessors.get(to) ?? JSON.stringify(after[to])}`),
  );
  const rekeyed = new Set<number>();
  for (const [from, to] of kept.map(([a, b]): Pair => [old[a] as number, now[b] as number])) {
    if (partners.has(from) || predecessors.has(to)) continue;
    partners.set(from, to);
    rekeyed.add(from);
  }
  return { partners, rekeyed, moved: byKey.filter((pair) => !inOrder.has(pair)) };
}

const pick = <Item>(items: Item[], positions: number[]): Item[] => positions.map((at) => items[at] as Item);
