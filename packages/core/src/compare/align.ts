import { diffArrays } from 'diff';
import { groupBy } from '../util/group.js';

export type Pair = [before: number, after: number];

/** How two sequences correspond, by index. */
export interface Alignment {
  /** Items that kept their order: equal ones, and changed ones that stand in each other's place. */
  kept: Pair[];
  /** Equal items that changed places. */
  moved: Pair[];
  removed: number[];
  added: number[];
}

/** Past these sizes the exact methods are quadratic, and plainer ones take over. */
const maxEdits = 400;
const maxCells = 2500;

/** Aligns two sequences by their items' keys, so that one insertion is one addition. */
export function align(before: string[], after: string[]): Alignment {
  const anchors = commonSubsequence(before, after);
  const moved = equalPairs(before, after, anchors);
  const [movedFrom, movedTo] = [new Set(moved.map(([from]) => from)), new Set(moved.map(([, to]) => to))];
  const kept: Pair[] = [];
  let previous: Pair = [-1, -1];
  for (const anchor of [...anchors, [before.length, after.length] as Pair]) {
    const gone = between(previous[0], anchor[0]).filter((index) => !movedFrom.has(index));
    const come = between(previous[1], anchor[1]).filter((index) => !movedTo.has(index));
    for (const pair of pairUp(gone, come, before, after)) kept.push(pair);
    if (anchor[0] < before.length) kept.push(anchor);
    previous = anchor;
  }
  const paired = kept.concat(moved);
  return { kept, moved, removed: unpaired(before, paired, 0), added: unpaired(after, paired, 1) };
}

/** The longest run of pairs that rises on both sides, from pairs that rise on the first. */
export function longestRise(pairs: Pair[]): Pair[] {
  interface Link {
    pair: Pair;
    previous?: Link;
  }
  const ends: Link[] = [];
  for (const pair of pairs) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] as Link).pair[1] < pair[1]) low = middle + 1;
      else high = middle;
    }
    ends[low] = { pair, previous: ends[low - 1] };
  }
  const rise: Pair[] = [];
  for (let link = ends.at(-1); link; link = link.previous) rise.push(link.pair);
  return rise.reverse();
}

function commonSubsequence(before: string[], after: string[]): Pair[] {
  const parts = diffArrays(before, after, { maxEditLength: maxEdits });
  if (!parts) return longestRise(equalPairs(before, after, []));
  const pairs: Pair[] = [];
  let [from, to] = [0, 0];
  for (const { added, removed, count } of parts) {
    if (!added && !removed) for (let step = 0; step < count; step++) pairs.push([from + step, to + step]);
    if (!added) from += count;
    if (!removed) to += count;
  }
  return pairs;
}

function equalPairs(before: string[], after: string[], taken: Pair[]): Pair[] {
  const waiting = groupBy(unpaired(after, taken, 1).reverse(), (index) => after[index]);
  return unpaired(before, taken, 0).flatMap((from): Pair[] => {
    const to = waiting.get(before[from])?.pop();
    return to === undefined ? [] : [[from, to]];
  });
}

/** Pairs each item of the shorter side with one of the longer, in order, so that they are as alike as can be. */
function pairUp(gone: number[], come: number[], before: string[], after: string[]): Pair[] {
  const count = Math.min(gone.length, come.length);
  if (count === 0 || gone.length === come.length || gone.length * come.length > maxCells) {
    return gone.slice(0, count).map((from, at) => [from, come[at] as number]);
  }
  const words = (key = ''): Set<string> => new Set(key.split('"'));
  const comeWords = come.map((to) => words(after[to]));
  const nothing = { score: 0, pairs: [] as Pair[] };
  let row = [nothing, ...come.map(() => nothing)];
  for (const from of gone) {
    const goneWords = words(before[from]);
    const next = [nothing];
    for (const [at, to] of come.entries()) {
      const diagonal = row[at] ?? nothing;
      // Each pair is worth more than any likeness, so none of the shorter side is left over.
      const score = diagonal.score + maxCells + likeness(goneWords, comeWords[at] as Set<string>);
      const best = [row[at + 1] ?? nothing, next[at] ?? nothing].reduce((a, b) => (b.score > a.score ? b : a));
      next.push(score > best.score ? { score, pairs: [...diagonal.pairs, [from, to]] } : best);
    }
    row = next;
  }
  return (row.at(-1) ?? nothing).pairs;
}

function likeness(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  return shared / (a.size + b.size - shared);
}

const between = (low: number, high: number): number[] =>
  Array.from({ length: high - low - 1 }, (_, at) => low + 1 + at);

function unpaired(items: string[], pairs: Pair[], side: 0 | 1): number[] {
  const taken = new Set(pairs.map((pair) => pair[side]));
  return [...items.keys()].filter((index) => !taken.has(index));
}
