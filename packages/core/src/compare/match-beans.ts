import { createHash } from 'node:crypto';
import type { BeanIndex } from '../model/bean-index.js';
import type { Bean } from '../model/model.js';
import { append, groupBy } from '../util/group.js';
import { align } from './align.js';
import { signature, stemOf } from './names.js';

export interface Match {
  before: Bean;
  after: Bean;
  /** `shifted`: it has no name of its own, and a sibling came, went or moved. `moved`: it is that sibling. */
  how: 'same' | 'shifted' | 'moved' | 'renamed';
}

export interface Matching {
  matches: Match[];
  removed: Bean[];
  added: Bean[];
  /** The stems of generated names among which a bean came, went or moved. */
  stirred: Set<string>;
}

/** Decides which old bean is which new one: by name, by content among the nameless, and by content among the rest. */
export function matchBeans(before: BeanIndex, after: BeanIndex): Matching {
  const matching: Matching = { matches: [], removed: [], added: [], stirred: new Set() };
  for (const bean of before.model.beans) {
    if (stemOf(bean.name)) continue;
    const now = after.byName.get(bean.name);
    if (now) matching.matches.push({ before: bean, after: now, how: 'same' });
    else matching.removed.push(bean);
  }
  for (const bean of after.model.beans)
    if (!stemOf(bean.name) && !before.byName.has(bean.name)) matching.added.push(bean);
  const [old, current] = [nameless(before), nameless(after)];
  const twins = new Set([old, current].flatMap(({ contents }) => repeated(contents.values())));
  for (const stem of new Set([...old.groups.keys(), ...current.groups.keys()])) {
    const [was, is] = [old.groups.get(stem) ?? [], current.groups.get(stem) ?? []];
    const { kept, moved, removed, added } = align(keysOf(was, old, twins), keysOf(is, current, twins));
    const stirred = moved.length + removed.length + added.length > 0;
    if (stirred) matching.stirred.add(stem);
    for (const [pairs, renumbered] of [
      [kept, stirred ? 'shifted' : 'renamed'],
      [moved, 'moved'],
    ] as const) {
      for (const [from, to] of pairs) {
        const match = { before: was[from] as Bean, after: is[to] as Bean };
        const same = match.before.name === match.after.name && renumbered !== 'moved';
        matching.matches.push({ ...match, how: same ? 'same' : renumbered });
      }
    }
    for (const at of removed) matching.removed.push(was[at] as Bean);
    for (const at of added) matching.added.push(is[at] as Bean);
  }
  return matchRenamed(matching);
}

/** The beans with generated names, described without any of their numbers. */
interface Nameless {
  /** By stem, in the order of their numbers. */
  groups: Map<string, Bean[]>;
  /** Each one's content, with that of the nameless beans that it refers to. */
  contents: Map<Bean, string>;
  referrers: Map<string, string[]>;
}

/** Identical siblings are told apart by who refers to them. */
function keysOf(group: Bean[], { contents, referrers }: Nameless, twins: Set<string>): string[] {
  return group.map((bean) => {
    const content = contents.get(bean) as string;
    return twins.has(content) ? content + JSON.stringify(referrers.get(bean.name)?.sort() ?? []) : content;
  });
}

function repeated(texts: Iterable<string>): string[] {
  const seen = new Set<string>();
  return [...texts].filter((text) => seen.size === seen.add(text).size);
}

function nameless(index: BeanIndex): Nameless {
  const groups = groupBy(
    index.model.beans.filter((bean) => stemOf(bean.name)),
    (bean) => stemOf(bean.name) as string,
  );
  const digests = new Map<string, string>();
  for (const [stem, group] of groups) {
    group.sort((a, b) => Number(a.name.slice(stem.length)) - Number(b.name.slice(stem.length)));
    for (const { name, definition } of group) {
      digests.set(
        name,
        createHash('sha1')
          .update(stem + signature(definition, (n) => stemOf(n) ?? n))
          .digest('hex'),
      );
    }
  }
  const contents = new Map<Bean, string>();
  const referrers = new Map<string, string[]>();
  for (const bean of groups.size > 0 ? index.model.beans : []) {
    const content = signature(bean.definition, (name) => {
      if (digests.has(name)) append(referrers, name, digests.get(bean.name) ?? bean.name);
      return digests.get(name) ?? name;
    });
    if (digests.has(bean.name)) contents.set(bean, content);
  }
  return { groups, contents, referrers };
}

function matchRenamed({ matches, removed, added, stirred }: Matching): Matching {
  const unsettled = new Set(removed.concat(added).map((bean) => bean.name));
  const key = (bean: Bean): string => signature(bean.definition, (n) => (unsettled.has(n) ? '' : (stemOf(n) ?? n)));
  const waiting = groupBy(removed.length > 0 ? added.toReversed() : [], key);
  const paired = new Set<Bean>();
  for (const before of waiting.size > 0 ? removed : []) {
    const after = waiting.get(key(before))?.pop();
    if (!after) continue;
    matches.push({ before, after, how: 'renamed' });
    paired.add(before).add(after);
  }
  const left = (beans: Bean[]): Bean[] => beans.filter((bean) => !paired.has(bean));
  return { matches, removed: left(removed), added: left(added), stirred };
}
