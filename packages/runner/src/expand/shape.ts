import { type Bean, BeanIndex, type Model } from '@spring-dump/core/model';
import { optionalGlob } from '@spring-dump/core/util';
import type { ContextConfig } from '../config/schema.js';
import { maskTexts } from '../secrets/masks.js';

/** The model without the beans that `exclude` and `hideInfrastructure` name, and without their aliases. */
export function withoutExcluded(model: Model, { exclude = [], hideInfrastructure }: ContextConfig): Model {
  if (exclude.length === 0 && !hideInfrastructure) return model;
  const index = new BeanIndex(model);
  const selectors = exclude
    .flatMap((one): { bean?: string; class?: string }[] =>
      typeof one === 'string' ? [{ bean: one }, { class: one }] : [one],
    )
    .map((one) => ({ bean: optionalGlob(one.bean), class: optionalGlob(one.class) }));
  const isOut = ({ name, definition }: Bean): boolean =>
    (hideInfrastructure && definition.role === 'infrastructure') ||
    selectors.some((selector) => selector.bean(name) && selector.class(index.classOf(definition)));
  const out = new Set<Bean | undefined>(model.beans.filter(isOut));
  return {
    ...model,
    beans: model.beans.filter((bean) => !out.has(bean)),
    // An alias that takes the name of a bean that stays still changes the wiring.
    aliases: model.aliases.filter(({ alias, name }) => !out.has(index.resolve(name)) || index.byName.has(alias)),
    orders: model.orders
      ?.map(({ kind, beans }) => ({ kind, beans: beans.filter((name) => !out.has(index.byName.get(name))) }))
      .filter(({ beans }) => beans.length > 1),
  };
}

/** Puts the marker in place of the text that `mask` names, wherever the model holds it. Says whether any text went. */
export function applyMasks(model: Model, masks: ContextConfig['mask'] = []): boolean {
  return maskTexts(model, masks).size > 0;
}
