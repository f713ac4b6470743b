import path from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { decodeLegacy } from '../../src/xml/legacy-encodings.js';

const names = [
  ...['US-ASCII', 'KOI8-R', 'GBK', 'GB2312', 'Shift_JIS', 'windows-31j', 'EUC-KR'],
  ...[2, 5, 7, 9, 15].map((part) => `ISO-8859-${part}`),
  ...[0, 1, 2, 3, 4, 6, 7].map((page) => `windows-125${page}`),
];

test('every code that the reader is sure of means what it means in Java', async (t) => {
  const { stdout } = await execa('java', [path.join(import.meta.dirname, 'Charsets.java'), ...names], { lines: true });
  for (const [index, name] of names.entries()) {
    const pairs = stdout[index].trim().split(' ');
    const java = new Map(pairs.map((pair) => pair.split('=').map((hex) => Number.parseInt(hex, 16))));
    const wrong = [];
    let agreed = 0;
    for (let code = 0; code < (java.size > 256 ? 0x10000 : 0x100); code++) {
      if (code > 0xff && (code < 0x8100 || java.has(code >> 8))) continue;
      const { text, sure } = decodeLegacy(Buffer.from(code > 0xff ? [code >> 8, code & 0xff] : [code]), name);
      const ours = text.includes('\ufffd') ? undefined : text.codePointAt(0);
      if (sure && ours !== java.get(code)) wrong.push(code.toString(16));
      if (sure && ours !== undefined) agreed++;
    }
    t.deepEqual(wrong, [], name);
    t.true(agreed > java.size * 0.97, name);
  }
});

test('any other encoding is read, but declined', (t) => {
  t.deepEqual(decodeLegacy(Buffer.from('a4a4', 'hex'), 'Big5'), { text: '中', sure: false });
  t.deepEqual(decodeLegacy(Buffer.from('a'), 'base64'), { text: undefined, sure: false });
});
