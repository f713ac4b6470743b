import { globMatcher } from '@spring-dump/core/util';
import type { DocBean } from '../model/types.js';

/** Looks a bean up in a map whose keys are globs on names and classes. The last that matches decides, as with rules. */
export function byPattern(table: Record<string, string>): (bean: DocBean) => [string, string] | undefined {
  const rows = Object.entries(table).map((entry) => ({ entry, matches: globMatcher(entry[0]) }));
  return (bean) =>
    rows.findLast(({ matches }) => [bean.name, ...bean.aliases, bean.class].some((text) => matches(text)))?.entry;
}
