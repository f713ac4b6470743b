import type { Change } from '@spring-dump/core/compare';
import { type Block, type DumpOptions, dumpBlocks } from '@spring-dump/core/dump';
import type { Model } from '@spring-dump/core/model';
import { structuredPatch } from 'diff';

/** The blocks of a dump with their first lines, by `blockKey`. */
export type Layout = Map<string, { text: string; line: number }>;

const maxLines = 80;
const maxWidth = 240;

export function layOut(model: Model, options: DumpOptions): Layout {
  const layout: Layout = new Map();
  let line = 1;
  for (const { holds, name = '', text } of dumpBlocks(model, options)) {
    layout.set(`${holds} ${name}`, { text, line });
    line += text.split('\n').length + 1;
  }
  return layout;
}

/** The block that shows a change, in the old dump or the new. */
export function blockKey(change: Change, side: 'before' | 'after'): string {
  const key = (holds: Block['holds'], name = ''): string => `${holds} ${name}`;
  if (change.change === 'alias') return key('aliases');
  if (change.among) return key('orders');
  if (change.bean === `<${change.origin.tag}>`) return key('unexpanded');
  if (change.change === (side === 'before' ? 'added' : 'removed')) return '';
  return key('bean', side === 'before' ? (change.oldName ?? change.bean) : change.bean);
}

/** The hunks for the beans that changed, leaving out those that only shifted, up to a fixed length. */
export function unifiedDiff(changes: Change[], before: Layout, after: Layout): string[] {
  const pairs = new Map(
    changes.map((change) => [`${blockKey(change, 'before')}\0${blockKey(change, 'after')}`, change]),
  );
  const lines: string[] = [];
  for (const change of pairs.values()) {
    if (lines.length > maxLines) break;
    const [was, is] = [before.get(blockKey(change, 'before')), after.get(blockKey(change, 'after'))];
    const [old, now] = [was, is].map((block) => (block ? `${block.text}\n` : '')) as [string, string];
    for (const hunk of hunksOf(old, now)) {
      const range = (block: typeof was, other: typeof was, start: number, count: number): string =>
        `${block ? block.line + start - 1 : (other?.line ?? 1) - 1},${count}`;
      lines.push(
        `@@ -${range(was, is, hunk.oldStart, hunk.oldLines)} +${range(is, was, hunk.newStart, hunk.newLines)} @@`,
      );
      lines.push(...hunk.lines.slice(0, maxLines));
    }
  }
  const shown = lines.slice(0, maxLines).map((line) => (line.length > maxWidth ? `${line.slice(0, maxWidth)}…` : line));
  return lines.length > maxLines ? [...shown, '… the rest of the diff is left out'] : shown;
}

function hunksOf(old: string, now: string): ReturnType<typeof structuredPatch>['hunks'] {
  const patch = structuredPatch('', '', old, now, '', '', { context: 2, maxEditLength: 500 });
  if (patch) return patch.hunks;
  const [was, is] = [old, now].map((text) => text.split('\n').slice(0, -1)) as [string[], string[]];
  const lines = was.map((line) => `-${line}`).concat(is.map((line) => `+${line}`));
  return [{ oldStart: 1, oldLines: was.length, newStart: 1, newLines: is.length, lines }];
}
