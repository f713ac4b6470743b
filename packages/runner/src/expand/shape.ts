import { type Bean, BeanIndex, type Model, maskedMarker } from '@spring-dump/core/model';
import { globMatcher, namesMatcher, optionalGlob } from '@spring-dump/core/util';
import type { ContextConfig } from '../config/schema.js';
import { definitionsOf, visitTexts } from './named-text.js';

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
  if (masks.length === 0) return false;
  const index = new BeanIndex(model);
  const selectors = masks
    .map((one) => (typeof one === 'string' ? { property: one } : one))
    .map((one) => ({
      bean: optionalGlob(one.bean),
      class: namesMatcher(one.class),
      property: namesMatcher(one.property),
    }));
  const hidden = new Set<string>();
  // Handlers share values between definitions, and a mask on one bean must not reach another.
  for (const bean of model.beans) bean.definition = JSON.parse(JSON.stringify(bean.definition));
  for (const { name, definition } of definitionsOf(model)) {
    const forBean = selectors.filter((selector) => selector.bean(name));
    if (forBean.length === 0) continue;
    visitTexts(definition, ({ text, names, holders, replace }) => {
      const masked = forBean.some(
        (selector) => selector.property(names) && selector.class(holders.map((holder) => index.classOf(holder))),
      );
      if (!masked || text === maskedMarker) return;
      hidden.add(text);
      replace(maskedMarker);
    });
  }
  const everywhere = masks.flatMap((one) => (typeof one === 'string' ? [globMatcher(one)] : []));
  const secrets = [...hidden].filter((text) => text.length >= 4);
  for (const { attributes = {} } of model.components) {
    for (const [name, text] of Object.entries(attributes)) {
      const holds =
        hidden.has(text) ||
        secrets.some((secret) => text.includes(secret) || (text.length >= 4 && secret.includes(text)));
      if (holds || everywhere.some((matches) => matches(name))) attributes[name] = maskedMarker;
    }
  }
  return hidden.size > 0;
}
