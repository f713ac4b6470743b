import picomatch from 'picomatch';

export type Matcher = (text: string | undefined) => boolean;

/** Matches something that goes by several names: a glob if any of them does, and `!glob` if none of them does. */
export function namesMatcher(glob: string | undefined): (names: (string | undefined)[]) => boolean {
  if (glob === undefined) return () => true;
  const matches = globMatcher(glob);
  if (!glob.startsWith('!')) return (names) => names.some(matches);
  return (names) => {
    const known = names.filter((name) => name !== undefined);
    return known.length > 0 && known.every(matches);
  };
}

/** Matches names against a glob. A name is no path, so `*` also passes over `/`, and a name always matches itself. */
export function globMatcher(glob: string): Matcher {
  const flat = (text: string): string => text.replace(/[/\n]/g, '\u0001');
  const matches = picomatch(flat(glob), { dot: true, nobracket: true, noextglob: true, windows: false });
  return (text) => text !== undefined && (text === glob || matches(flat(text)));
}

/** Matches everything where no glob is given. */
export const optionalGlob = (glob: string | undefined): Matcher =>
  glob === undefined ? () => true : globMatcher(glob);
