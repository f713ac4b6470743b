import type { Diagnostic } from '@spring-dump/core/diagnostic';
import { inventedMarker } from '@spring-dump/core/model/definition';
import type { Model } from '@spring-dump/core/model/model';
import { maskText } from './invented-text.js';

type Tree = Record<string, unknown>;

/** Puts the marker wherever a second run differs from `model`. Gives a diagnostic if they differ in more than values. */
export function markInvented(model: Model, again: Model): Diagnostic | undefined {
  const names = inventedNames(model, again);
  let stuck = false;

  const merge = (a: unknown, b: unknown): unknown => {
    if (typeof a === 'string' && typeof b === 'string') return a === b ? a : (names.get(a) ?? maskText(a, b));
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) stuck ||= a !== b;
    else if (Array.isArray(a) && Array.isArray(b)) {
      stuck ||= a.length !== b.length;
      return a.map((item, index) => merge(item, b[index]));
    } else mergeTrees(a as Tree, b as Tree);
    return a;
  };

  const mergeTrees = (a: Tree, b: Tree): void => {
    if (a.kind === 'text' && b.kind === 'text' && a.type && a.text !== b.text) a.text = b.text = inventedMarker;
    const members = 'items' in a ? 'items' : 'entries';
    const [ours, theirs] = [a[members], b[members]];
    if (Array.isArray(ours) && Array.isArray(theirs)) {
      // A list that a handler fills from a set of identities has no order either.
      if (isShuffled(ours, theirs)) a.unordered = b.unordered = true;
      if (a.unordered || a.kind === 'props') [a[members], b[members]] = align(ours, theirs);
    }
    for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) a[key] = merge(a[key], b[key]);
  };

  for (const [index, bean] of model.beans.entries()) {
    const twin = again.beans[index];
    bean.name = names.get(bean.name) ?? bean.name;
    merge(bean.definition, twin?.definition);
    merge(bean.overrode, twin?.overrode);
    if (stuck) return unstable(`the bean ${bean.name} differs from one run to the next in more than its values`, bean);
  }
  for (const [index, alias] of model.aliases.entries()) merge(alias, again.aliases[index]);
  const sameCount = model.beans.length === again.beans.length && model.aliases.length === again.aliases.length;
  return sameCount && !stuck ? undefined : unstable('the number of beans or aliases differs from one run to the next');
}

/** What each made-up bean name or alias becomes. Names that would be the same are numbered. */
function inventedNames(model: Model, again: Model): Map<string, string> {
  const [ours = [], theirs = []] = [model, again].map(({ beans, aliases }) => [
    ...beans.map(({ name }) => name),
    ...aliases.map(({ alias }) => alias),
  ]);
  const names = new Map<string, string>();
  const counts = new Map<string, number>();
  for (const [index, name] of ours.entries()) {
    if (name === theirs[index]) continue;
    const masked = maskText(name, theirs[index] ?? '');
    const count = (counts.get(masked) ?? 0) + 1;
    counts.set(masked, count);
    names.set(name, count === 1 ? masked : `${masked}-${count}`);
  }
  return names;
}

function isShuffled(ours: unknown[], theirs: unknown[]): boolean {
  const [a = [], b = []] = [ours, theirs].map((items) => items.map((item) => JSON.stringify(item)));
  return a.join() !== b.join() && a.sort().join() === b.sort().join();
}

/** Orders two unordered collections so that each member faces its counterpart: the equal ones, then the rest. */
function align(ours: unknown[], theirs: unknown[]): unknown[][] {
  const texts = [ours, theirs].map((items) => new Set(items.map((item) => JSON.stringify(item))));
  return [ours, theirs].map((items, side) => {
    const keyed = items.map((item) => {
      const text = JSON.stringify(item);
      return { item, key: texts[1 - side]?.has(text) ? `0${text}` : `1${text.replace(/[-a-f]*\d[-\da-f]*/gi, '')}` };
    });
    return keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ item }) => item);
  });
}

function unstable(message: string, bean?: Model['beans'][number]): Diagnostic {
  const remedy = 'Make the handler or post-processor register the same definitions each time.';
  return { id: 'unstable', severity: 'error', message, location: bean?.origin.location, remedy };
}
