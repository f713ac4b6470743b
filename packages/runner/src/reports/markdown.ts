import { displayPath, formatLocation, printable } from '@spring-dump/core/util';
import type { Comparison, ContextResult } from '../judge/result.js';
import { type SummaryRow, summaryHeading } from './boot-summary.js';
import type { ReportOptions } from './options.js';
import { type Entry, outlineOf } from './outline.js';
import { movesHeading } from './package-moves.js';
import { diffOf } from './text.js';
import {
  acceptSentence,
  counted,
  headline,
  incompleteHeading,
  needsAttention,
  remarksOf,
  summaryOf,
  valuesOf,
} from './wording.js';

/** GitHub takes 65,536 characters in a comment. This counts bytes, and leaves room for the closing lines. */
const maxBytes = 60_000;
const maxGaps = 20;

export function markdownReport({ passed, contexts, incomplete = [] }: Comparison, options: ReportOptions): string {
  const changed = contexts.some(needsAttention);
  const failure = contexts.some(({ status }) => status !== 'passed')
    ? 'the beans changed'
    : 'the snapshots are incomplete';
  const title = passed ? (changed || incomplete.length > 0 ? 'passed with warnings' : 'passed') : failure;
  const parts = [`## spring-dump: ${title}\n`, ...(options.legend ? [`\n${code(options.legend)}\n`] : [])];
  let room = maxBytes;
  const fits = (text: string): boolean => {
    const size = Buffer.byteLength(text);
    if (size > room) return false;
    room -= size;
    parts.push(text);
    return true;
  };
  if (incomplete.length > 0) fits(`\n### incomplete: ${incompleteHeading}\n\n`);
  for (const { level, message, location, remedy } of incomplete.slice(0, maxGaps)) {
    const place = location ? ` in ${code(formatLocation(location, options.repository))}` : '';
    fits(`- **${level}** ${code(message)}${place}${remedy ? `\n  - ${code(remedy, 1000)}` : ''}\n`);
  }
  if (incomplete.length > maxGaps) fits(`- … and ${incomplete.length - maxGaps} more. The JSON report lists all.\n`);
  let left = 0;
  for (const context of contexts.toSorted((a, b) => Number(a.status === 'passed') - Number(b.status === 'passed'))) {
    const shown = fits(`\n### ${code(context.name)}: ${summaryOf(context)}\n`);
    const { summary, groups, moves, cut } = outlineOf(context, options.repository, 300);
    left += cut;
    let full = !shown;
    if (shown && summary.length > 0) fits(tableOf(summary));
    const list = (heading: string, items: [text: string, count: number][]): void => {
      for (const [at, [text, count]] of items.entries()) {
        full ||= !fits(at === 0 ? `\n${heading}\n\n${text}` : text);
        if (full) left += count;
      }
    };
    for (const { title, place, note, entries } of groups) {
      const heading = `${code(title)}${place ? ` in ${code(place)}` : ''}${note ? `: ${sentence(note)}` : ''}`;
      list(
        heading,
        entries.map((entry) => [itemOf(entry), entry.count]),
      );
    }
    list(
      `**${movesHeading}**`,
      moves.map(({ level, from, to, classes, count }) => [
        `- **${level}** ${code(from)} → ${code(to)}: ${code(classes, 1000)}\n`,
        count,
      ]),
    );
    if (shown && context.diff.length > 0) fits(foldedDiff(context, options));
  }
  if (left > 0)
    parts.push(`\n… and ${counted(left, 'more change')}, left out for length. The JSON report lists all.\n`);
  if (options.acceptCommand && changed) parts.push(`\n${acceptSentence} ${code(options.acceptCommand, 1000)}\n`);
  return parts.join('');
}

function tableOf(rows: SummaryRow[]): string {
  // A pipe ends a cell even inside a code span.
  const lines = rows.map(
    ({ name, counts, isProse }) => `| ${isProse ? name : code(name).replaceAll('|', '\\|')} | ${counts} |\n`,
  );
  return `\n| ${summaryHeading} | Beans |\n| --- | --- |\n${lines.join('')}`;
}

function itemOf({ change, count, place }: Entry): string {
  const { before, after } = valuesOf(change);
  const values = [before, after].flatMap((value) => (value ? [code(value)] : [])).join(' → ');
  const details = [values, ...remarksOf(change, code, sentence)].filter(Boolean).map((line) => `\n  - ${line}`);
  const asides = (place ? ` in ${code(place)}` : '') + (count > 1 ? ` (${count} changes)` : '');
  return `- **${change.level}** ${headline(change, code)}${asides}${details.join('')}\n`;
}

function foldedDiff(context: ContextResult, { repository }: ReportOptions): string {
  const diff = diffOf(context, context.file && displayPath(context.file, repository)).join('\n');
  const fence = '`'.repeat(Math.max(3, longestTicks(diff) + 1));
  return `\n<details><summary>Diff</summary>\n\n${fence}diff\n${diff}\n${fence}\n\n</details>\n`;
}

/** Users' text goes only into code spans, where Markdown, HTML and mentions mean nothing. */
function code(text: string, most = 300): string {
  const flat = printable(text.length > most ? `${text.slice(0, most)}…` : text);
  const ticks = '`'.repeat(longestTicks(flat) + 1);
  const pad = /^[` ]|[` ]$|^$/.test(flat) ? ' ' : '';
  return ticks + pad + flat + pad + ticks;
}

/** Plain words mean nothing to Markdown. A sentence with anything else may hold users' text. */
const sentence = (text: string): string => (/^[a-z][a-z ,-]*$/.test(text) ? text : code(text, 1000));

const longestTicks = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
