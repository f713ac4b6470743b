import { createHash } from 'node:crypto';
import type { Bean, Model } from '../model/model.js';
import { groupBy } from '../util/group.js';
import type { MadeUpNames } from './made-up-names.js';
import { signature } from './names.js';

/** A bean with a made-up name, described without any of its numbers. */
export interface Nameless {
  bean: Bean;
  series: string;
  content: string;
  /** The nameless beans that it refers to, and the beans that refer to it. One with a name of its own is that name. */
  targets: Nameless[];
  referrers: (Nameless | string)[];
  /** A short stand-in for the content. Once it has a counterpart in the other model, one that only these two have. */
  label: string;
  paired: boolean;
}

/** How far a pairing is passed on from bean to bean. */
const maxRounds = 20;

/** The nameless beans of a model by series, in the order of their numbers. */
export function namelessOf({ beans }: Model, madeUp: MadeUpNames): Map<string, Nameless[]> {
  const nodes = new Map<string, Nameless>();
  for (const bean of beans) {
    const series = madeUp.series.get(bean.name);
    if (!series) continue;
    nodes.set(bean.name, { bean, series, content: '', targets: [], referrers: [], label: '', paired: false });
  }
  for (const { name, definition } of nodes.size > 0 ? beans : []) {
    const node = nodes.get(name);
    const blank = (reference: string): string => {
      const target = nodes.get(reference.replace(/^&/, ''));
      if (!target) return reference;
      if (target !== node) {
        node?.targets.push(target);
        target.referrers.push(node ?? name);
      }
      return target.series.slice(target.series.lastIndexOf('\0') + 1);
    };
    const content = signature(definition, blank, (text) => madeUp.replaceIn(text, blank));
    if (!node) continue;
    node.content = content;
    node.label = createHash('sha1').update(`${node.series} ${content}`).digest('base64');
  }
  const groups = groupBy([...nodes.values()], ({ series }) => series);
  const numbers = (name: string): string =>
    (name.match(/\d+/g) ?? []).map((digits) => digits.padStart(10, '0')).join(' ');
  for (const [series, group] of groups) {
    const keyed = group.map((node) => ({ node, key: numbers(node.bean.name) }));
    keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    groups.set(
      series,
      keyed.map(({ node }) => node),
    );
  }
  return groups;
}

/**
 * Pairs the beans whose content is unique, and then their neighbours. Each `<security:http>` makes a dozen beans that
 * only their place in its graph tells apart. A wrong pair hides nothing, as every reference is still compared.
 */
export function pairByNeighbours(before: Nameless[], after: Nameless[]): void {
  let [old, current, count] = [before, after, 0];
  const pairUnique = (keyOf: (node: Nameless) => string | undefined): boolean => {
    const [was, is] = [groupBy(old, keyOf), groupBy(current, keyOf)];
    const start = count;
    for (const [key, [from, twin]] of was) {
      const [to, other] = is.get(key) ?? [];
      if (key === undefined || !from || !to || twin || other) continue;
      const label = `pair ${count++}`;
      for (const node of [from, to]) Object.assign(node, { label, paired: true });
    }
    [old, current] = [old.filter(({ paired }) => !paired), current.filter(({ paired }) => !paired)];
    return count > start;
  };
  const byPairedNeighbours = ({ series, targets, referrers }: Nameless): string | undefined => {
    const [out, into] = [targets, referrers].map((nodes) =>
      nodes.flatMap((node) => (typeof node !== 'string' && node.paired ? [node.label] : [])).sort(),
    );
    return out?.length || into?.length ? JSON.stringify([series, out, into]) : undefined;
  };
  pairUnique(({ label }) => label);
  for (let round = 0; round < maxRounds; round++) {
    if (!pairUnique((node) => node.label + surroundingsOf(node)) && !pairUnique(byPairedNeighbours)) return;
  }
}

/** The keys by which the old and the new beans of one series are aligned. */
export function keysOf(before: Nameless[], after: Nameless[], isNewTag: (bean: Bean) => boolean): [string[], string[]] {
  const keyOf = (node: Nameless): string => (node.paired ? node.label : node.content + surroundingsOf(node));
  const [was, is] = [before.map(keyOf), after.map(keyOf)];
  const surplus = new Map<string, number>();
  for (const key of is) surplus.set(key, (surplus.get(key) ?? 0) + 1);
  for (const key of was) surplus.set(key, (surplus.get(key) ?? 0) - 1);
  // Of beans that nothing tells apart, the new ones are those of a new tag.
  for (const [at, key] of is.entries()) {
    const left = surplus.get(key) ?? 0;
    if (left <= 0 || !isNewTag((after[at] as Nameless).bean)) continue;
    surplus.set(key, left - 1);
    is[at] = `${key}"new`;
  }
  return [was, is];
}

function surroundingsOf({ targets, referrers }: Nameless): string {
  const labelOf = (node: Nameless | string): string => (typeof node === 'string' ? node : node.label);
  return JSON.stringify([targets.map(labelOf), referrers.map(labelOf).sort()]);
}
