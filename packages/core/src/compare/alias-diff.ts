import type { Alias } from '../model/model.js';
import { referencesOf } from '../model/references.js';
import type { Difference } from './change.js';
import type { Sides } from './definition-diff.js';
import type { Matching } from './match-beans.js';

/** The aliases that changed, apart from those that only came or went with their bean. */
export function diffAliases(sides: Sides, { added, removed }: Matching): { alias: Alias; difference: Difference }[] {
  const { before, after, renaming, stirred } = sides;
  const [was, is] = [before, after].map(({ model }) => new Map(model.aliases.map((entry) => [entry.alias, entry])));
  const unmatched = new Set(added.concat(removed));
  let used: Set<string> | undefined;
  const isUsed = (name: string): boolean => {
    used ??= new Set(after.model.beans.flatMap((bean) => referencesOf(bean.definition).map((ref) => ref.name)));
    return used.has(name);
  };
  return [...new Map([...(was ?? []), ...(is ?? [])])].flatMap(([name, alias]) => {
    const [old, now] = [was?.get(name), is?.get(name)];
    if (old && now && renaming.same(old.name, now.name)) return [];
    // Spring gives the first nameless bean of a class the class's name as an alias.
    const generated = [old, now].every((entry) => !entry || entry.name === `${name}#0`) && stirred.has(`${name}#`);
    if (generated && !isUsed(name)) return [];
    const [index, other] = now ? [after, before] : [before, after];
    const target = index.resolve(alias.name);
    if (!(old && now) && target && unmatched.has(target) && !other.byName.has(name)) return [];
    const side = (entry: Alias | undefined, note = ''): Difference['before'] =>
      entry && { text: `${name} -> ${entry.name}${note}` };
    const sides = { before: side(old), after: side(now, old?.name === now?.name ? ' (now another bean)' : '') };
    return [{ alias, difference: { change: 'alias' as const, path: 'alias', properties: [], ...sides } }];
  });
}
