import type { BeanIndex } from '../model/bean-index.js';
import type { Bean } from '../model/model.js';
import { groupBy } from '../util/group.js';
import { align } from './align.js';
import { type MadeUpNames, ownCount, stemOf } from './made-up-names.js';
import { keysOf, type Nameless, namelessOf, pairByNeighbours } from './nameless.js';
import { signature } from './names.js';
import { differInPackage, withoutPackages } from './packages.js';

export interface Match {
  before: Bean;
  after: Bean;
  /**
   * `shifted`: it has no name of its own, and a sibling came, went or moved. `moved`: it is that sibling.
   * `repackaged`: its name holds that of a class which is now in another package.
   */
  how: 'same' | 'shifted' | 'moved' | 'renamed' | 'repackaged';
}

export interface Matching {
  matches: Match[];
  removed: Bean[];
  added: Bean[];
  /** The series of made-up names among which a bean came, went or moved. */
  stirred: Set<string>;
}

/** Decides which old bean is which new one: by name, by content among the nameless, and by content among the rest. */
export function matchBeans(before: BeanIndex, after: BeanIndex, madeUp: [MadeUpNames, MadeUpNames]): Matching {
  const matching: Matching = { matches: [], removed: [], added: [], stirred: new Set() };
  const [old, current] = madeUp;
  const named = (index: BeanIndex, { series }: MadeUpNames): Map<string, Bean> =>
    new Map([...index.byName].filter(([name]) => !series.has(name)));
  const [was, is] = [named(before, old), named(after, current)];
  for (const [name, bean] of was) {
    const now = is.get(name);
    if (now) matching.matches.push({ before: bean, after: now, how: 'same' });
    else matching.removed.push(bean);
  }
  for (const [name, bean] of is) if (!was.has(name)) matching.added.push(bean);
  matchNameless(namelessOf(before.model, old), namelessOf(after.model, current), matching);
  excuseRenumbering(matching, old);
  const anonymous = (name: string): string => stemOf(name) ?? name;
  pairLeftOvers(matching, 'same', ({ name }) => (old.series.has(name) === current.series.has(name) ? undefined : name));
  pairLeftOvers(matching, 'repackaged', ({ name }) => withoutPackages(name), differInPackage);
  const unsettled = new Set(matching.removed.concat(matching.added).map((bean) => bean.name));
  pairLeftOvers(matching, 'renamed', ({ definition }) =>
    signature(definition, (name) => (unsettled.has(name) ? '' : anonymous(name))),
  );
  return matching;
}

function matchNameless(old: Map<string, Nameless[]>, current: Map<string, Nameless[]>, matching: Matching): void {
  const currentNodes = [...current.values()].flat();
  pairByNeighbours([...old.values()].flat(), currentNodes);
  const knownTags = new Set(currentNodes.flatMap(({ bean, paired }) => (paired ? [bean.origin.component] : [])));
  const isNewTag = ({ origin: { component } }: Bean): boolean =>
    component !== undefined && knownTags.size > 0 && !knownTags.has(component);
  for (const series of new Set([...old.keys(), ...current.keys()])) {
    const [was, is] = [old.get(series) ?? [], current.get(series) ?? []];
    const { kept, moved, removed, added } = align(...keysOf(was, is, isNewTag));
    const stirred = moved.length + removed.length + added.length > 0;
    if (stirred) matching.stirred.add(series);
    for (const [pairs, renumbered] of [
      [kept, stirred ? 'shifted' : 'renamed'],
      [moved, 'moved'],
    ] as const) {
      for (const [from, to] of pairs) {
        const match = { before: (was[from] as Nameless).bean, after: (is[to] as Nameless).bean };
        const same = match.before.name === match.after.name && renumbered !== 'moved';
        matching.matches.push({ ...match, how: same ? 'same' : renumbered });
      }
    }
    for (const at of removed) matching.removed.push((was[at] as Nameless).bean);
    for (const at of added) matching.added.push((is[at] as Nameless).bean);
  }
}

/** A name also shifts with one that it is built on, and with a count that a library shares among its tags. */
function excuseRenumbering({ matches, stirred }: Matching, { series }: MadeUpNames): void {
  const shifts = new Map(
    matches.flatMap(({ before, after, how }) =>
      how === 'shifted' || how === 'moved' ? [[before.name, after.name]] : [],
    ),
  );
  const libraryOf = (name = ''): string | undefined => (name.startsWith(ownCount) ? name.split(':')[0] : undefined);
  const libraries = new Set([...stirred].flatMap((name) => libraryOf(name) ?? []));
  for (const match of matches.filter(({ how }) => how === 'renamed')) {
    const { name } = match.before;
    const followed = name.replace(
      /(?<=^|scopedTarget\.)(?!scopedTarget\.).*?#\d+/s,
      (base) => shifts.get(base) ?? base,
    );
    if (followed === match.after.name || libraries.has(libraryOf(series.get(name)) ?? '')) match.how = 'shifted';
  }
}

/** Pairs the removed and the added beans that have the same key, in their order. */
function pairLeftOvers(
  matching: Matching,
  how: Match['how'],
  keyOf: (bean: Bean) => string | undefined,
  fits: (oldName: string, newName: string) => boolean = () => true,
): void {
  const { removed, added } = matching;
  if (removed.length === 0 || added.length === 0) return;
  const waiting = groupBy(added.toReversed(), keyOf);
  waiting.delete(undefined);
  const paired = new Set<Bean>();
  for (const before of removed) {
    const candidates = waiting.get(keyOf(before));
    const after = candidates?.at(-1);
    if (!after || !fits(before.name, after.name)) continue;
    candidates?.pop();
    matching.matches.push({ before, after, how });
    paired.add(before).add(after);
  }
  matching.removed = removed.filter((bean) => !paired.has(bean));
  matching.added = added.filter((bean) => !paired.has(bean));
}
