import { BeanIndex, type Model, maskedMarker } from '@spring-dump/core/model';
import {
  globMatcher,
  namesMatcher,
  optionalGlob,
  replaceParts,
  secretsIn,
  type TextPart,
  xmlParts,
} from '@spring-dump/core/util';
import type { ContextConfig } from '../config/schema.js';
import { definitionsOf, type NamedText, visitTexts } from './named-text.js';

export type Masks = NonNullable<ContextConfig['mask']>;

/** Gives, for a text of a bean, the parts that the masks cover. */
export function maskCover(masks: Masks, index: BeanIndex): (bean: string, found: NamedText) => TextPart[] {
  const selectors = masks
    .map((one) => (typeof one === 'string' ? { property: one } : one))
    .map((one) => ({
      bean: optionalGlob(one.bean),
      class: namesMatcher(one.class),
      property: namesMatcher(one.property),
    }));
  return (bean, { text, names, holders, incidental }) => {
    if (incidental || text === maskedMarker) return [];
    const here = selectors.filter((one) => one.bean(bean) && one.class(holders.map((held) => index.classOf(held))));
    if (here.length === 0) return [];
    if (here.some((one) => one.property(names))) return [{ start: 0, end: text.length, names: [] }];
    // Outside XML a pair may be SQL or prose, and masking that would hide changes. So it has to look like a secret.
    return [...xmlParts(text).filter((part) => isLiteral(text.slice(part.start, part.end))), ...secretsIn(text)].filter(
      (part) => here.some((one) => one.property([...names, ...part.names])),
    );
  };
}

const isLiteral = (text: string): boolean => text !== '' && text !== maskedMarker && !/^\$\{[^{}:]*\}$/.test(text);

/** Puts the marker in place of the text that the masks name, wherever the model holds it. Returns the texts that went. */
export function maskTexts(model: Model, masks: Masks): Set<string> {
  const hidden = new Set<string>();
  if (masks.length === 0) return hidden;
  const cover = maskCover(masks, new BeanIndex(model));
  const mask = (part: string): string => {
    hidden.add(part);
    return maskedMarker;
  };
  // Handlers share values between definitions, and a mask on one bean must not reach another.
  for (const bean of model.beans) bean.definition = JSON.parse(JSON.stringify(bean.definition));
  for (const { name, definition } of definitionsOf(model)) {
    visitTexts(definition, (found) => {
      const parts = cover(name, found);
      if (parts.length > 0) found.replace(replaceParts(found.text, parts, mask));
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
  return hidden;
}
