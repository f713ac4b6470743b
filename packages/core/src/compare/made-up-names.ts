import { inventedMarker } from '../model/definition.js';
import type { Bean, Model } from '../model/model.js';
import { valuesOf } from '../model/walk.js';

/** Whether the tag that made a bean of the new model spells out this text. Undefined where its source is not at hand. */
export type IsWritten = (bean: Bean, text: string) => boolean | undefined;

/** `com.Foo#` for the generated name `com.Foo#2`. */
export function stemOf(name: string): string | undefined {
  return name.includes('#') ? /^(.+#(?:inner)?)\d+$/s.exec(name)?.[1] : undefined;
}

/** The last number of a name, with the word that leads up to it. */
const counter = /^(.*?)([A-Za-z]*[-_.:$]?)(\d+)((?:[^A-Za-z\d]\D*)?)$/s;

/** Starts the series of a library that counts in its own way, which no bean's name can be mistaken for. */
export const ownCount = '\0';

/** The beans of one model that have no name of their own, each with its series: the name without its numbers. */
export class MadeUpNames {
  readonly series = new Map<string, string>();
  /** The lengths of the names that hold a number, longest first. Only these are looked for inside other text. */
  private readonly lengths: number[];

  constructor(beans: Bean[], seriesOf: (bean: Bean) => string | undefined) {
    for (const bean of beans) {
      const series = seriesOf(bean);
      if (series) this.series.set(bean.name, series);
    }
    const numbered = [...this.series.keys()].filter((name) => !this.isBare(name));
    this.lengths = [...new Set(numbered.map(({ length }) => length))].sort((a, b) => b - a);
  }

  /** The first of Dubbo's `shop.Till`, `shop.Till2`. As text, it may as well mean the interface. */
  isBare(name: string): boolean {
    return this.series.get(name)?.endsWith(`${ownCount}${name}`) ?? false;
  }

  /** The text, with each made-up name that it holds put through `rename`. */
  replaceIn(text: string, rename: (name: string) => string): string {
    if (this.series.has(text)) return this.isBare(text) ? text : rename(text);
    if (this.lengths.length === 0 || !/\d/.test(text)) return text;
    let [rest, done] = [text, ''];
    for (const { index, 0: digits } of [...text.matchAll(/\d+(?![A-Za-z\d])/g)].reverse()) {
      const end = index + digits.length;
      if (end > rest.length) continue;
      const length = this.lengths.find(
        (n) => n <= end && this.series.has(text.slice(end - n, end)) && !/[A-Za-z\d]/.test(text[end - n - 1] ?? ''),
      );
      if (length === undefined) continue;
      [rest, done] = [rest.slice(0, end - length), rename(text.slice(end - length, end)) + rest.slice(end) + done];
    }
    return rest + done;
  }
}

/** The made-up names of the old model and of the new. */
export function madeUpNames(before: Model, after: Model, isWritten?: IsWritten): [MadeUpNames, MadeUpNames] {
  const counted = new Set<string>();
  const [ids, spelt] = [new Set<string>(), new Set<string>()];
  for (const { beans, components } of [before, after]) {
    for (const bean of beans) {
      if (!bean.origin.tag || bean.origin.tag === 'context:component-scan') continue;
      const [, start = '', word = '', number] = counter.exec(bean.name) ?? [];
      const written = number && beans === after.beans ? isWritten?.(bean, word + number) : undefined;
      if (components[bean.origin.component ?? -1]?.attributes?.id === bean.name) ids.add(bean.name);
      else if (written) spelt.add(bean.name);
      else if (number && Number(number) <= beans.length + 1 && (written === false || isNamedAfter(bean, start + word)))
        counted.add(countedSeries(bean));
    }
  }
  const seriesOf = (bean: Bean): string | undefined => {
    const { name, origin } = bean;
    if (name.includes(inventedMarker)) return name.replace(/-\d+$/, '').replace(/#\d+/g, '#');
    if (stemOf(name) || ((origin.tag ?? origin.addedBy) && /#(inner)?\d/.test(name)))
      return name.replace(/#(inner)?\d+/g, '#$1');
    if (counted.size === 0 || ids.has(name)) return undefined;
    const candidates = [seriesAfter(name, bean), ...(spelt.has(name) ? [] : [countedSeries(bean)])];
    return candidates.find((series) => counted.has(series));
  };
  return [new MadeUpNames(before.beans, seriesOf), new MadeUpNames(after.beans, seriesOf)];
}

function countedSeries(bean: Bean): string {
  const [, start = bean.name, word = '', , end = ''] = counter.exec(bean.name) ?? [];
  return seriesAfter(start + word.replace(/[-_.:$]$/, '') + end, bean);
}

const seriesAfter = (bare: string, { origin }: Bean): string => `${ownCount}${origin.tag}${ownCount}${bare}`;

/** All that a snapshot can show: the name is the bean's class, or one of its values, and then a number. */
function isNamedAfter({ definition }: Bean, base: string): boolean {
  const bare = base.replace(/[-_.:$]$/, '');
  return (
    definition.class === bare || valuesOf(definition).some((value) => value.kind === 'text' && value.text === bare)
  );
}
