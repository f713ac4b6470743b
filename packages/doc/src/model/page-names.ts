import { createHash } from 'node:crypto';
import { groupBy } from '@spring-dump/core/util';

const reservedOnWindows = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/**
 * A file name for each of `names` that every file system takes and a URL need not escape. A name that had to change, or
 * that differs from another only in case, gets a hash, so that its link stays the same from run to run.
 */
export function pageNames(names: Iterable<string>, taken: Iterable<string> = []): (name: string) => string {
  const alike = groupBy(new Set([...names, ...taken]), (name) => name.toLowerCase());
  return (name) => {
    const plain = name
      .replace(/[^\w.-]+/g, '-')
      .slice(-80)
      .replace(/^[.-]+|[.-]+$/g, '')
      .replace(reservedOnWindows, '_$&');
    if (name !== '' && plain === name && alike.get(name.toLowerCase())?.length === 1) return name;
    return `${plain}~${createHash('sha256').update(name).digest('hex').slice(0, 8)}`;
  };
}

/** For each path, the fewest last steps that no other path ends in. */
export function shortLabels(paths: string[]): (path: string) => string {
  const ends = (path: string): string[] => path.split('/').map((_, at, steps) => steps.slice(-at - 1).join('/'));
  const sharing = groupBy(paths.flatMap(ends), (end) => end);
  return (path) => ends(path).find((end) => sharing.get(end)?.length === 1) ?? path;
}
