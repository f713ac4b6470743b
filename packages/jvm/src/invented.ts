import { inventedMarker, type Model } from '@spring-dump/core/model';
import { type Diagnostic, sortedBy } from '@spring-dump/core/util';
import { maskText } from './invented-text.js';
import { isShuffled, pairUp, settleNumbers } from './shuffled.js';

type Tree = Record<string, unknown>;

/** Puts the marker wherever a second run differs from `model`. Gives a diagnostic if they differ in more than values. */
export function markInvented(model: Model, again: Model): Diagnostic | undefined {
  if (model.beans.length !== again.beans.length || model.aliases.length !== again.aliases.length) {
    return unstable('the number of beans or aliases differs from one run to the next');
  }
  settleNumbers(model, again);
  const beans = pairUp(model.beans, again.beans, (bean) => bean.name);
  const aliases = pairUp(model.aliases, again.aliases, (entry) => entry.alias);
  const merger = new Merger([
    ...beans.map(([a, b]): [string, string] => [a.name, b.name]),
    ...aliases.map(([a, b]): [string, string] => [a.alias, b.alias]),
  ]);
  for (const [bean, twin] of beans) {
    bean.name = merger.text(bean.name, twin.name);
    if (JSON.stringify(bean.definition) !== JSON.stringify(twin.definition)) {
      merger.merge(bean.definition, twin.definition);
    }
    if (merger.stuck) {
      return unstable(`the bean ${bean.name} differs from one run to the next in more than its values`, bean);
    }
    // What was overridden is in no dump, so its shape need not hold.
    merger.merge(bean.overrode, twin.overrode);
    merger.stuck = false;
  }
  for (const [ours, theirs] of aliases) {
    Object.assign(ours, { alias: merger.text(ours.alias, theirs.alias), name: merger.text(ours.name, theirs.name) });
  }
  return undefined;
}

class Merger {
  /** The two runs differed in shape. */
  stuck = false;
  /** What each made-up bean name or alias becomes. Names that would be the same are numbered. */
  private readonly names = new Map<string, string>();

  constructor(names: [string, string][]) {
    const counts = new Map<string, number>();
    for (const [name, other] of names) {
      if (name === other) continue;
      const masked = maskText(name, other);
      const count = (counts.get(masked) ?? 0) + 1;
      counts.set(masked, count);
      this.names.set(name, count === 1 ? masked : `${masked}-${count}`);
    }
  }

  text(a: string, b: string): string {
    return a === b ? a : (this.names.get(a) ?? maskText(a, b));
  }

  merge(a: unknown, b: unknown): unknown {
    if (typeof a === 'string' && typeof b === 'string') return this.text(a, b);
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) this.stuck ||= a !== b;
    else if (Array.isArray(a) && Array.isArray(b)) return this.lists(a, b);
    else this.trees(a as Tree, b as Tree);
    return a;
  }

  /** What a handler fills from a set of identities, or from reflection, has no order either. */
  private lists(a: unknown[], b: unknown[]): unknown[] {
    this.stuck ||= a.length !== b.length;
    const key = [labelOf, JSON.stringify].find((each) =>
      isShuffled(
        a.map((x) => each(x)),
        b.map((x) => each(x)),
      ),
    );
    const [ours = [], theirs = []] = key ? [a, b].map((items) => sortedBy(items, (item) => key(item))) : [a, b];
    return ours.map((item, index) => this.merge(item, theirs[index]));
  }

  private trees(a: Tree, b: Tree): void {
    if (a.kind === 'text' && b.kind === 'text' && a.type && a.text !== b.text) a.text = b.text = inventedMarker;
    const members = 'items' in a ? 'items' : 'entries';
    const [ours, theirs] = [a[members], b[members]];
    if (Array.isArray(ours) && Array.isArray(theirs) && (a.unordered || a.kind === 'props')) {
      [a[members], b[members]] = align(ours, theirs);
    }
    for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) a[key] = this.merge(a[key], b[key]);
  }
}

/** The name of a property, or the key of a meta or map entry. */
const labelOf = (item: unknown): string => JSON.stringify((item as Tree).name ?? (item as Tree).key ?? '');

/** Orders two unordered collections so that each member faces its counterpart: the equal ones, then the rest. */
function align(ours: unknown[], theirs: unknown[]): unknown[][] {
  const texts = [ours, theirs].map((items) => new Set(items.map((item) => JSON.stringify(item))));
  return [ours, theirs].map((items, side) => {
    const keyed = items.map((item) => {
      const text = JSON.stringify(item);
      return { item, key: texts[1 - side]?.has(text) ? `0${text}` : `1${text.replace(/[-a-f]*\d[-\da-f]*/gi, '')}` };
    });
    return sortedBy(keyed, ({ key }) => key).map(({ item }) => item);
  });
}

function unstable(message: string, bean?: Model['beans'][number]): Diagnostic {
  const remedy = 'Make the handler or post-processor register the same definitions each time.';
  return { id: 'unstable', severity: 'error', message, location: bean?.origin.location, remedy };
}
