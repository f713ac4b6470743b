/** The first bytes that give away a file's encoding, in hex, and how many of them are no part of its text. */
export const encodingMarks = [
  { start: 'efbbbf', encoding: 'UTF-8', skip: 3 },
  { start: '0000003c', encoding: 'UTF-32BE', skip: 0 },
  { start: '3c000000', encoding: 'UTF-32LE', skip: 0 },
  { start: 'feff', encoding: 'UTF-16BE', skip: 2 },
  { start: 'fffe', encoding: 'UTF-16LE', skip: 2 },
  { start: '003c003f', encoding: 'UTF-16BE', skip: 0 },
  { start: '3c003f00', encoding: 'UTF-16LE', skip: 0 },
];

export interface DetectedEncoding {
  /** The file without its byte-order mark. */
  bytes: Buffer;
  /** What its first bytes say. */
  marked?: string;
  /** What its XML declaration says. */
  declared?: string;
}

export function detectEncoding(input: Uint8Array): DetectedEncoding {
  const all = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const head = all.toString('hex', 0, 4);
  const mark = encodingMarks.find(({ start }) => head.startsWith(start));
  const bytes = all.subarray(mark?.skip ?? 0);
  const opening = bytes.toString('latin1', 0, 1024).replaceAll('\0', '');
  return {
    bytes,
    marked: mark?.encoding,
    declared: /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/.exec(opening)?.[1],
  };
}

/** A file's text, with U+FFFD for bytes that do not fit. An encoding that is not known counts as UTF-8. */
export function decodeLeniently(input: Uint8Array): string {
  const { bytes, marked, declared } = detectEncoding(input);
  if (marked?.startsWith('UTF-32')) {
    const pointAt = (at: number): number => (marked === 'UTF-32BE' ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at));
    const points = Array.from({ length: bytes.length >> 2 }, (_, index) => pointAt(index * 4));
    return points.map((point) => String.fromCodePoint(point > 0x10ffff ? 0xfffd : point)).join('');
  }
  try {
    return new TextDecoder(marked ?? declared).decode(bytes);
  } catch {
    return bytes.toString();
  }
}
