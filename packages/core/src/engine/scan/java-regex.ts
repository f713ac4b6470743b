import { decline } from '../../util/diagnostic.js';

const escaped = String.raw`\\[dDwW]|\\[^\da-zA-Z]`;
const member = String.raw`\w-\w(?!-[^\]])|(?:${escaped}|[^\\[\]&-])(?!-[^\]])`;

/** The syntax that means the same in Java and JavaScript. A quantifier must follow something that it can repeat. */
const token = new RegExp(
  String.raw`(?:${escaped}|\[\^?(?!\^)-?(?:${member})+-?\]|[^\\[\]{}(*+?|^$])(?:(?:[*+?]|\{\d{1,4}(?:,\d{0,4})?\})\??)?` +
    String.raw`|\((?:\?[:=!])?|[|^$]`,
  'guy',
);

/** A Java regular expression, as one that matches whole class names. */
export function javaRegex(source: string): RegExp {
  const tokens: string[] = source.match(token) ?? [];
  // In Unicode mode JavaScript refuses a needless escape, so each is written as a code point.
  const plain = source.replace(/\\(.)/gsu, (whole, char: string) =>
    /[a-z]/i.test(char) ? whole : `\\u{${char.codePointAt(0)?.toString(16)}}`,
  );
  try {
    if (tokens.join('') === source) return new RegExp(`^(?:${new RegExp(plain, 'u').source})$`, 'u');
  } catch {
    // Java may refuse it too, or may not.
  }
  return decline(`only Java can tell what the regular expression ${source} matches`);
}
