import type { Side } from '@spring-dump/core/compare';
import { byCodePoint, formatLocation, groupBy, printable } from '@spring-dump/core/util';
import type { ContextResult, JudgedChange } from '../judge/result.js';

/** The changes that one tag caused. */
export interface Group {
  tag: string;
  place?: string;
  changes: JudgedChange[];
}

/** The changes that are not ignored, by tag, in the order of the files. Failures are the last to be cut by `most`. */
export function groupsOf({ changes }: ContextResult, base: string, most = Infinity): { groups: Group[]; cut: number } {
  const reported = reportedOf(changes);
  const shown = new Set(reported.slice(0, most));
  const placed = changes
    .filter((change) => shown.has(change))
    .map((change) => {
      const { origin, source } = change;
      // A bean's line in a snapshot says nothing of its tag, so such beans are grouped by tag and file alone.
      const at = origin.location
        ? { file: origin.location.file, line: origin.location.line }
        : source && { file: source.file };
      return { change, at, tag: origin.tag ? `<${origin.tag}>` : (origin.addedBy ?? '<bean>') };
    })
    .sort(
      (a, b) =>
        byCodePoint(a.at?.file ?? '', b.at?.file ?? '') || (a.change.source?.line ?? 0) - (b.change.source?.line ?? 0),
    );
  const groups = [...groupBy(placed, ({ tag, at }) => JSON.stringify([tag, at])).values()].map((members): Group => {
    const { tag, at } = members[0] as (typeof placed)[number];
    return { tag, place: at && formatLocation(at, base), changes: members.map(({ change }) => change) };
  });
  return { groups, cut: reported.length - shown.size };
}

/** Failures, then warnings. */
export function reportedOf(changes: JudgedChange[]): JudgedChange[] {
  return (['fail', 'warn'] as const).flatMap((wanted) => changes.filter(({ level }) => level === wanted));
}

/** What happened, with each of the user's names put through `name`. */
export function headline(
  { bean, change, path, before, after, oldName, among, binding, methodOnly }: JudgedChange,
  name = printable,
): string {
  const verb = before && after ? 'changed' : after ? 'added' : 'removed';
  switch (change) {
    case 'added':
    case 'removed':
      return `${name(bean)} ${change}`;
    case 'renamed':
      return `${name(oldName ?? bean)} renamed to ${name(bean)}`;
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
export function valuesOf({ change, before, after }: JudgedChange, width = 200): { before?: string; after?: string } {
  if (change === 'renamed' || change === 'injection') return {};
  const show = (side?: Side): string | undefined => side && printable(side.literal ? `"${side.text}"` : side.text);
  const [was, is] = [show(before), show(after)];
  let same = 0;
  while (was && is && same < was.length && was[same] === is[same]) same++;
  const start = same > width * 0.75 ? same - Math.floor(width / 4) : 0;
  const cut = (text?: string): string | undefined =>
    text && `${start > 0 ? '…' : ''}${text.slice(start, start + width)}${text.length > start + width ? '…' : ''}`;
  return { before: cut(was), after: cut(is) };
}

export function remarksOf({ inheritedBy = [], reason, note }: JudgedChange, name = printable): string[] {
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
    ...(note ? [note] : []),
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
