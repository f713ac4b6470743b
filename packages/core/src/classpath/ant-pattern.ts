import { fail } from '../util/diagnostic.js';

export interface AntPattern {
  matches(path: string): boolean;
  /** Whether anything below this folder can match. */
  mayMatchBelow(folder: string): boolean;
}

/** A pattern as AntPathMatcher reads it: `?`, `*`, `**` as a whole segment, `{name}` and `{name:regex}`. */
export function antPattern(pattern: string): AntPattern {
  const parts = segments(pattern).map((part) => (part === '**' ? part : segmentRegex(part)));
  const skipping = (positions: number[]): Set<number> => {
    const reached = new Set(positions);
    for (const position of reached) if (parts[position] === '**') reached.add(position + 1);
    return reached;
  };
  const positionsAfter = (path: string): Set<number> => {
    let positions = skipping([0]);
    for (const name of segments(path)) {
      const next: number[] = [];
      for (const position of positions) {
        const part = parts[position];
        if (part === '**') next.push(position);
        else if (part?.test(name)) next.push(position + 1);
      }
      positions = skipping(next);
    }
    return positions;
  };
  const foldersOnly = pattern.endsWith('/') && !parts.includes('**');
  // A pattern that starts with ** is tried on every entry of every jar, and nearly all of them lack its plain text.
  const literals = pattern.includes('{') ? [] : pattern.split(/[*?/]+/).filter(Boolean);
  return {
    matches: (path) =>
      !foldersOnly && literals.every((text) => path.includes(text)) && positionsAfter(path).has(parts.length),
    mayMatchBelow: (folder) => [...positionsAfter(folder)].some((position) => position < parts.length),
  };
}

export function isPattern(location: string): boolean {
  return /[*?]|\{.*\}/.test(location.replace(/^classpath\*:/, ''));
}

/** Splits a pattern after the last folder that has no wildcard. */
export function splitPattern(pattern: string): { folder: string; rest: string } {
  const folder = pattern.slice(0, pattern.lastIndexOf('/', pattern.search(/[*?]|\{.*\}/)) + 1);
  return { folder, rest: pattern.slice(folder.length) };
}

const segments = (path: string): string[] => path.split('/').filter((segment) => segment !== '');

function segmentRegex(segment: string): RegExp {
  const source = segment.replace(/\*+|\{((?:\{[^{}]+\}|[^{}])+)\}|[?.+^$|()[\]{}\\]/g, (token, variable?: string) => {
    if (token === '?') return '.';
    if (token.startsWith('*')) return '.*';
    if (variable === undefined) return `\\${token}`;
    return variable.includes(':') ? `(?:${variable.slice(variable.indexOf(':') + 1)})` : '.*';
  });
  try {
    return new RegExp(`^${source}$`, 'su');
  } catch {
    return fail('bad-pattern', `the regular expression in ${segment} cannot be read`, {
      remedy: 'Mend it, or use --engine jvm if it is in a syntax that only Java has.',
    });
  }
}
