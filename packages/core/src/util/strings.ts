// Java's own ideas of white space, which differ from each other and from JavaScript's.
// biome-ignore lint/suspicious/noControlCharactersInRegex: Character.isWhitespace counts these.
const visible = /[^\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** Whether there is more than white space, as `StringUtils.hasText` sees it. */
export function hasText(text: string | undefined): text is string {
  return typeof text === 'string' && visible.test(text);
}

/** Java's `String.trim`, which keeps a no-break space. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

/** Java's `String.strip`, which drops what `hasText` takes for white space. */
export function strip(text: string): string {
  const characters = [...text];
  return characters.slice(Math.max(0, characters.findIndex(hasText)), characters.findLastIndex(hasText) + 1).join('');
}

/** Splits at any of the delimiters, trims, and drops what is empty, like `StringUtils.tokenizeToStringArray`. */
export function tokenize(text: string, delimiters = ',; '): string[] {
  const tokens = [...delimiters].reduce((parts, delimiter) => parts.flatMap((part) => part.split(delimiter)), [text]);
  return tokens.map(trim).filter((token) => token !== '');
}

/** Splits at commas and keeps white space and empty items, like `StringUtils.commaDelimitedListToStringArray`. */
export function commaList(text: string): string[] {
  return text === '' ? [] : text.split(',');
}

/** `transaction-manager` becomes `transactionManager`. */
export function camelCase(name: string): string {
  return name.replace(/-+(.?)/g, (_, letter: string) => {
    const upper = letter.toUpperCase();
    return upper.length === letter.length ? upper : letter;
  });
}

/** `OrderService` becomes `orderService` but `URLService` stays, as with `Introspector.decapitalize`. */
export function decapitalize(name: string): string {
  return /^\p{Lu}{2}/u.test(name) ? name : name.replace(/^./u, (first) => first.toLowerCase());
}

/** Java's `Boolean.parseBoolean`. */
export function isTrue(text: string): boolean {
  return text.toLowerCase() === 'true';
}

/** Java's `Integer.parseInt`; undefined where that throws. */
export function parseInteger(text: string): number | undefined {
  if (!/^[+-]?\p{Nd}+$/u.test(text)) return undefined;
  const number = Number(text.replace(/[^\d+-]/g, digitValue)) + 0;
  return number >= -(2 ** 31) && number < 2 ** 31 ? number : undefined;
}

/** Whether a name fits a pattern in which `*` stands for any text. */
export function simpleMatch(pattern: string, name: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined || !name.startsWith(first)) return name === pattern;
  let offset = first.length;
  for (const part of rest) {
    const found = name.indexOf(part, offset);
    if (found < 0) return false;
    offset = found + part.length;
  }
  return name.slice(offset).endsWith(last);
}

/** Java takes the digits of any script. Unicode lays each script's out in order, from zero. */
function digitValue(digit: string): string {
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
  return /\p{Nd}/u.test(digit) ? String(value) : digit;
}
