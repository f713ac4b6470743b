import { displayPath, formatLocation, printable } from '@spring-dump/core/util';
import type { Comparison, ContextResult } from '../judge/result.js';
import { type Paint, painter } from './colour.js';
import type { ReportOptions } from './options.js';
import { acceptSentence, counted, groupsOf, incompleteHeading, linesOf, needsAttention, summaryOf } from './wording.js';

const maxChanges = 200;
const maxGaps = 10;

export function textReport({ contexts, incomplete = [] }: Comparison, options: ReportOptions): string {
  const paint = painter(options.colour);
  const lines = contexts.flatMap((context) => contextLines(context, options, paint));
  if (lines.at(-1) === '') lines.pop();
  if (incomplete.length > 0) lines.push('', ...incompleteLines(incomplete, options, paint));
  if (options.legend) lines.unshift(options.legend, '');
  if (options.acceptCommand && contexts.some(needsAttention))
    lines.push('', acceptSentence, `  ${options.acceptCommand}`);
  return lines.map((line) => `${inert(line)}\n`).join('');
}

function incompleteLines(gaps: NonNullable<Comparison['incomplete']>, { cwd }: ReportOptions, paint: Paint): string[] {
  const lines = [`${paint('bold', 'incomplete')}: ${incompleteHeading}`];
  for (const { level, message, location, remedy } of gaps.slice(0, maxGaps)) {
    const place = location ? ` (${formatLocation(location, cwd)})` : '';
    lines.push(`    ${paint(level === 'fail' ? 'red' : 'yellow', level)}  ${printable(message + place)}`);
    if (remedy) lines.push(`          ${printable(remedy)}`);
  }
  if (gaps.length > maxGaps) lines.push(`  … and ${gaps.length - maxGaps} more; --format json lists all.`);
  return lines;
}

function contextLines(context: ContextResult, { cwd }: ReportOptions, paint: Paint): string[] {
  const file = context.file && printable(displayPath(context.file, cwd));
  const summary = paint(
    context.status !== 'passed' ? 'red' : needsAttention(context) ? 'yellow' : 'green',
    summaryOf(context),
  );
  const lines = [`${paint('bold', printable(context.name))}: ${summary}${file ? paint('dim', ` (${file})`) : ''}`];
  const { groups, cut } = groupsOf(context, cwd, maxChanges);
  const signed = (line: string): string =>
    paint(({ '-': 'red', '+': 'green', '@': 'cyan' } as const)[line[0] as '-' | '+' | '@'], line);
  for (const { tag, place, changes } of groups) {
    lines.push('', `  ${paint('cyan', printable(tag))}${place ? ` ${printable(place)}` : ''}`);
    for (const change of changes) {
      const [first, ...rest] = linesOf(change);
      lines.push(`    ${paint(change.level === 'fail' ? 'red' : 'yellow', change.level)}  ${first}`);
      lines.push(...rest.map((line) => `          ${signed(line)}`));
    }
  }
  if (cut > 0) lines.push('', `  … and ${counted(cut, 'more change')}; --format json lists all.`);
  if (context.diff.length > 0) lines.push('', ...diffOf(context, file).map(signed));
  return groups.length > 0 ? [...lines, ''] : lines;
}

export function diffOf({ name, diff }: ContextResult, file = name): string[] {
  return [`--- a/${file}`, `+++ b/${file}`, ...diff].map(printable);
}

/** CI runners take `::name::` at the start of a log line, and `##[` anywhere in one, for a command. */
const inert = (line: string): string =>
  line.replace(/^(\s*):(?=:)/, '$1\\u003a').replace(/##(?=(vso|teamcity)?\[)/g, '#\\u0023');
