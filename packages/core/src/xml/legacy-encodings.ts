import iconv from 'iconv-lite';

/** Where Java's table for a character set has another character than iconv-lite's, which follows Windows. */
const jis = { '\u2015': '\u2014', '\uff5e': '\u301c', '\u2225': '\u2016', '\uff0d': '\u2212' };
const jisSigns = { '\uffe0': '\u00a2', '\uffe1': '\u00a3', '\uffe2': '\u00ac' };
const javaTables: [RegExp, Record<string, string>][] = [[/^(shift.?jis|sjis|euc.?jp)$/i, { ...jis, ...jisSigns }]];

/** Decodes as Java does. Bytes that mean nothing become U+FFFD, and an unknown encoding gives undefined. */
export function decodeLegacy(bytes: Buffer, encoding: string): string | undefined {
  if (/^(base64|hex|binary)$/i.test(encoding) || !iconv.encodingExists(encoding)) return undefined;
  const text = iconv.decode(bytes, encoding, { stripBOM: false });
  const table = javaTables.find(([names]) => names.test(encoding))?.[1];
  return table ? text.replace(/[\u0080-\uffff]/g, (char) => table[char] ?? char) : text;
}
