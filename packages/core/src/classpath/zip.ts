import zlib from 'node:zlib';
import { fail, messageOf } from '../util/diagnostic.js';
import { limits } from '../util/limits.js';
import { type Bytes, sliceOf, unpackedBytes } from './bytes.js';

export interface Zip {
  has(name: string): boolean;
  /** The names that start with `prefix`, folders included, in the archive's order. */
  names(prefix: string): string[];
  entry(name: string): ZipEntry | undefined;
}

export interface ZipEntry {
  size: number;
  read(): Buffer;
  /** The content, for opening as an archive. A stored entry is read in place. */
  bytes(): Bytes;
}

const signatures = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator: 0x07064b50 };
const lengths = { local: 30, central: 46, end: 22, end64: 56, locator: 20, comment: 0xffff };
const methods = { stored: 0, deflated: 8 };
const inZip64 = 0xffffffff;
const smallEntry = 64 * 1024;

/** Reads the directory of a zip archive, and nothing else until an entry is asked for. `file` names it in messages. */
export function openZip(bytes: Bytes, file: string): Zip {
  const { start, size, prefix } = findDirectory(bytes, file);
  if (size > limits.entrySize) broken(file, `its directory takes ${size} bytes`);
  const directory = bytes.read(start, size);
  // Names stay undecoded, one character a byte: decoding them all would be most of the cost of opening a jar.
  const text = directory.toString('latin1');
  const view = new DataView(directory.buffer, directory.byteOffset, directory.length);
  const headers = new Map<string, number>();
  for (let at = 0; at < size; ) {
    const name = at + lengths.central;
    if (name > size || view.getUint32(at, true) !== signatures.central) broken(file, 'its directory is damaged');
    const nameEnd = name + view.getUint16(at + 28, true);
    headers.set(text.slice(name, nameEnd), at);
    at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
    if (at > size) broken(file, 'its directory is cut short');
  }
  return {
    has: (name) => headers.has(encode(name)),
    names(folder) {
      const encoded = encode(folder);
      const names: string[] = [];
      if (!text.includes(encoded)) return names;
      for (const name of headers.keys()) if (name.startsWith(encoded)) names.push(decode(name));
      return names;
    },
    entry(name) {
      const at = headers.get(encode(name));
      if (at === undefined) return undefined;
      const header = readHeader(directory.subarray(at));
      return entryOf(bytes, { ...header, offset: header.offset + prefix }, file, name);
    },
  };
}

const nonAscii = /[\u0080-\uffff]/;
const encode = (name: string): string => (nonAscii.test(name) ? Buffer.from(name).toString('latin1') : name);
const decode = (name: string): string => (nonAscii.test(name) ? Buffer.from(name, 'latin1').toString() : name);

interface Directory {
  start: number;
  size: number;
  /** Bytes before the archive that its offsets do not count, such as a launch script. */
  prefix: number;
}

function findDirectory(bytes: Bytes, file: string): Directory {
  // Few archives have a comment, so a short tail nearly always holds the end record.
  for (const wanted of [256, lengths.end + lengths.comment]) {
    const from = Math.max(0, bytes.size - wanted);
    const tail = bytes.read(from, bytes.size - from);
    for (let at = tail.length - lengths.end; at >= 0; at--) {
      if (tail.readUInt32LE(at) !== signatures.end) continue;
      const directory = directoryBefore(bytes, from + at, tail.subarray(at));
      if (directory) return directory;
    }
  }
  return broken(file, bytes.size === 0 ? 'it is empty' : 'it has no zip directory');
}

function directoryBefore(bytes: Bytes, position: number, record: Buffer): Directory | undefined {
  let [end, size, offset] = [position, record.readUInt32LE(12), record.readUInt32LE(16)];
  const last = record.length === lengths.end + record.readUInt16LE(20);
  const length64 = lengths.end64 + lengths.locator;
  if (position >= length64) {
    const record64 = bytes.read(position - length64, length64);
    if (record64.readUInt32LE(0) === signatures.end64 && record64.readUInt32LE(lengths.end64) === signatures.locator) {
      [end, size, offset] = [position - length64, readLong(record64, 40), readLong(record64, 48)];
    }
  }
  const start = end - size;
  if (start < offset) return undefined;
  if (size === 0) return last && offset === 0 ? { start, size, prefix: start } : undefined;
  if (bytes.read(start, 4).readUInt32LE(0) !== signatures.central) return undefined;
  // In an archive that is cut short, the last end record may be that of a jar stored inside it.
  return last || start === offset ? { start, size, prefix: start - offset } : undefined;
}

interface Header {
  encrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

function readHeader(record: Buffer): Header {
  const header: Header = {
    encrypted: (record.readUInt16LE(8) & 1) === 1,
    method: record.readUInt16LE(10),
    crc: record.readUInt32LE(16),
    packedSize: record.readUInt32LE(20),
    size: record.readUInt32LE(24),
    offset: record.readUInt32LE(42),
  };
  let at = lengths.central + record.readUInt16LE(28);
  const end = at + record.readUInt16LE(30);
  while (at + 4 <= end && record.readUInt16LE(at) !== 1) at += 4 + record.readUInt16LE(at + 2);
  at += 4;
  for (const field of ['size', 'packedSize', 'offset'] as const) {
    if (header[field] !== inZip64 || at + 8 > end) continue;
    header[field] = readLong(record, at);
    at += 8;
  }
  return header;
}

function entryOf(bytes: Bytes, header: Header, file: string, name: string): ZipEntry {
  const { size, packedSize, offset, method } = header;
  const damaged = (why: string): never => broken(file, `its entry ${name} ${why}`);
  const packed = (): Bytes => {
    if (header.encrypted) damaged('is encrypted');
    if (method !== methods.stored && method !== methods.deflated) damaged(`uses compression method ${method}`);
    if (offset + lengths.local > bytes.size) damaged('lies outside the file');
    // A small entry comes with its header in one read.
    const ahead = packedSize < smallEntry ? packedSize + name.length + 64 : 0;
    const local = bytes.read(offset, Math.min(lengths.local + ahead, bytes.size - offset));
    if (local.readUInt32LE(0) !== signatures.local) damaged('has no header');
    const start = offset + lengths.local + local.readUInt16LE(26) + local.readUInt16LE(28);
    if (start + packedSize > bytes.size) damaged('is cut short');
    const content = local.subarray(start - offset, start - offset + packedSize);
    return content.length === packedSize ? unpackedBytes(packedSize, () => content) : sliceOf(bytes, start, packedSize);
  };
  const read = (): Buffer => {
    const source = packed();
    if (Math.max(size, packedSize) > limits.entrySize) {
      fail('limit', `${name} unpacks to ${size} bytes, and the limit is ${limits.entrySize}`, {
        location: { file },
        remedy: 'Unpack the archive and put its parts on the classpath, or leave it out.',
      });
    }
    let content = source.read(0, packedSize);
    try {
      const options = { maxOutputLength: size + 1, chunkSize: Math.min(size + 64, smallEntry) };
      if (method === methods.deflated) content = zlib.inflateRawSync(content, options);
    } catch (error) {
      damaged(error instanceof RangeError ? 'is larger than it says' : `does not unpack (${messageOf(error)})`);
    }
    if (content.length !== size) damaged('is not of the size that it says');
    // zlib.crc32 came with Node 20.15.
    if (size > 0 && zlib.crc32 && zlib.crc32(content) !== header.crc) damaged('fails its checksum');
    return content;
  };
  return { size, read, bytes: () => (method === methods.stored ? packed() : unpackedBytes(size, read)) };
}

const readLong = (buffer: Buffer, at: number): number => Number(buffer.readBigUInt64LE(at));

function broken(file: string, why: string): never {
  return fail('broken-archive', `the archive cannot be read: ${why}`, {
    location: { file },
    remedy: 'Delete the file, then build or download it again.',
  });
}
