import type { Change } from '@spring-dump/core/compare';
import type { BeanIndex } from '@spring-dump/core/model';
import { prefixOf } from './tag-names.js';
import { isCommonplace, textsOf, textsOfBean } from './texts.js';
import type { Written } from './written.js';

/**
 * A bean that all tags of a library share, such as Security's list of filter chains, stands under the first of them. An
 * item that changes there belongs to the tag that came, went or changed. This maps it to a change of that tag.
 */
export function causesOfSharedItems(
  changes: Change[],
  old: BeanIndex,
  current: BeanIndex,
  written: Written,
): Map<Change, Change> {
  const isShared = ({ origin, steps, nameless, bean: name }: Change): boolean => {
    const bean = origin.tag && !nameless && steps?.at(-1)?.kind === 'item' && current.byName.get(name);
    return bean ? !written.holds(bean, name) : false;
  };
  const shared = new Set(changes.filter(isShared));
  if (shared.size === 0) return new Map();
  const keyOf = ({ origin }: Change, gone: boolean, text: string): string =>
    `${gone} ${prefixOf(origin.tag ?? '')}${text}`;
  // By the names of the beans that came or went, and by each new or lost text that only one tag has.
  const index = new Map<string, Change | undefined>();
  const own = changes.filter((change) => change.origin.tag && !shared.has(change));
  const whole = new Set(own.filter(({ change }) => change === 'added' || change === 'removed'));
  for (const one of own) {
    const gone = one.change === 'removed';
    const bean = whole.has(one) ? (gone ? old : current).byName.get(one.bean) : undefined;
    for (const text of bean ? textsOfBean(bean) : [one.after?.text ?? '']) {
      const key = keyOf(one, gone, text);
      const isAmbiguous = index.has(key) && index.get(key)?.origin.component !== one.origin.component;
      if (!isCommonplace(text)) index.set(key, isAmbiguous ? undefined : one);
    }
  }
  for (const one of whole) index.set(keyOf(one, one.change === 'removed', one.bean), one);
  const causes = new Map<Change, Change>();
  for (const change of shared) {
    const step = change.steps?.at(-1);
    if (step?.kind !== 'item') continue;
    const cause = [...textsOf(step.members[step.at] ?? [])]
      .map((text) => index.get(keyOf(change, step.gone, text)))
      .find(Boolean);
    if (cause) causes.set(change, cause);
  }
  return causes;
}
