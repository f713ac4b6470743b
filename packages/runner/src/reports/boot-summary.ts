import { withoutPackages } from '@spring-dump/core/compare';
import { groupBy, sortedBy } from '@spring-dump/core/util';
import type { JudgedChange } from '../judge/result.js';

export interface SummaryRow {
  name: string;
  /** The name is spring-dump's own words, and not a class. */
  isProse?: boolean;
  counts: string;
}

export const summaryHeading = 'By auto-configuration';

const maxRows = 80;

/** How many beans of each auto-configuration came, went or changed. Empty where there is too little to sum up. */
export function summaryByAutoConfiguration(changes: JudgedChange[]): SummaryRow[] {
  // Without its package, an auto-configuration that moved is still one.
  const groups = groupBy(changes, ({ origin }) => withoutPackages(origin.autoConfiguration ?? ''));
  const outside = groups.get('') ?? [];
  groups.delete('');
  if (groups.size < 2) return [];
  const onlyMoved = [...groups.values()].filter((own) => own.every(({ packageOnly }) => packageOnly));
  const others = sortedBy([...groups], ([name, own]) => `${fates.indexOf(fateOf(own))} ${name}`).filter(
    ([, own]) => !onlyMoved.includes(own),
  );
  const together = (name: string, all: JudgedChange[]): SummaryRow[] =>
    all.length > 0 ? [{ name, isProse: true, counts: countsOf(all) }] : [];
  const rest = others.slice(maxRows).map(([, own]) => own);
  return [
    ...others.slice(0, maxRows).map(([name, own]) => ({ name, counts: fateOf(own) + countsOf(own) })),
    ...together(`${rest.length} more`, rest.flat()),
    ...together(`${onlyMoved.length} that only moved package`, onlyMoved.flat()),
    ...together('Outside any auto-configuration', outside),
  ];
}

const fates = ['gone: ', 'new: ', ''];

/** An auto-configuration that applies is a bean itself, named after its class. */
function fateOf(changes: JudgedChange[]): string {
  const own = changes.find(({ bean, origin }) => bean === origin.autoConfiguration)?.change;
  return fates[['removed', 'added'].indexOf(own ?? '')] ?? '';
}

function countsOf(changes: JudgedChange[]): string {
  const beans = [...groupBy(changes, ({ bean, change }) => `${change === 'removed'} ${bean}`).values()];
  const states = beans.map((own) => {
    const whole = own.find(({ change }) => change === 'added' || change === 'removed')?.change;
    return whole ?? (own.every(({ packageOnly }) => packageOnly) ? 'moved package' : 'changed');
  });
  const counts = ['removed', 'added', 'changed', 'moved package'].flatMap((state) => {
    const count = states.filter((one) => one === state).length;
    return count > 0 ? [`${count} ${state}`] : [];
  });
  return counts.join(', ');
}
