import picomatch from 'picomatch';

export type Matcher = (text: string | undefined) => boolean;

/** Matches names against a glob. A name is no path, so `*` also passes over `/`, and a name always matches itself. */
export function globMatcher(glob: string): Matcher {
  const flat = (text: string): string => text.replace(/[/\n]/g, '\u0001');
  const matches = picomatch(flat(glob), { dot: true, nobracket: true, noextglob: true, windows: false });
  return (text) => text !== undefined && (text === glob || matches(flat(text)));
}
