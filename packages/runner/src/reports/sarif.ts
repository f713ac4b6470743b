import { createHash } from 'node:crypto';
import type { Comparison } from '../judge/result.js';
import { type Finding, findingsOf } from './findings.js';
import { moduleOf } from './module.js';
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
  'more-results': 'There are more results than a report may hold',
};

const help = 'If the change is intended, write the snapshots again and commit them. Otherwise undo what caused it.';

/** GitHub refuses a run with more than 25,000 results. */
const maxResults = 24_000;

export function sarifReport(comparison: Comparison, options: ReportOptions): string {
  const results = withinLimit(findingsOf(comparison, options)).map(
    ({ rule, level, message, identity, file, line }) => ({
      ruleId: rule,
      level,
      message: { text: plainText(message) },
      locations: (file ? [file] : []).map((path) => ({
        physicalLocation: {
          artifactLocation: { uri: path.split('/').map(encodeURIComponent).join('/') },
          region: { startLine: line ?? 1 },
        },
      })),
      partialFingerprints: { 'springDumpChange/v1': createHash('sha256').update(identity).digest('hex') },
    }),
  );
  const rules = Object.entries(descriptions).map(([id, text]) => ({
    id,
    shortDescription: { text },
    fullDescription: { text: `${text}.` },
    help: { text: help },
  }));
  // What comes before the last slash is the category. An upload replaces the earlier results of its category alone.
  const id = ['spring-dump', moduleOf(comparison.contexts, options)].filter(Boolean).join('/');
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'spring-dump', rules } }, automationDetails: { id: `${id}/` }, results }],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}

/** In a message SARIF takes `{0}` for an argument, and `[text](target)` for a link. */
const plainText = (text: string): string => text.replace(/[{}]/g, '$&$&').replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]');

/** Errors are the last to be cut. One more result, in the place of the first that went, counts the rest. */
function withinLimit(findings: Finding[]): Finding[] {
  if (findings.length <= maxResults) return findings;
  const ranked = findings.toSorted((a, b) => Number(a.level === 'warning') - Number(b.level === 'warning'));
  const message = `${findings.length - maxResults} more results are left out. The JSON report lists all.`;
  const rest = { ...(ranked[maxResults] as Finding), rule: 'more-results', identity: 'more-results', message };
  return [...ranked.slice(0, maxResults), rest];
}
