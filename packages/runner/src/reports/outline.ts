import { withoutPackages } from '@spring-dump/core/compare';
import { byCodePoint, formatLocation, groupBy, type Location } from '@spring-dump/core/util';
import type { ContextResult, JudgedChange } from '../judge/result.js';
import { type SummaryRow, summaryByAutoConfiguration } from './boot-summary.js';
import { type PackageMove, packageMoves } from './package-moves.js';
import { linesOf, reportedOf } from './wording.js';

/** One item of a report. It stands for `count` changes: those that read the same, and those that it covers. */
export interface Entry {
  change: JudgedChange;
  count: number;
  /** Its own line, where that is not the heading's. */
  place?: string;
}

/** The changes that one tag, auto-configuration or piece of code caused. */
export interface Group {
  title: string;
  place?: string;
  /** The note that all of them have. */
  note?: string;
  entries: Entry[];
}

/** A context's changes as the text and Markdown reports lay them out. */
export interface Outline {
  summary: SummaryRow[];
  groups: Group[];
  moves: PackageMove[];
  /** How many changes are left out for length. */
  cut: number;
}

/** More moves to another package than this are listed together, after what needs more thought. */
const fewMoves = 3;

/** A longer note is not repeated. */
const shortNote = 60;

/** Lays out the changes that are not ignored, in the order of the files. Failures are the last to be cut by `most`. */
export function outlineOf({ changes }: ContextResult, base: string, most: number): Outline {
  const reported = reportedOf(changes);
  const moved = reported.filter(({ packageOnly }) => packageOnly);
  const areApart = moved.length > fewMoves;
  const entries = entriesOf(reported.filter(({ packageOnly }) => !(areApart && packageOnly)));
  const positions = new Map(changes.map((change, at) => [change, at]));
  const placed = entries
    .slice(0, most)
    .map((entry) => ({ entry, ...headingOf(entry.change) }))
    .sort(
      (a, b) =>
        Number(!a.at) - Number(!b.at) ||
        byCodePoint(a.at?.file ?? a.title, b.at?.file ?? b.title) ||
        (a.at?.line ?? lineOf(a.entry)) - (b.at?.line ?? lineOf(b.entry)) ||
        lineOf(a.entry, a.at) - lineOf(b.entry, b.at) ||
        (positions.get(a.entry.change) ?? 0) - (positions.get(b.entry.change) ?? 0),
    );
  const groups = [...groupBy(placed, ({ title, at }) => JSON.stringify([title, at])).values()].map((members): Group => {
    const { title, at } = members[0] as (typeof placed)[number];
    const own = members.map(({ entry }) => withPlace(entry, at, base));
    return { title, place: at && formatLocation(at, base), ...withoutRepeatedNotes(own) };
  });
  const cut = entries.slice(most).reduce((sum, { count }) => sum + count, 0);
  return { summary: summaryByAutoConfiguration(reported), groups, moves: areApart ? packageMoves(moved) : [], cut };
}

function headingOf({ heading, origin, source }: JudgedChange): { title: string; at?: Location } {
  if (origin.autoConfiguration && !origin.tag) return { title: withoutPackages(origin.autoConfiguration) };
  const { title, location } = heading ?? { title: `<${origin.tag ?? 'bean'}>`, location: origin.location };
  // A bean's line in a snapshot says nothing of its tag, so such beans are grouped by tag and file alone.
  return { title, at: location ? { file: location.file, line: location.line } : source && { file: source.file } };
}

/** Given the heading's place, what has no line in that file comes last. */
function lineOf({ change: { source } }: Entry, at: Location | undefined = source): number {
  return source?.line && source.file === at?.file ? source.line : Number.MAX_SAFE_INTEGER;
}

function entriesOf(changes: JudgedChange[]): Entry[] {
  const entries = new Map<string, Entry>();
  const keyOf = ({ bean, level, reason }: JudgedChange, path: string): string =>
    JSON.stringify([bean, path, level, reason]);
  const wholes = new Set(changes.filter(({ partOf }) => !partOf).map((change) => keyOf(change, change.path)));
  const isCovered = (change: JudgedChange): boolean =>
    change.partOf !== undefined && wholes.has(keyOf(change, change.partOf));
  const covered = groupBy(changes.filter(isCovered), (change) => keyOf(change, change.partOf ?? ''));
  for (const [at, change] of changes.entries()) {
    if (isCovered(change)) continue;
    // A handler may give one attribute to several beans.
    const key = change.element
      ? JSON.stringify([change.level, change.source, change.before, change.after, linesOf(change)])
      : `${at}`;
    const entry = entries.get(key) ?? { change, count: 0 };
    entry.count += 1 + (covered.get(keyOf(change, change.path))?.length ?? 0);
    entries.set(key, entry);
  }
  return [...entries.values()];
}

function withPlace(entry: Entry, heading: Location | undefined, base: string): Entry {
  const { source, origin } = entry.change;
  const isElsewhere =
    origin.location && source && heading?.line && (source.file !== heading.file || source.line !== heading.line);
  return isElsewhere ? { ...entry, place: formatLocation({ file: source.file, line: source.line }, base) } : entry;
}

function withoutRepeatedNotes(entries: Entry[]): Pick<Group, 'note' | 'entries'> {
  const noted = (entry: Entry, note: string | undefined): Entry => ({ ...entry, change: { ...entry.change, note } });
  const note = entries[0]?.change.note;
  const isShared = entries.every(({ change }) => change.note === note && change.origin.autoConfiguration);
  if (entries.length > 1 && isShared) return { note, entries: entries.map((entry) => noted(entry, undefined)) };
  return {
    entries: entries.map((entry, at) => {
      const [previous, { bean, note: own }] = [entries[at - 1]?.change, entry.change];
      if (!own || own !== previous?.note) return entry;
      if (previous.bean === bean) return noted(entry, undefined);
      return own.length > shortNote ? noted(entry, 'the same goes for this one') : entry;
    }),
  };
}
