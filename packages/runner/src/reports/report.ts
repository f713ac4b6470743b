import { hideInText } from '@spring-dump/core/util';
import type { Comparison } from '../judge/result.js';
import { withoutSecrets } from '../secrets/diagnostics.js';
import { githubReport } from './github.js';
import { jsonReport } from './json.js';
import { junitReport } from './junit.js';
import { markdownReport } from './markdown.js';
import type { ReportFormat, ReportOptions } from './options.js';
import { sarifReport } from './sarif.js';
import { textReport } from './text.js';

const writers: Record<ReportFormat, (comparison: Comparison, options: ReportOptions) => string> = {
  text: textReport,
  markdown: markdownReport,
  json: jsonReport,
  sarif: sarifReport,
  junit: junitReport,
  github: githubReport,
};

export function report(comparison: Comparison, format: ReportFormat, options: Partial<ReportOptions> = {}): string {
  const cwd = options.cwd ?? process.cwd();
  // The commands that a report advises repeat the flags, and --property may give a password.
  const acceptCommand = options.acceptCommand && hideInText(options.acceptCommand);
  const safe = { ...comparison, incomplete: comparison.incomplete?.map(withoutSecrets) };
  return writers[format](safe, { ...options, acceptCommand, cwd, repository: options.repository ?? cwd });
}
