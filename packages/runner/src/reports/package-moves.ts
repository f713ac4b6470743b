import { withoutPackages } from '@spring-dump/core/compare';
import { groupBy, sortedBy } from '@spring-dump/core/util';
import type { JudgedChange } from '../judge/result.js';

/** The classes that went from one package to another. */
export interface PackageMove {
  level: JudgedChange['level'];
  from: string;
  to: string;
  classes: string;
  count: number;
}

export const movesHeading = 'Classes that moved to another package';

const maxClasses = 12;

export function packageMoves(changes: JudgedChange[]): PackageMove[] {
  const moves = changes.map(({ level, before, after }) => {
    const [was, is] = [classesIn(before?.text), classesIn(after?.text)];
    // The first class that differs, which in a generic type need not be the outermost.
    const at = Math.max(
      0,
      was.findIndex((name, position) => name !== is[position]),
    );
    const [from, to] = [was[at], is[at]].map((name = '') => name.slice(0, -withoutPackages(name).length - 1)) as [
      string,
      string,
    ];
    return { level, from, to, name: withoutPackages(is[at] ?? after?.text ?? '').replace(/\$.*/, '') };
  });
  const groups = groupBy(moves, ({ level, from, to }) => `${level} ${from} ${to}`);
  return sortedBy([...groups], ([key]) => key).map(([, members]) => {
    const { level, from, to } = members[0] as (typeof moves)[number];
    const names = sortedBy([...new Set(members.map(({ name }) => name))], (name) => name);
    const more = names.length > maxClasses ? ` and ${names.length - maxClasses} more` : '';
    return { level, from, to, classes: names.slice(0, maxClasses).join(', ') + more, count: members.length };
  });
}

const classesIn = (type = ''): string[] => type.match(/[\w$]+(\.[\w$]+)+/g) ?? [];
