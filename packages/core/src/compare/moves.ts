import type { Bean, BeanOrder } from '../model/model.js';
import { longestRise, type Pair } from './align.js';
import type { Match } from './match-beans.js';

export interface Move {
  bean: Bean;
  kind: string;
  /** Its old and new place, in words. */
  was: string;
  is: string;
}

/** The fewest beans whose moves explain the new orders. A bean that came or went moves no other. */
export function movesIn(before: BeanOrder[], after: BeanOrder[], matches: Match[]): Move[] {
  if (before.length === 0) return [];
  // A nameless bean that moved among its like is reported where it is matched.
  const successors = new Map(matches.filter(({ how }) => how !== 'moved').map((m) => [m.before.name, m.after]));
  const moves = new Map<Bean, Move>();
  for (const now of after) {
    const positions = new Map(now.beans.map((name, at) => [name, at]));
    for (const old of before.filter(({ kind }) => kind === now.kind)) {
      const pairs = old.beans.flatMap((name, from): Pair[] => {
        const to = positions.get(successors.get(name)?.name as string);
        return to === undefined ? [] : [[from, to]];
      });
      const inOrder = new Set(longestRise(pairs));
      for (const [from, to] of pairs.filter((pair) => !inOrder.has(pair))) {
        const bean = successors.get(old.beans[from] as string) as Bean;
        const [was, is] = [placeIn(old, from), placeIn(now, to)];
        moves.set(bean, { bean, kind: now.kind, was, is: was === is && to > 0 ? `${is}, which moved too` : is });
      }
    }
  }
  return [...moves.values()];
}

const placeIn = ({ beans }: BeanOrder, at: number): string => (at === 0 ? 'first' : `after ${beans[at - 1]}`);
