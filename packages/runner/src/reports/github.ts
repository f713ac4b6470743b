import type { Comparison } from '../judge/result.js';
import { findingsOf } from './findings.js';
import type { ReportOptions } from './options.js';

/** Workflow commands, which GitHub Actions turns into annotations. */
export function githubReport(comparison: Comparison, options: ReportOptions): string {
  const commands = findingsOf(comparison, options).map(({ rule, level, message, file, line }) => {
    const properties = Object.entries({ file, line, title: `spring-dump ${rule}` })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
    return `::${level} ${properties.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
  });
  return commands.join('');
}
