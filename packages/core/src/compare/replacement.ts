import type { BeanValue } from '../model/definition.js';
import { briefValue } from './brief.js';
import type { Difference } from './change.js';
import { differInPackage } from './packages.js';

/** The longest description that reports show whole. */
const width = 200;

/**
 * An inner bean of another class has other arguments and properties too, which mean little one by one. Where both beans
 * fit on a line, the difference in class shows them whole and the rest are marked as its parts.
 */
export function describeReplacement(
  [first, ...rest]: Difference[],
  before: BeanValue,
  after: BeanValue,
  path: string,
): void {
  if (first?.path !== `${path}@class` || !first.before || !first.after) return;
  if (differInPackage(first.before.text, first.after.text)) {
    first.packageOnly = true;
    return;
  }
  const [was, is] = [briefValue(before), briefValue(after)];
  const parts = rest.filter(
    ({ steps, path: inner }) => steps?.at(-1)?.kind !== 'attribute' || inner.endsWith('@class'),
  );
  if (parts.length === 0 || was.length > width || is.length > width) return;
  first.before.brief = was;
  first.after.brief = is;
  for (const part of parts) part.partOf = first.path;
}
