import { displayPath, formatDiagnostic, formatLocation, printable } from '@spring-dump/core/util';
import { jarName } from '../explain/places.js';
import { type Paint, painter } from '../reports/colour.js';
import { counted } from '../reports/wording.js';
import type { Finding } from './finding.js';
import type { Examination, ExaminedContext, NamespaceEntry } from './result.js';

const mostRelated = 12;

export function examinationText(result: Examination, { cwd, colour }: { cwd: string; colour?: boolean }): string {
  const paint = painter(colour);
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [[paint('bold', title), ...lines.map((line) => `  ${printable(line)}`)].join('\n')] : [];
  const namespaces = (used: boolean): string[] =>
    result.namespaces.filter((entry) => entry.used === used).flatMap((entry) => namespaceLines(entry, cwd));
  const shown = result.findings.filter(({ level }) => level !== 'ignore');
  const paragraphs = [
    ...section('Namespaces in use', namespaces(true)),
    ...section('Other namespaces', namespaces(false)),
    ...section('Contexts', result.contexts.map(contextLine)),
    ...shown.map((finding) => findingText(finding, result.contexts.length > 1, cwd, paint)),
    ...section('Not checked', result.unchecked),
    summaryOf(result.findings),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

function namespaceLines({ namespace, used, handler, jar, schemas }: NamespaceEntry, cwd: string): string[] {
  if (!used) {
    const files = schemas.map(({ location }) => location.slice(location.lastIndexOf('/') + 1));
    const facts = [handler?.replace(/^([a-z]\w*\.)+(?=[A-Z])/, ''), ...files, jar && jarName(jar, cwd)];
    return [`${namespace}  ${facts.filter(Boolean).join(', ')}`];
  }
  return [
    namespace,
    `  handler  ${handler ?? 'none'}`,
    ...(jar ? [`  jar      ${jarName(jar, cwd)}`] : []),
    ...schemas.flatMap(({ location, file }) => [
      `  schema   ${location}${file ? '' : ' (no local copy)'}`,
      ...(file ? [`           ${displayPath(file, cwd)}`] : []),
    ]),
  ];
}

function contextLine({ name, status, files, beans }: ExaminedContext): string {
  const state = { expanded: '', partial: ', expanded in part', failed: ', not expanded' }[status];
  return `${name}: ${counted(files, 'file')}${status === 'failed' ? '' : `, ${counted(beans, 'bean')}`}${state}`;
}

function findingText(finding: Finding, several: boolean, cwd: string, paint: Paint): string {
  const { id, level, contexts, message, related = [], notes = [] } = finding;
  const severity = level === 'fail' ? 'error' : 'warning';
  const lines = [
    ...related.slice(0, mostRelated).map(({ text, location }) => `${text} ${formatLocation(location, cwd)}`),
    ...(related.length > mostRelated ? [`and ${related.length - mostRelated} more`] : []),
    ...notes,
    ...(several && contexts.length > 0
      ? [`in the context${contexts.length > 1 ? 's' : ''} ${contexts.join(', ')}`]
      : []),
  ];
  const diagnostic = { ...finding, severity, message: printable(message), notes: lines.map(printable) } as const;
  const label = `${severity} ${id}:`;
  return formatDiagnostic(diagnostic, cwd).replace(label, paint(level === 'fail' ? 'red' : 'yellow', label));
}

function summaryOf(findings: Finding[]): string {
  const count = (wanted: string): number => findings.filter(({ level }) => level === wanted).length;
  const ignored = count('ignore') > 0 ? ` (${count('ignore')} ignored)` : '';
  if (count('fail') + count('warn') === 0) return `No findings${ignored}.`;
  return `${counted(count('fail'), 'error')}, ${counted(count('warn'), 'warning')}${ignored}.`;
}
