import { stemOf } from '@spring-dump/core/compare';
import { type Bean, type Model, walkValues } from '@spring-dump/core/model';
import { groupBy, sortedBy } from '@spring-dump/core/util';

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

/**
 * Orders beans that are known to be registered in no fixed order. The nameless ones among them swap numbers, so that
 * these rise with the names of the beans that refer to them. The set of names stays as it is.
 */
export function settleUnordered(model: Model, unordered: Bean[]): void {
  const names = new Map<string, string>();
  const batches = [...groupBy(unordered, makerOf).values()];
  for (const batch of batches) {
    const owners = ownersIn(batch);
    const owned = batch.filter(({ name }) => stemOf(name) && owners.has(name));
    for (const siblings of groupBy(owned, ({ name }) => stemOf(name)).values()) {
      renumber(siblings, names, ({ name }) => owners.get(name) as string);
    }
  }
  rename(model, names);
  const positions = new Map(model.beans.map((bean, at) => [bean, at]));
  for (const batch of batches) {
    for (const [index, bean] of sortedBy(batch, ({ name }) => name).entries()) {
      model.beans[positions.get(batch[index] as Bean) as number] = bean;
    }
  }
}

/** For each name that these beans refer to, the one that does. */
function ownersIn(beans: Bean[]): Map<string, string> {
  const owners = new Map<string, string>();
  for (const { name, definition } of beans) {
    walkValues(definition, (value) => {
      if (value.kind === 'ref') owners.set(value.bean, name);
    });
  }
  return owners;
}

const contentOf = (bean: Bean): string => JSON.stringify(bean.definition);

const makerOf = ({ origin }: Bean): unknown => origin.component ?? origin.addedBy;

function renumber(beans: Bean[], names: Map<string, string>, keyOf = contentOf): void {
  for (const [index, bean] of sortedBy(beans, keyOf).entries()) names.set(bean.name, (beans[index] as Bean).name);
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
