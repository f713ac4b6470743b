import { createHash } from 'node:crypto';
import type { Comparison } from '../judge/result.js';
import { findingsOf } from './findings.js';
import type { ReportOptions } from './options.js';

const descriptions: Record<string, string> = {
  added: 'A bean was added',
  removed: 'A bean was removed',
  renamed: 'A bean was renamed',
  class: 'The class of a bean changed',
  property: 'A property changed',
  'constructor-arg': 'A constructor argument changed',
  attribute: 'An attribute of a bean changed',
  alias: 'An alias changed',
  order: 'The order of beans or properties changed',
  injection: 'What a bean receives changed',
  advice: 'The advice on a method changed',
  incomplete: 'The application has beans or contexts that the snapshots lack',
  'missing-snapshot': 'A context has no snapshot',
  'obsolete-snapshot': 'A snapshot has no context',
};

export function sarifReport(comparison: Comparison, options: ReportOptions): string {
  const results = findingsOf(comparison, options).map(({ rule, level, message, identity, file, line }) => ({
    ruleId: rule,
    level,
    // SARIF takes `[text](target)` in a plain message for a link.
    message: { text: message.replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]') },
    locations: (file ? [file] : []).map((path) => ({
      physicalLocation: {
        artifactLocation: { uri: path.split('/').map(encodeURIComponent).join('/') },
        region: { startLine: line ?? 1 },
      },
    })),
    partialFingerprints: { 'springDumpChange/v1': createHash('sha256').update(identity).digest('hex') },
  }));
  const rules = Object.entries(descriptions).map(([id, text]) => ({ id, shortDescription: { text } }));
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'spring-dump', rules } }, results }],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
