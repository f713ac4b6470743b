import iconv from 'iconv-lite';

/** How Java's table for a character set of two-byte codes stands to iconv-lite's, which follows Windows. */
interface Table {
  names: RegExp;
  /** Whether a byte above 0x7f is a code by itself. */
  isSingle(byte: number): boolean;
  /** Whether the two may disagree on a code. */
  disputes(code: number): boolean;
  /** Where Java has another character. */
  replace?: Record<string, string>;
}

const among =
  (...ranges: (number | [number, number])[]) =>
  (code: number): boolean =>
    ranges.some((range) => (typeof range === 'number' ? code === range : code >= range[0] && code <= range[1]));

const outsideEuc = (code: number): boolean => code < 0xa1a1 || (code & 0xff) < 0xa1;

const tables: Table[] = [
  {
    names: /^(gbk|cp936)$/i,
    isSingle: among(0x80),
    disputes: among(0x80, 0xa3a0, 0xa892, 0xa8bc, 0xa8bf, [0xa989, 0xa995], [0xfe50, 0xfea0]),
  },
  {
    names: /^gb2312$/i,
    isSingle: among(0x80),
    disputes: (code) => outsideEuc(code) || among([0xa2a1, 0xa2aa], [0xa6e0, 0xa6f5], [0xa8bb, 0xa8c0])(code),
    replace: { '\u00b7': '\u30fb', '\u2014': '\u2015' },
  },
  {
    names: /^(shift[_-]jis|sjis)$/i,
    isSingle: among(0x80, [0xa0, 0xdf]),
    disputes: among(0x80, [0x8740, 0x879c], [0xed40, 0xfcfc]),
    replace: {
      '\u2015': '\u2014',
      '\uff5e': '\u301c',
      '\u2225': '\u2016',
      '\uff0d': '\u2212',
      '\uffe0': '\u00a2',
      '\uffe1': '\u00a3',
      '\uffe2': '\u00ac',
    },
  },
  { names: /^(windows-31j|ms932)$/i, isSingle: among(0x80, [0xa0, 0xdf]), disputes: among(0x80, [0xf941, 0xf9fc]) },
  { names: /^euc-kr$/i, isSingle: among(0x80), disputes: (code) => outsideEuc(code) || code === 0xa2e8 },
];

const undisputed = /^((us-)?ascii|latin1|iso-8859-([2579]|15)|(windows-|cp)125[0-467]|koi8-r|utf-(16|32)[bl]e)$/i;

export interface Decoded {
  /** Bytes that mean nothing are U+FFFD. Absent for an unknown encoding. */
  text: string | undefined;
  /** Whether Java is known to read the same. */
  sure: boolean;
}

export function decodeLegacy(bytes: Buffer, encoding: string): Decoded {
  if (/^(base64|hex|binary)$/i.test(encoding) || !iconv.encodingExists(encoding)) {
    return { text: undefined, sure: false };
  }
  const text = iconv.decode(bytes, encoding, { stripBOM: false });
  const table = tables.find(({ names }) => names.test(encoding));
  if (!table) return { text, sure: undisputed.test(encoding) };
  const { replace } = table;
  return {
    text: replace ? text.replace(/[\u0080-\uffff]/g, (char) => replace[char] ?? char) : text,
    sure: !hasDisputedCode(bytes, table),
  };
}

function hasDisputedCode(bytes: Buffer, { isSingle, disputes }: Table): boolean {
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    if (byte > 0x7f && disputes(isSingle(byte) ? byte : byte * 256 + (bytes[++index] ?? 0))) return true;
  }
  return false;
}
