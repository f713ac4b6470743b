import { groupBy } from '@spring-dump/core/util';
import type { Context } from '../project/project.js';
import { counted } from '../reports/wording.js';
import { firstFew } from './finding.js';
import type { Attempt } from './models.js';

/** What could not be foreseen of the contexts' start, as lines for "Not checked". */
export function unforeseen(attempts: Map<Context, Attempt>): string[] {
  const lower = [...attempts].filter(([, { model, wired }]) => model && !wired);
  const lines = [...groupBy(lower, ([, { unwired }]) => unwired?.reason)].map(([reason, group]) => {
    const names = group.map(([{ name }]) => `'${name}'`).join(', ');
    return `the injections, setters, constructors and values of ${names}, since ${reason}`;
  });
  for (const [{ name }, { wired }] of attempts) {
    const { unchecked = [], placeholdersUnknown } = wired?.foresight ?? {};
    const unknown = wired?.beans.flatMap((bean) => bean.injections ?? []).filter(({ status }) => status === 'unknown');
    if (unknown?.length)
      lines.push(`${counted(unknown.length, 'injection')} of '${name}' that only an instance can tell`);
    if (placeholdersUnknown) lines.push(`the placeholders of '${name}', since a configurer or its file is left out`);
    if (unchecked.length > 0) {
      lines.push(`the setters and methods of ${firstFew(unchecked)} in '${name}', which could not be examined`);
    }
  }
  return lines;
}
