import { type Bean, childValues, type Value, valuesOf } from '@spring-dump/core/model';

/** The texts, bean names and classes in some values, at any depth and in their order. */
export function textsOf(values: Value[], found = new Set<string>()): Set<string> {
  for (const value of values) {
    for (const text of ownTexts(value)) if (text?.trim()) found.add(text.trim());
    textsOf(childValues(value), found);
  }
  return found;
}

const beanTexts = new WeakMap<Bean, Set<string>>();

/** The same for a bean, with its name. */
export function textsOfBean(bean: Bean): Set<string> {
  const texts = beanTexts.get(bean) ?? textsOf(valuesOf(bean.definition), new Set([bean.name]));
  beanTexts.set(bean, texts);
  return texts;
}

function ownTexts(value: Value): (string | undefined)[] {
  if (value.kind === 'text') return [value.text];
  if (value.kind === 'ref' || value.kind === 'idref') return [value.bean];
  if (value.kind === 'props') return value.entries.flatMap((entry) => [entry.key, entry.value]);
  return value.kind === 'bean' ? [value.name, value.definition.class] : [];
}

export const classOf = (value: Value | undefined): string | undefined =>
  value?.kind === 'bean' ? value.definition.class : value?.kind === 'object' ? value.class : undefined;

export const simpleName = (className: string): string => className.replace(/^.*[.$]/, '');

/** Text that says nothing of where it came from. */
export const isCommonplace = (text: string): boolean => /^(true|false|-?\d|.)?$/is.test(text);

/** The attributes and properties that name a thing, the most telling first. */
export const identifiers = ['id', 'name', 'pattern', 'path', 'mapping', 'key'];
