import { inventedMarker } from '@spring-dump/core/model';
import { sortedBy } from '@spring-dump/core/util';
import { maskText } from './invented-text.js';
import { isShuffled } from './shuffled.js';

type JsonObject = Record<string, unknown>;

/** Merges the JSON of two runs: what is equal stays, and text that differs gets the marker for invented values. */
export class RunMerger {
  private shapesDiffer = false;
  /** What each made-up bean name or alias becomes. Names that would be the same are numbered. */
  private readonly maskedNames = new Map<string, string>();

  /** Each pair is a bean's or alias's name in the first run and in the second. */
  constructor(names: [string, string][]) {
    const counts = new Map<string, number>();
    for (const [first, second] of names) {
      if (first === second) continue;
      const masked = maskText(first, second);
      const count = (counts.get(masked) ?? 0) + 1;
      counts.set(masked, count);
      this.maskedNames.set(first, count === 1 ? masked : `${masked}-${count}`);
    }
  }

  mergeText(first: string, second: string): string {
    return first === second ? first : (this.maskedNames.get(first) ?? maskText(first, second));
  }

  /** Changes `first` in place. False if the two differ in more than their texts. */
  mergeInto(first: unknown, second: unknown): boolean {
    this.shapesDiffer = false;
    if (JSON.stringify(first) !== JSON.stringify(second)) this.merge(first, second);
    return !this.shapesDiffer;
  }

  private merge(first: unknown, second: unknown): unknown {
    if (typeof first === 'string' && typeof second === 'string') return this.mergeText(first, second);
    if (Array.isArray(first) && Array.isArray(second)) return this.mergeLists(first, second);
    if (isObject(first) && isObject(second)) this.mergeObjects(first, second);
    else if (first !== second) this.shapesDiffer = true;
    return first;
  }

  private mergeLists(first: unknown[], second: unknown[]): unknown[] {
    if (first.length !== second.length) this.shapesDiffer = true;
    const [firstItems, secondItems] = sortedIfShuffled(first, second);
    return firstItems.map((item, index) => this.merge(item, secondItems[index]));
  }

  private mergeObjects(first: JsonObject, second: JsonObject): void {
    // A number, date or other typed value is invented as a whole.
    if (first.kind === 'text' && second.kind === 'text' && first.type && first.text !== second.text) {
      first.text = inventedMarker;
      second.text = inventedMarker;
    }
    const members = 'items' in first ? 'items' : 'entries';
    const [firstMembers, secondMembers] = [first[members], second[members]];
    if (Array.isArray(firstMembers) && Array.isArray(secondMembers) && (first.unordered || first.kind === 'props')) {
      first[members] = sortedToFace(firstMembers, secondMembers);
      second[members] = sortedToFace(secondMembers, firstMembers);
    }
    for (const key of new Set([...Object.keys(first), ...Object.keys(second)])) {
      first[key] = this.merge(first[key], second[key]);
    }
  }
}

const isObject = (value: unknown): value is JsonObject => typeof value === 'object' && value !== null;

/** The name of a property, or the key of a meta or map entry. */
const labelOf = (item: unknown): string => JSON.stringify((item as JsonObject).name ?? (item as JsonObject).key ?? '');

const contentOf = (item: unknown): string => JSON.stringify(item);

/** What a handler fills from a set of identities, or from reflection, comes in another order in each run. */
function sortedIfShuffled(first: unknown[], second: unknown[]): [unknown[], unknown[]] {
  const keyOf = [labelOf, contentOf].find((key) => isShuffled(first.map(key), second.map(key)));
  return keyOf ? [sortedBy(first, keyOf), sortedBy(second, keyOf)] : [first, second];
}

const numbersAndIds = /[-a-f]*\d[-\da-f]*/gi;

/** Sorts an unordered collection so that each member faces its counterpart: first those that both runs have. */
function sortedToFace(items: unknown[], others: unknown[]): unknown[] {
  const shared = new Set(others.map(contentOf));
  const keyed = items.map((item) => {
    const content = contentOf(item);
    return { item, key: shared.has(content) ? `0${content}` : `1${content.replace(numbersAndIds, '')}` };
  });
  return sortedBy(keyed, ({ key }) => key).map(({ item }) => item);
}
