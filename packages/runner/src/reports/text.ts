import { displayPath, printable } from '@spring-dump/core/diagnostic-text';
import type { Comparison, ContextResult } from '../check/result.js';
import { type Paint, painter } from './colour.js';
import type { ReportOptions } from './options.js';
import { acceptSentence, counted, groupsOf, linesOf, needsAttention, summaryOf } from './wording.js';

const maxChanges = 200;

export function textReport({ contexts }: Comparison, options: ReportOptions): string {
  const paint = painter(options.colour);
  const lines = contexts.flatMap((context) => contextLines(context, options, paint));
  if (lines.at(-1) === '') lines.pop();
  if (options.legend) lines.unshift(options.legend, '');
  if (options.acceptCommand && contexts.some(needsAttention))
    lines.push('', acceptSentence, `  ${options.acceptCommand}`);
  return lines.map((line) => `${inert(line)}\n`).join('');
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
