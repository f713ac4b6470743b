import { type Side, shortName, withoutPackages } from '@spring-dump/core/compare';
import { printable } from '@spring-dump/core/util';
import type { ContextResult, JudgedChange } from '../judge/result.js';

/** Failures, then warnings. */
export function reportedOf(changes: JudgedChange[]): JudgedChange[] {
  return (['fail', 'warn'] as const).flatMap((wanted) => changes.filter(({ level }) => level === wanted));
}

/** What happened, with each of the user's names put through `name`. */
export function headline(one: JudgedChange, name = printable): string {
  const { change, before, after, among, binding, methodOnly, element, nameless } = one;
  const [bean, oldName] = [shortName(one.bean), one.oldName];
  const path = (one.shortPath ?? one.path)
    .replace(/(^|@)spring-dump:factory-method-returns$/, '$1return type')
    .replace(/@key$/, ' key');
  const verb = before && after ? 'changed' : after ? 'added' : 'removed';
  if (one.migrated) return `${name(bean)} moved from XML to a ${name('@Bean')} method`;
  if (one.packageOnly) return `${name(bean)}: ${name(path)} moved to another package`;
  if (!element && one.path.endsWith('@class') && before && after)
    return `${name(bean)}: ${name(path.replace(/@class$/, ''))} has another class`;
  if (element && change !== 'order') return `${nameless ? '' : `${name(bean)}: `}${name(element)} ${verb}`;
  switch (change) {
    case 'added':
    case 'removed':
      return `${name(bean)} ${change}`;
    case 'renamed':
      return `${name(oldName ?? bean)} renamed to ${name(one.bean)}`;
    case 'order':
      if (among) return `${name(bean)} moved among the ${name(among)}, which apply in this order`;
      return path ? `${name(bean)}: order of ${name(path)} changed` : `${name(bean)} moved`;
    case 'injection': {
      if (!after) return `${name(bean)}: ${name(path)} is gone, and received ${name(before?.text ?? '')}`;
      const was = before ? `, was ${name(before.text)}` : '';
      return `${name(bean)}: ${name(path)} ${binding ? 'now goes to' : before ? 'now receives' : 'is new, and receives'} ${name(after.text)}${was}`;
    }
    case 'advice':
      if (methodOnly) return `${name(bean)}: method ${name(path)} ${verb}, with its advice`;
      return `${name(bean)}: advice on ${name(path)} ${verb}`;
    case 'property':
      return `${name(bean)}: property ${name(path)} ${verb}`;
    case 'class':
    case 'constructor-arg':
    case 'attribute':
    case 'alias':
      return `${name(bean)}: ${name(path || 'tag')} ${verb}`;
  }
}

/** The old and the new value, each on one line and cut to the part where they differ. */
export function valuesOf(one: JudgedChange, width = 200): { before?: string; after?: string } {
  const { change, before, after } = one;
  if (change === 'renamed' || change === 'injection' || one.migrated) return {};
  let [was, is] = [shown(before, true), shown(after, true)];
  if (was === is) [was, is] = [shown(before, false), shown(after, false)];
  // A library's packages say little about the classes that it chose.
  const isLibraryClass =
    (one.origin.tag ?? one.origin.autoConfiguration) &&
    /(^|[@:])(class|factory-bean|factory-method-returns)$/.test(one.path);
  if (isLibraryClass && was && is && withoutPackages(was) !== withoutPackages(is))
    [was, is] = [withoutPackages(was), withoutPackages(is)];
  // Spring names a configuration class's bean after the class.
  if (!one.path && !(was && is) && one.origin.addedBy && one.bean.endsWith(was ?? is ?? '')) return {};
  let same = 0;
  while (was && is && same < was.length && was[same] === is[same]) same++;
  const start = same > width * 0.75 ? same - Math.floor(width / 4) : 0;
  const cut = (text?: string): string | undefined =>
    text && `${start > 0 ? '…' : ''}${text.slice(start, start + width)}${text.length > start + width ? '…' : ''}`;
  return { before: cut(was), after: cut(is) };
}

const shown = (side: Side | undefined, briefly: boolean): string | undefined =>
  side && printable(briefly && side.brief ? side.brief : side.literal ? `"${side.text}"` : side.text);

export function remarksOf(
  { inheritedBy = [], reason, note }: JudgedChange,
  name = printable,
  sentence = name,
): string[] {
  const more = inheritedBy.length > 10 ? ` and ${inheritedBy.length - 10} more` : '';
  return [
    ...(inheritedBy.length > 0
      ? [
          `inherited by ${inheritedBy
            .slice(0, 10)
            .map((heir) => name(heir))
            .join(', ')}${more}`,
        ]
      : []),
    ...(note ? [sentence(note)] : []),
    ...(reason ? [`reason: ${name(reason)}`] : []),
  ];
}

/** A change in full, as plain lines. */
export function linesOf(change: JudgedChange): string[] {
  const { before, after } = valuesOf(change);
  return [headline(change), ...(before ? [`- ${before}`] : []), ...(after ? [`+ ${after}`] : []), ...remarksOf(change)];
}

export function summaryOf({ status, changes }: ContextResult): string {
  if (status === 'missing') return 'no snapshot; it is missing or was never written';
  if (status === 'obsolete') return 'obsolete snapshot; no context has this name';
  const count = (wanted: string): number => changes.filter(({ level }) => level === wanted).length;
  const parts = [
    count('fail') > 0 && counted(count('fail'), 'failing change'),
    count('warn') > 0 && counted(count('warn'), 'warning'),
    count('ignore') > 0 && counted(count('ignore'), 'ignored change'),
  ];
  return parts.filter(Boolean).join(', ') || 'no changes';
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const needsAttention = ({ status, changes }: ContextResult): boolean =>
  status !== 'passed' || changes.some(({ level }) => level === 'warn');

export const acceptSentence = 'If the changes are intended, accept them with:';

export const incompleteHeading = 'the application has beans or contexts that the snapshots lack';
