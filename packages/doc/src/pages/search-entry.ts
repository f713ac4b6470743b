import { type Definition, inventedMarker, type KeptElement, maskedMarker, walkValues } from '@spring-dump/core/model';
import type { DocBean, SearchEntry, Site } from '../model/types.js';
import { isHidden } from './page.js';

export function searchEntryOf(bean: DocBean, { contexts }: Site): SearchEntry {
  const values = [bean.description ?? '', ...Object.values(bean.notes), ...textsOf(bean.definition)];
  const wanted = values.map((text) => text.trim().replace(/\s+/g, ' ')).filter((text) => !unsearchable.has(text));
  return {
    name: bean.name,
    aliases: bean.aliases.length > 0 ? bean.aliases : undefined,
    class: bean.class,
    place: [contexts.length > 1 && bean.context.name, bean.tag?.file.label].filter(Boolean).join(': '),
    values: wanted.length > 0 ? [...new Set(wanted)] : undefined,
    infrastructure: isHidden(bean) || undefined,
    status: bean.status,
  };
}

const unsearchable = new Set(['', maskedMarker, inventedMarker]);

/** The literal texts, keys, referenced names and inner classes of a definition. */
function textsOf(definition: Definition): string[] {
  const kept = ({ attributes, children }: KeptElement): string[] => [
    ...attributes.map(({ value }) => value),
    ...children.flatMap((child) => (typeof child === 'string' ? [child] : kept(child))),
  ];
  const own = ({ meta = [], unexpandedAttributes = [], unexpandedElements = [] }: Definition): string[] => [
    ...[...meta, ...unexpandedAttributes].map(({ value }) => value),
    ...unexpandedElements.flatMap(kept),
  ];
  const texts = [own(definition)];
  walkValues(definition, (value) => {
    if (value.kind === 'text') texts.push([value.text]);
    else if (value.kind === 'ref' || value.kind === 'idref') texts.push([value.bean]);
    else if (value.kind === 'props') texts.push(value.entries.flatMap((entry) => [entry.key, entry.value]));
    else if (value.kind === 'bean') texts.push([value.name ?? '', value.definition.class ?? ''], own(value.definition));
    else if (value.kind === 'object') texts.push([value.class]);
    else if (value.kind === 'unexpanded') texts.push(kept(value.element));
  });
  return texts.flat();
}
