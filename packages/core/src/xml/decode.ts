import { isAscii, isUtf8 } from 'node:buffer';
import { fail } from '../util/diagnostic.js';
import { detectEncoding } from '../util/encoding.js';
import type { Observer } from './source.js';

/** The text of an XML file or entity, by its byte-order mark and declaration, with line ends as LF. */
export async function decodeXml(input: Uint8Array, file: string, observer: Observer = {}): Promise<string> {
  const { bytes, marked, declared } = detectEncoding(input);
  const wide = marked === 'UTF-8' ? undefined : marked;
  const mismatch = (actual: string): never =>
    fail('bad-encoding', `the file declares the encoding ${declared}, but it is saved as ${actual}`, {
      location: { file, line: 1 },
      remedy: 'Save the file as UTF-8, and declare that.',
    });
  if (!wide && bytes.subarray(0, 4).includes(0)) {
    fail('bad-encoding', 'the file is not text in an encoding that XML can tell from its first bytes', {
      location: { file, line: 1 },
      remedy: 'Save the file as UTF-8.',
    });
  }
  if (declared !== undefined) {
    const declaresWide = /^(utf-?(16|32)|iso-10646-ucs|unicode)/i.test(declared);
    if (declaresWide !== Boolean(wide)) mismatch(wide ?? 'UTF-8 or another 8-bit encoding');
    if (wide && /^utf-?\d\d[bl]e$/i.test(declared) && key(declared) !== key(wide)) mismatch(wide);
    if (marked && !wide && key(declared) !== 'utf8' && !isAscii(bytes)) mismatch('UTF-8');
    if (!wide && key(declared) !== 'utf8' && !isAscii(bytes) && isUtf8(bytes)) {
      observer.warn?.({
        id: 'suspect-encoding',
        message: `the file declares the encoding ${declared}, but its bytes look like UTF-8`,
        location: { file, line: 1 },
        remedy: 'Declare UTF-8, if that is how the file is saved. Spring goes by the declaration.',
      });
    }
  }
  const text = await decode(bytes, wide ?? declared, file, observer);
  if (text.startsWith('\ufeff')) {
    fail('bad-encoding', 'the file starts with two byte-order marks', {
      location: { file, line: 1 },
      remedy: 'Remove one of them.',
    });
  }
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

const key = (encoding: string): string => encoding.toLowerCase().replace(/[^a-z\d]/g, '');

async function decode(bytes: Buffer, declared: string | undefined, file: string, observer: Observer): Promise<string> {
  const encoding = declared ?? 'UTF-8';
  const refuse = (before: string): never =>
    fail(
      'bad-encoding',
      `the bytes here are not ${encoding}, which ${declared ? 'the file declares' : 'XML assumes'}`,
      {
        location: { file, line: before.split(/\r\n?|\n/).length },
        remedy: 'Save the file as UTF-8, or name its real encoding in <?xml version="1.0" encoding="…"?>.',
      },
    );
  if (key(encoding) === 'utf8') {
    const text = bytes.toString();
    if (isUtf8(bytes)) return text;
    const again = Buffer.from(text);
    const firstBad = bytes.findIndex((byte, index) => byte !== again[index]);
    return refuse(bytes.toString('latin1', 0, firstBad < 0 ? bytes.length : firstBad));
  }
  if (key(encoding) === 'iso88591') return bytes.toString('latin1');
  const { decodeLegacy } = await import('./legacy-encodings.js');
  const { text, sure } = decodeLegacy(bytes, encoding);
  if (!sure && !text?.includes('\ufffd')) {
    observer.decline?.(`only Java can tell how it reads these bytes as ${encoding}`, { file, line: 1 });
  }
  if (text === undefined) {
    fail('bad-encoding', `the declared encoding '${encoding}' is not known`, {
      location: { file, line: 1 },
      remedy: 'Save the file as UTF-8, and declare that.',
    });
  }
  if (encoding.startsWith('UTF-16')) {
    const unpaired = text.search(/\p{Surrogate}/u);
    if (unpaired >= 0) refuse(text.slice(0, unpaired));
    return bytes.length % 2 === 0 ? text : refuse(text);
  }
  const unmapped = encoding.startsWith('UTF-32') ? -1 : text.indexOf('\ufffd');
  return unmapped < 0 ? text : refuse(text.slice(0, unmapped));
}
