import { BeanIndex } from '../model/bean-index.js';
import type { Bean, BeanOrder, Model } from '../model/model.js';
import { tagName } from '../model/tag-name.js';
import { sortedBy } from '../util/order.js';
import { rankAdvice } from './advice-order.js';
import { diffAliases } from './alias-diff.js';
import { align } from './align.js';
import { briefDefinition } from './brief.js';
import type { Change, ChangeKind, Difference, Side } from './change.js';
import { diffDefinitions, type Sides } from './definition-diff.js';
import { describeKept, describeType } from './describe.js';
import { heirsOf } from './inheritance.js';
import { type IsWritten, type MadeUpNames, madeUpNames } from './made-up-names.js';
import { type Match, matchBeans } from './match-beans.js';
import { movesIn } from './moves.js';
import { Renaming } from './names.js';
import { foldPackageMove } from './package-moves.js';
import { withoutPositions } from './positions.js';
import { diffWiring } from './wiring-diff.js';

export interface CompareOptions {
  /** `registration` reports any bean that moved in Spring's order, and not only those of `Model.orders`. */
  order?: 'name' | 'registration';
}

/** The changes between two models as a person counts them, by bean name. Both must have been through `normalise`. */
export function compareModels(old: Model, current: Model, { order }: CompareOptions = {}): Change[] {
  return traceChanges(old, current, { order }).map(({ steps: _, ...change }) => change);
}

/** As `compareModels`, with the steps of each path. `isWritten` tells the names that a library counted up from the user's. */
export function traceChanges(
  old: Model,
  current: Model,
  { order, isWritten }: CompareOptions & { isWritten?: IsWritten },
): Change[] {
  const comparable = (model: Model): BeanIndex => new BeanIndex(withoutPositions(rankAdvice(model)));
  const [before, after] = [comparable(old), comparable(current)];
  const madeUp = madeUpNames(before.model, after.model, isWritten);
  const matching = matchBeans(before, after, madeUp);
  const { matches, added, removed, stirred } = matching;
  const newNames = new Map(matches.filter(({ how }) => how !== 'same').map((m) => [m.before.name, m.after.name]));
  const sides: Sides = { before, after, stirred, renaming: new Renaming(newNames, after, madeUp[0]) };
  const aliasChanges = diffAliases(sides, matching).map(({ alias, difference }): Change => {
    const index = difference.after ? after : before;
    const bean = index.resolve(alias.name);
    const change = bean ? about(bean, index, difference) : outside(alias.name, difference);
    return alias.location ? { ...change, origin: { ...change.origin, location: alias.location } } : change;
  });
  const changes = [
    removed.map((bean) => about(bean, before, { ...whole('removed'), before: wholeSide(bean, madeUp[0]) })),
    added.map((bean) => about(bean, after, { ...whole('added'), after: wholeSide(bean, madeUp[1]) })),
    matches.flatMap((match) => changesOf(match, sides)),
    aliasChanges,
    orderChanges(matches, sides, order),
    unexpandedChanges(old, current),
  ];
  const all = changes.flat();
  for (const change of all)
    if (madeUp[change.change === 'removed' ? 0 : 1].series.has(change.bean)) change.nameless = true;
  return sortedBy(all, (change) => change.bean);
}

function changesOf({ before, after, how }: Match, sides: Sides): Change[] {
  let differences = diffDefinitions(before.definition, after.definition, sides);
  // A snapshot of a lower stage is not failed for the facts that it never held.
  if (sides.before.model.stage === 'wired' && sides.after.model.stage === 'wired') {
    differences.push(...diffWiring(before, after, sides.renaming));
  }
  differences = foldPackageMove(differences);
  if (
    how === 'renamed' ||
    how === 'moved' ||
    (how === 'repackaged' && !(differences[0]?.packageOnly && differences[0].change === 'class'))
  ) {
    const change = how === 'moved' ? 'order' : 'renamed';
    differences.unshift(whole(change, before.name, before.name === after.name ? `${after.name} (moved)` : after.name));
  }
  return differences.map((difference) => {
    const change = about(after, sides.after, difference);
    const oldClass = sides.before.classOf(before.definition);
    if (oldClass && !change.classes.includes(oldClass)) change.classes.push(oldClass);
    if (before.name !== after.name) change.oldName = before.name;
    if (makerOf(before) !== makerOf(after)) change.oldOrigin = before.origin;
    const heirs = heirsOf(after, difference, sides.after);
    return heirs.length > 0 ? { ...change, inheritedBy: heirs } : change;
  });
}

const makerOf = ({ origin: { tag, addedBy, autoConfiguration } }: Bean): string =>
  [tag, addedBy, autoConfiguration].join();

function orderChanges(matches: Match[], { before, after }: Sides, order: CompareOptions['order']): Change[] {
  const everyBean = ({ model }: BeanIndex): BeanOrder[] => [{ kind: '', beans: model.beans.map(({ name }) => name) }];
  const found =
    order === 'registration'
      ? movesIn(everyBean(before), everyBean(after), matches)
      : movesIn(before.model.orders ?? [], after.model.orders ?? [], matches);
  return found.map(({ bean, kind, was, is }) => ({
    ...about(bean, after, whole('order', was, is)),
    ...(kind && { among: kind }),
  }));
}

function unexpandedChanges({ unexpanded: was }: Model, { unexpanded: is }: Model): Change[] {
  const [old, now] = [was, is].map((all) => all.map(({ element }) => JSON.stringify(element))) as [string[], string[]];
  const { kept, moved, removed, added } = align(old, now);
  const report = (change: ChangeKind, from = -1, to = -1): Change => {
    const { element, location } = (is[to] ?? was[from]) as Model['unexpanded'][number];
    const [before, after] = [was[from], is[to]].map((side) => side && describeKept(side.element));
    const tag = tagName(element.namespace, element.name);
    return { ...outside(`<${tag}>`, whole(change, before, after)), origin: { tag, location } };
  };
  return [
    ...removed.map((from) => report('removed', from)),
    ...added.map((to) => report('added', -1, to)),
    ...kept.filter(([from, to]) => old[from] !== now[to]).map((pair) => report('attribute', ...pair)),
    ...moved.map((pair) => report('order', ...pair)),
  ];
}

function whole(change: ChangeKind, before?: string, after?: string): Difference {
  const side = (text: string | undefined): Difference['before'] => (text === undefined ? text : { text });
  return { change, path: '', properties: [], before: side(before), after: side(after) };
}

/** What tells a bean from its like: the values of one with no name, and the type that a `@Bean` method gives. */
function wholeSide({ name, definition }: Bean, { series }: MadeUpNames): Side {
  const text = describeType(definition);
  const type = definition.traits?.['factory-method-returns'];
  if (series.has(name)) return { text, brief: briefDefinition(definition) };
  return type ? { text, brief: type } : { text };
}

function about({ name, definition, origin }: Bean, index: BeanIndex, difference: Difference): Change {
  const className = index.classOf(definition);
  return {
    bean: name,
    ...difference,
    classes: className ? [className] : [],
    role: definition.role ?? 'application',
    origin,
  };
}

/** A change that belongs to no bean of the context. */
function outside(name: string, difference: Difference): Change {
  return { bean: name, ...difference, classes: [], role: 'application', origin: {} };
}
