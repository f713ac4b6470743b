export class Malformed extends Error {}

const tags = { text: 1, integer: 3, float: 4, long: 5, double: 6, class: 7 };

/** The bytes that follow each tag of the constant pool, by tag. Text has its own length after these. */
const constantSizes = [0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

/** A cursor in a class file. It starts after the constant pool, and looks up the indexes that it reads there. */
export class ClassReader {
  readonly version: number;
  private readonly bytes: Buffer;
  private readonly offsets: number[] = [0];
  private readonly texts: (string | undefined)[] = [];
  private position = 0;
  private end: number;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.end = bytes.length;
    if (this.u4() !== 0xcafebabe) this.malformed('it does not start as a class file does');
    this.skip(2);
    this.version = this.u2();
    for (const count = this.u2(); this.offsets.length < count; ) {
      this.offsets.push(this.position);
      const tag = this.u1();
      const size = constantSizes[tag] || this.malformed(`it has a constant of the unknown kind ${tag}`);
      this.skip(tag === tags.text ? this.u2() : size);
      if (tag === tags.long || tag === tags.double) this.offsets.push(0);
    }
  }

  u1(): number {
    return this.bytes.readUInt8(this.skip(1));
  }

  u2(): number {
    return this.bytes.readUInt16BE(this.skip(2));
  }

  text(): string {
    return this.textAt(this.u2());
  }

  /** Undefined for the index 0. */
  optionalText(): string | undefined {
    const index = this.u2();
    return index === 0 ? undefined : this.textAt(index);
  }

  /** Undefined for the index 0. */
  className(): string | undefined {
    const index = this.u2();
    if (index === 0) return undefined;
    return this.textAt(this.bytes.readUInt16BE(this.constant(index, tags.class))).replaceAll('/', '.');
  }

  number(): number | bigint {
    const index = this.u2();
    const tag = this.bytes[this.offsets[index] ?? 0];
    if (tag === tags.long) return this.bytes.readBigInt64BE(this.constant(index, tag));
    if (tag === tags.double) return this.bytes.readDoubleBE(this.constant(index, tag));
    if (tag === tags.float) return this.bytes.readFloatBE(this.constant(index, tag));
    return this.bytes.readInt32BE(this.constant(index, tags.integer));
  }

  /** A count, and that many items. */
  table<const T>(item: () => T): T[] {
    const items: T[] = [];
    for (let count = this.u2(); count > 0; count--) items.push(item());
    return items;
  }

  /** Calls `visit` at the start of each attribute, which need not read it and cannot read past it. */
  attributes(visit: (name: string) => void): void {
    for (let count = this.u2(); count > 0; count--) {
      const name = this.text();
      const start = this.skip(this.u4());
      const [next, outerEnd] = [this.position, this.end];
      [this.position, this.end] = [start, next];
      visit(name);
      [this.position, this.end] = [next, outerEnd];
    }
  }

  malformed(why: string): never {
    throw new Malformed(why);
  }

  u4(): number {
    return this.bytes.readUInt32BE(this.skip(4));
  }

  /** Returns the position before the skip. */
  skip(length: number): number {
    if (this.position + length > this.end) this.malformed('it is cut short');
    this.position += length;
    return this.position - length;
  }

  private constant(index: number, tag: number): number {
    const offset = this.offsets[index];
    if (!offset || this.bytes[offset] !== tag) this.malformed(`its constant ${index} is missing or of the wrong kind`);
    return offset + 1;
  }

  private textAt(index: number): string {
    const known = this.texts[index];
    if (known !== undefined) return known;
    const start = this.constant(index, tags.text) + 2;
    const text = fromModifiedUtf8(this.bytes.toString('latin1', start, start + this.bytes.readUInt16BE(start - 2)));
    this.texts[index] = text;
    return text;
  }
}

/** Class files encode each UTF-16 unit by itself, and NUL in two bytes, which a UTF-8 decoder refuses. */
function fromModifiedUtf8(bytes: string): string {
  return bytes.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, (unit) => {
    const start = ((unit.charCodeAt(0) & 0x1f) << 6) | (unit.charCodeAt(1) & 0x3f);
    return String.fromCharCode(unit.length === 2 ? start : (start << 6) | (unit.charCodeAt(2) & 0x3f));
  });
}
