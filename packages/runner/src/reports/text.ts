import { displayPath, formatLocation, printable } from '@spring-dump/core/util';
import type { Comparison, ContextResult } from '../judge/result.js';
import { type SummaryRow, summaryHeading } from './boot-summary.js';
import { type Paint, painter } from './colour.js';
import type { ReportOptions } from './options.js';
import { outlineOf } from './outline.js';
import { movesHeading } from './package-moves.js';
import { acceptSentence, counted, incompleteHeading, linesOf, needsAttention, summaryOf } from './wording.js';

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
  const { summary: rows, groups, moves, cut } = outlineOf(context, cwd, maxChanges);
  const signed = (line: string): string =>
    paint(({ '-': 'red', '+': 'green', '@': 'cyan' } as const)[line[0] as '-' | '+' | '@'], line);
  const level = (name: string): string => paint(name === 'fail' ? 'red' : 'yellow', name);
  if (rows.length > 0) lines.push('', `  ${paint('bold', summaryHeading)}`, ...summaryLines(rows));
  for (const { title, place, note, entries } of groups) {
    lines.push('', `  ${paint('cyan', printable(title))}${place ? ` ${printable(place)}` : ''}`);
    if (note) lines.push(`    ${printable(note)}`);
    for (const { change, count, place: own } of entries) {
      const [first, ...rest] = linesOf(change);
      lines.push(`    ${level(change.level)}  ${first}${count > 1 ? ` (${count} changes)` : ''}`);
      lines.push(...rest.map((line) => `          ${signed(line)}`));
      if (own) lines.push(`          ${paint('dim', `at ${printable(own)}`)}`);
    }
  }
  if (moves.length > 0) lines.push('', `  ${paint('cyan', movesHeading)}`);
  for (const move of moves) {
    lines.push(
      `    ${level(move.level)}  ${printable(`${move.from} -> ${move.to}`)}`,
      `          ${printable(move.classes)}`,
    );
  }
  if (cut > 0) lines.push('', `  … and ${counted(cut, 'more change')}; --format json lists all.`);
  if (context.diff.length > 0) lines.push('', ...diffOf(context, file).map(signed));
  return groups.length + moves.length > 0 ? [...lines, ''] : lines;
}

function summaryLines(rows: SummaryRow[]): string[] {
  const width = Math.min(60, Math.max(...rows.map(({ name }) => name.length)));
  return rows.map(({ name, counts }) => `    ${printable(name).padEnd(width)}  ${counts}`);
}

export function diffOf({ name, diff }: ContextResult, file = name): string[] {
  return [`--- a/${file}`, `+++ b/${file}`, ...diff].map(printable);
}

/** CI runners take `::name::` at the start of a log line, and `##[` anywhere in one, for a command. */
const inert = (line: string): string =>
  line.replace(/^(\s*):(?=:)/, '$1\\u003a').replace(/##(?=(vso|teamcity)?\[)/g, '#\\u0023');
