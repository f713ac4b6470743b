/** The Spring Framework lines that the TypeScript engine imitates, oldest first. */
export const springLines = ['5.3', '6.2', '7.0', '7.1'] as const;

export type SpringLine = (typeof springLines)[number];

/** The one release of each line that the conformance suite covers. */
export const coveredVersions: Record<SpringLine, string> = {
  '5.3': '5.3.39',
  '6.2': '6.2.19',
  '7.0': '7.0.11',
  '7.1': '7.1.0',
};

/** Something that differs between lines. Each is named in a file of this folder, one file a namespace. */
export type Fact<T = boolean> = (line: SpringLine) => T;

export function since(first: SpringLine): Fact {
  return (line) => springLines.indexOf(line) >= springLines.indexOf(first);
}

export function before(first: SpringLine): Fact {
  return (line) => !since(first)(line);
}

/** Each value holds from its line up to the next line given. */
export function byLine<T>(values: { '5.3': T } & Partial<Record<SpringLine, T>>): Fact<T> {
  return (line) => values[springLines.findLast((first) => first in values && since(first)(line)) ?? '5.3'] as T;
}
