import { inventedMarker } from '@spring-dump/core/model';

/** Made up as a whole, although two of them have parts in common. */
const wholes = [
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/,
  /\d{4}-\d\d-\d\d[T _-]\d\d[:.-]\d\d(?:[:.-]\d\d(?:[.,]\d+)?)?(?:Z|[+-]\d\d:?\d\d)?/,
  /[a-z]{3},? (?:[a-z]{3} \d\d|\d\d? [a-z]{3} \d{4}) \d\d:\d\d:\d\d [a-z]+(?: \d{4})?/,
  /\d\d:\d\d:\d\d(?:[.,]\d+)?/,
];
const whole = new RegExp(wholes.map(({ source }) => source).join('|'), 'gi');
const tokens = /\0[^\0]*\0|(?<![a-z\d])-\d[a-z\d]*|[a-z\d]+|./gis;
const words = /(?:\0[^\0]*\0|[^\s\0])+|\s+/g;
const mark = '\uffff';

/**
 * `first`, with the marker for each token in which `second` differs. The answer must not depend on what the two runs
 * happened to draw, so a sign or a run of base 64 goes with its token.
 */
export function maskText(first: string, second: string): string {
  if (sortListed(first) === sortListed(second)) return sortListed(first);
  const [a = [], b = []] = [first, second].map((text) => text.replace(whole, '\0$&\0').match(words) ?? []);
  const masked =
    a.length === b.length
      ? a.map((word, index) => maskWord(word, b[index] ?? '')).join('')
      : maskWord(a.join(''), b.join(''));
  return masked
    .replace(/\uffff(?:[-+/_]*\uffff)+/g, mark)
    .replace(/([a-z\d]?)-*\uffff/gi, (_, before: string) => (before ? `${before}-${mark}` : mark))
    .replaceAll(mark, inventedMarker)
    .replaceAll('\0', '');
}

/** A set of enums or classes prints its members in another order in each run. */
const sortListed = (text: string): string =>
  text.replace(/(?<![\w.$-])[\w.$-]+(?:(, ?)[\w.$-]+)+/g, (list, comma: string) =>
    list.split(/, ?/).sort().join(comma),
  );

function maskWord(first: string, second: string): string {
  if (first === second) return first;
  const [a = [], b = []] = [first, second].map((text) => text.match(tokens) ?? []);
  const sameShape = a.length === b.length && a.every((token, at) => token === b[at] || isWord(token, b[at]));
  if (sameShape) return a.map((token, at) => (token === b[at] ? token : stem(token, b[at]) + mark)).join('');
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let end = 0;
  while (end < Math.min(a.length, b.length) - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return a.slice(0, start).join('') + stem(a[start], b[start]) + mark + a.slice(a.length - end).join('');
}

const isWord = (...candidates: (string | undefined)[]): boolean =>
  candidates.every((token) => /^\0|[a-z\d]/i.test(token ?? ''));

/** The letters in front of a made-up number, as in `job123`. */
function stem(first = '', second = ''): string {
  const [a, b] = [first, second].map((token) => /^([a-z]*[g-z][a-z]*)\d*$/i.exec(token)?.[1]);
  return a && a === b ? a : '';
}
