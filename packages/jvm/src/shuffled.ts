import { stemOf } from '@spring-dump/core/compare/names';
import { groupBy } from '@spring-dump/core/group';
import type { Bean, Model } from '@spring-dump/core/model/model';
import { walkValues } from '@spring-dump/core/model/walk';
import { sortedBy } from '@spring-dump/core/order';

/** Whether two lists hold the same texts in another order. */
export function isShuffled(ours: string[], theirs: string[]): boolean {
  if (ours.length !== theirs.length || ours.every((text, index) => text === theirs[index])) return false;
  const sorted = theirs.toSorted();
  return ours.toSorted().every((text, index) => text === sorted[index]);
}

/** Gives each item its counterpart in a list of the same length: the one of its name, or else the next that has none. */
export function pairUp<Item>(ours: Item[], theirs: Item[], nameOf: (item: Item) => string): [Item, Item][] {
  const byName = new Map(theirs.map((item) => [nameOf(item), item]));
  const known = new Set(ours.map(nameOf));
  const spare = theirs.filter((item) => !known.has(nameOf(item))).reverse();
  return ours.map((item) => [item, (byName.get(nameOf(item)) ?? spare.pop()) as Item]);
}

/** Where two runs number the same nameless beans differently, numbers them by their content in both. */
export function settleNumbers(model: Model, again: Model): void {
  const nameless = ({ beans }: Model) => groupBy(beans, ({ name }) => stemOf(name));
  const theirGroups = nameless(again);
  const [ourNames, theirNames] = [new Map<string, string>(), new Map<string, string>()];
  for (const [stem, ours] of nameless(model)) {
    if (stem === undefined) continue;
    const theirs = theirGroups.get(stem) ?? [];
    const moved = pairUp(ours, theirs, ({ name }) => name).filter(([a, b]) => b && contentOf(a) !== contentOf(b));
    if (
      !isShuffled(
        moved.map(([a]) => contentOf(a)),
        moved.map(([, b]) => contentOf(b)),
      )
    )
      continue;
    // All that their tags made are sorted, since one may have drawn the same number twice by chance.
    const tags = new Set(moved.map(([bean]) => makerOf(bean)));
    renumber(
      ours.filter((bean) => tags.has(makerOf(bean))),
      ourNames,
    );
    renumber(
      theirs.filter((bean) => tags.has(makerOf(bean))),
      theirNames,
    );
  }
  rename(model, ourNames);
  rename(again, theirNames);
}

const contentOf = (bean: Bean): string => JSON.stringify(bean.definition);

const makerOf = ({ origin }: Bean): unknown => origin.component ?? origin.addedBy;

function renumber(beans: Bean[], names: Map<string, string>): void {
  for (const [index, bean] of sortedBy(beans, contentOf).entries()) names.set(bean.name, (beans[index] as Bean).name);
}

function rename(model: Model, names: Map<string, string>): void {
  if (names.size === 0) return;
  const follow = (name: string): string => names.get(name) ?? name;
  for (const alias of model.aliases) alias.name = follow(alias.name);
  for (const bean of model.beans) {
    const { definition } = bean;
    bean.name = follow(bean.name);
    definition.parent &&= follow(definition.parent);
    definition.factoryBean &&= follow(definition.factoryBean);
    definition.dependsOn &&= definition.dependsOn.map(follow);
    walkValues(definition, (value) => {
      if (value.kind === 'text') value.text = follow(value.text);
      else if (value.kind === 'ref' || value.kind === 'idref') value.bean = follow(value.bean);
    });
  }
}
