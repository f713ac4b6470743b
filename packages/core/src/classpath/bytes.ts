import fs from 'node:fs';
import { DumpError, fail, messageOf } from '../util/diagnostic.js';

/** Bytes that can be read in parts. */
export interface Bytes {
  readonly size: number;
  read(position: number, length: number): Buffer;
  /** Frees what is held in memory. Reading stays possible. */
  release?(): void;
}

/** The file is opened for each read, so that a classpath holds no descriptors and needs no closing. */
export function fileBytes(file: string, size: number): Bytes {
  const read = (position: number, length: number): Buffer => {
    const buffer = Buffer.allocUnsafe(length);
    const descriptor = fs.openSync(file, 'r');
    try {
      for (let done = 0; done < length; ) {
        const count = fs.readSync(descriptor, buffer, done, length - done, position + done);
        if (count === 0) throw new Error('it changed while it was being read');
        done += count;
      }
    } finally {
      fs.closeSync(descriptor);
    }
    return buffer;
  };
  return { size, read: (position, length) => reading(file, () => read(position, length)) };
}

export function sliceOf(bytes: Bytes, start: number, size: number): Bytes {
  return { size, read: (position, length) => bytes.read(start + position, length) };
}

export function unpackedBytes(size: number, unpack: () => Buffer): Bytes {
  let content: Buffer | undefined;
  return {
    size,
    read(position, length) {
      content ??= unpack();
      // A part is copied, so that it does not keep the whole alive after `release`.
      return length === size ? content : Buffer.from(content.subarray(position, position + length));
    },
    release() {
      content = undefined;
    },
  };
}

/** Undefined where nothing is there. A file that may be there but cannot be seen is an error. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    const absent = ['ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];
    return absent.includes((error as NodeJS.ErrnoException).code ?? '') ? undefined : unreadable(file, error);
  }
}

/** Turns the file system's errors into diagnostics. */
export function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof DumpError) throw error;
    return unreadable(file, error);
  }
}

function unreadable(file: string, error: unknown): never {
  return fail('unreadable-file', `the file cannot be read: ${messageOf(error)}`, {
    location: { file },
    remedy: 'Check that it exists and that you may read it.',
  });
}
