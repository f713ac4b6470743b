import type { Change } from '@spring-dump/core/compare';
import { type BeanIndex, type Component, tagName } from '@spring-dump/core/model';
import { groupBy } from '@spring-dump/core/util';
import type { Written } from './written.js';

/**
 * The tags that no longer make a bean, by that bean's name. A snapshot has no lines, so a removed bean goes under a tag
 * that is left only where nothing suggests that a tag of its own was deleted.
 */
export function tagsOfRemovedBeans(
  changes: Change[],
  old: BeanIndex,
  current: BeanIndex,
  written: Written,
): Map<string, Component> {
  const found = new Map<string, Component>();
  const gone = changes.filter(({ change, origin }) => change === 'removed' && origin.tag);
  if (gone.length === 0) return found;
  const added = new Set(changes.flatMap(({ change, bean }) => (change === 'added' ? [bean] : [])));
  const kept = current.model.beans.filter(({ name }) => !added.has(name));
  const made = new Set(kept.map(({ origin, definition }) => `${origin.tag} ${definition.class}`));
  const tags = groupBy(current.model.components, ({ namespace, name }) => tagName(namespace, name));
  const changed = new Set(changes.map(({ origin }) => written.tagOf(origin)));
  for (const [tag = '', own] of groupBy(gone, ({ origin }) => origin.tag)) {
    const [only, other] = tags.get(tag) ?? [];
    // The beans of a deleted tag have their like among those of its siblings.
    if (!only || other || own.some(({ classes }) => made.has(`${tag} ${classes[0]}`))) continue;
    if (changed.has(only) || own.every(({ nameless, role }) => nameless || role !== 'application'))
      for (const { bean } of own) found.set(bean, only);
  }
  // Among several tags, it is the one whose nameless beans referred to it.
  const edited = new Map(
    changes.flatMap((one) => (one.nameless && one.steps ? [[one.oldName ?? one.bean, one.origin]] : [])),
  );
  const pending = new Set(gone.flatMap(({ bean }) => (found.has(bean) ? [] : (old.byName.get(bean) ?? []))));
  for (let size = -1; size !== pending.size; ) {
    size = pending.size;
    for (const bean of pending) {
      const users = old.referrersOf(bean).filter(({ from }) => from.origin.tag === bean.origin.tag);
      const tag = users
        .map(({ from }) => found.get(from.name) ?? written.tagOf(edited.get(from.name) ?? {}))
        .find(Boolean);
      if (!tag) continue;
      found.set(bean.name, tag);
      pending.delete(bean);
    }
  }
  return found;
}
