import { beansNamespace, type Component, tagName } from '@spring-dump/core/model';
import { partsOf } from './parts.js';
import { componentChain, placeKey } from './places.js';
import type { HiddenBeans } from './result.js';
import type { Subject } from './subject.js';

/** Each custom tag, in the order of reading. A tag inside another custom tag counts towards that one. */
export function overviewOf({ name: context, model, written }: Subject): HiddenBeans[] {
  const rows = new Map<string, HiddenBeans>();
  const row = (key: string, facts: Partial<HiddenBeans>): HiddenBeans => {
    const known = rows.get(key) ?? { context, ...facts, beans: 0, innerBeans: 0 };
    rows.set(key, known);
    return known;
  };
  const isCustom = ({ namespace }: Component): boolean => namespace !== beansNamespace && namespace !== '';
  const ofTag = (index: number | undefined): HiddenBeans | undefined => {
    const tag = componentChain(model, index).findLast(isCustom);
    return (
      tag &&
      row(placeKey(tag.location), {
        tag: tagName(tag.namespace, tag.name),
        ...written.spelling(tag),
        location: tag.location,
      })
    );
  };
  for (const index of model.components.keys()) ofTag(index);
  for (const { element, location } of model.unexpanded) {
    row(placeKey(location), { tag: tagName(element.namespace, element.name), location }).unexpanded = true;
  }
  for (const { definition, origin } of model.beans) {
    const { autoConfiguration, addedBy, component } = origin;
    const source = autoConfiguration ?? addedBy;
    const counts = source ? row(source, { addedBy: source }) : ofTag(component);
    if (!counts) continue;
    counts.beans++;
    counts.innerBeans += partsOf(definition).innerBeans.length;
  }
  return [...rows.values()];
}
