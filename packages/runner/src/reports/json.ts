import { displayPath, type Location } from '@spring-dump/core/util';
import type { Comparison } from '../judge/result.js';
import type { ReportOptions } from './options.js';

export function jsonReport(comparison: Comparison, { cwd }: ReportOptions): string {
  const sourceOf = (place?: Location): { file: string; line: number | null } | null =>
    place ? { file: displayPath(place.file, cwd), line: place.line ?? null } : null;
  const contexts = comparison.contexts.map(({ name, status, changes }) => ({
    name,
    status,
    changes: changes.map((one) => ({
      bean: one.bean,
      change: one.change,
      path: one.path,
      before: one.before?.text ?? null,
      after: one.after?.text ?? null,
      level: one.level,
      source: sourceOf(one.source),
      tag: one.origin.tag,
      writtenTag: one.origin.tag && one.heading?.title.slice(1, -1),
      label: one.element ?? one.shortPath,
      addedBy: one.origin.addedBy,
      autoConfiguration: one.origin.autoConfiguration,
      from: one.from,
      oldName: one.oldName,
      packageOnly: one.packageOnly,
      role: one.role,
      reason: one.reason,
      inheritedBy: one.inheritedBy,
      among: one.among,
      note: one.note,
    })),
  }));
  const incomplete = comparison.incomplete?.map(({ cause, level, message, location, remedy }) => {
    return { cause, level, message, source: sourceOf(location), remedy };
  });
  return `${JSON.stringify({ contexts, incomplete }, null, 2)}\n`;
}
