import { displayPath, printable } from '@spring-dump/core/util';
import { type Comparison, isEditable } from '../judge/result.js';
import type { ReportOptions } from './options.js';
import { acceptSentence, linesOf, reportedOf, summaryOf } from './wording.js';

/** A change, or a missing or obsolete snapshot, as code hosts show it on a line. */
export interface Finding {
  rule: string;
  level: 'error' | 'warning';
  message: string;
  /** The same from run to run, while lines move. */
  identity: string;
  file?: string;
  line?: number;
}

export function findingsOf(
  { contexts, incomplete = [] }: Comparison,
  { repository, acceptCommand }: ReportOptions,
): Finding[] {
  const accept = acceptCommand ? [`${acceptSentence} ${acceptCommand}`] : [];
  const shown = (file?: string): string | undefined => file && displayPath(file, repository);
  const gaps = incomplete.map(({ cause, level, message, location, remedy }): Finding => {
    // A code host has no class file or jar to show, so these go on a snapshot.
    const place = location && isEditable(location) ? location : { file: contexts[0]?.file, line: 1 };
    return {
      rule: 'incomplete',
      level: level === 'fail' ? 'error' : 'warning',
      message: [message, ...(remedy ? [remedy] : [])].map(printable).join('\n'),
      identity: cause,
      file: shown(place.file),
      line: place.line,
    };
  });
  const changed = contexts.flatMap((context): Finding[] => {
    const { name, status, file, changes } = context;
    if (status === 'missing' || status === 'obsolete') {
      const message = [`${printable(name)}: ${summaryOf(context)}`, ...accept].join('\n');
      return [{ rule: `${status}-snapshot`, level: 'error', message, identity: name, file: shown(file), line: 1 }];
    }
    return reportedOf(changes).map((change) => {
      const cause = change.origin.tag ? (change.heading?.title ?? `<${change.origin.tag}>`) : change.origin.addedBy;
      const where = printable(`in the context ${name}${cause ? `, from ${cause}` : ''}`);
      return {
        rule: change.change,
        level: change.level === 'fail' ? 'error' : 'warning',
        message: [...linesOf(change), where, ...accept].join('\n'),
        identity: JSON.stringify([name, change.bean, change.change, change.path]),
        file: shown(change.anchor?.file),
        line: change.anchor?.line,
      };
    });
  });
  return [...changed, ...gaps];
}
