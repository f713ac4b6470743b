import { displayPath } from '@spring-dump/core/diagnostic-text';
import type { Comparison } from '../check/result.js';
import type { ReportOptions } from './options.js';

export function jsonReport(comparison: Comparison, { cwd }: ReportOptions): string {
  const contexts = comparison.contexts.map(({ name, status, changes }) => ({
    name,
    status,
    changes: changes.map(({ bean, change, path, before, after, level, source, origin, role, reason, inheritedBy }) => ({
      bean,
      change,
      path,
      before: before?.text ?? null,
      after: after?.text ?? null,
      level,
      source: source ? { file: displayPath(source.file, cwd), line: source.line ?? null } : null,
      tag: origin.tag,
      addedBy: origin.addedBy,
      role,
      reason,
      inheritedBy,
    })),
  }));
  return `${JSON.stringify({ contexts }, null, 2)}\n`;
}
