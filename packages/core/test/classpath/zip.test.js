import test from 'ava';
import { project } from '../../../../test/support/project.js';
import { archiveRoots, openArchive } from '../../src/classpath/archive-roots.js';
import { openClasspath } from '../../src/classpath/open.js';
import { openZip } from '../../src/classpath/zip.js';
import { DumpError } from '../../src/util/diagnostic.js';
import { limits } from '../../src/util/limits.js';
import { jar, manifest, mutations, refusal } from './support.js';

const inMemory = (buffer, onRead = () => {}) => ({
  size: buffer.length,
  read(position, length) {
    if (position < 0 || position + length > buffer.length) throw new Error('read outside the archive');
    onRead(length);
    return buffer.subarray(position, position + length);
  },
});
const read = (buffer, name) => openZip(inMemory(buffer), 'a.jar').entry(name).read().toString();
const directoryOf = (buffer) => buffer.readUInt32LE(buffer.length - 6);

/** Rewrites an archive of one entry so that all its sizes and offsets are in zip64 fields. */
function zip64(buffer) {
  const start = directoryOf(buffer);
  const header = Buffer.from(buffer.subarray(start, -22));
  const extra = Buffer.alloc(28);
  extra.writeUInt32LE(0x00180001);
  for (const [index, field] of [24, 20, 42].entries()) {
    extra.writeUInt32LE(header.readUInt32LE(field), 4 + index * 8);
    header.writeUInt32LE(0xffffffff, field);
  }
  header.writeUInt16LE(extra.length, 30);
  const size = header.length + extra.length;
  const end = Buffer.alloc(98);
  const fields = { 0: 0x06064b50, 4: 44, 24: 1, 32: 1, 40: size, 48: start, 56: 0x07064b50, 64: start + size, 72: 1 };
  for (const [at, value] of Object.entries({ ...fields, 76: 0x06054b50 })) end.writeUInt32LE(value, Number(at));
  return Buffer.concat([buffer.subarray(0, start), header, extra, end.fill(0xff, 84, 96)]);
}

test('reads zip64, a prefix, a long comment and trailing bytes', (t) => {
  const plain = jar({ 'x.txt': 'content' });
  const commented = Buffer.concat([plain, Buffer.alloc(5000, 'PK\x05\x06')]);
  commented.writeUInt16LE(5000, plain.length - 2);
  const prefixed = Buffer.concat([Buffer.from('#!/bin/sh\n'), zip64(plain)]);
  for (const buffer of [zip64(plain), prefixed, commented, Buffer.concat([plain, Buffer.alloc(9)])]) {
    t.is(read(buffer, 'x.txt'), 'content');
  }
  t.deepEqual(openZip(inMemory(jar({})), 'a.jar').names(''), []);
});

test('opening reads only directories, also of a stored jar inside', (t) => {
  const inner = jar({ big: Buffer.alloc(1_000_000) }, { level: 0 });
  let total = 0;
  const bytes = inMemory(jar({ 'BOOT-INF/lib/a.jar': inner }, { level: 0 }), (length) => {
    total += length;
  });
  t.is(archiveRoots(openArchive(bytes, 'a.jar'))[2].root.find('big').size(), 1_000_000);
  t.true(total < 2000, `${total} bytes`);
});

test('a broken jar is an error that names it', (t) => {
  const whole = jar({ 'BOOT-INF/lib/a.jar': jar({ x: 'x' }), y: 'y'.repeat(50) }, { level: 0 });
  const p = project(t, { 'empty.jar': '', 'page.jar': '<html>404</html>', 'cut.jar': whole.subarray(0, -30) });
  for (const file of ['empty.jar', 'page.jar', 'cut.jar'].map(p.at)) {
    t.like(
      refusal(t, () => openClasspath([file])),
      { id: 'broken-archive', location: { file } },
    );
  }
});

test('an entry over the limit is refused unread, and one that lies about its size is not unpacked', (t) => {
  const claiming = (size) => {
    const buffer = jar({ x: Buffer.alloc(1_000_000) });
    buffer.writeUInt32LE(size, directoryOf(buffer) + 24);
    return refusal(t, () => read(buffer, 'x'));
  };
  t.is(claiming(limits.entrySize + 1).id, 'limit');
  t.regex(claiming(10).message, /x is larger than it says/);
  t.regex(claiming(2_000_000).message, /x is not of the size/);
});

test('damaged archives end in a diagnostic', (t) => {
  const library = jar({ ...manifest(['Multi-Release: true']), 'META-INF/versions/9/a': 'nine', a: 'a'.repeat(99) });
  const war = { ...manifest(['Start-Class: a']), 'WEB-INF/lib/a.jar': library, 'WEB-INF/classes/b': 'b' };
  const outcomes = new Set();
  for (const [seed, original] of [
    jar(war),
    jar(war, { level: 0 }),
    zip64(jar({ 'WEB-INF/classes/x': 'x' })),
  ].entries()) {
    for (const damaged of mutations(original, seed, 3000)) {
      try {
        for (const { root } of archiveRoots(openArchive(inMemory(damaged), 'a.war'))) {
          for (const name of root.list('')) root.find(name)?.read();
        }
        outcomes.add('read');
      } catch (error) {
        outcomes.add(error instanceof DumpError ? error.diagnostics[0].id : error.stack);
      }
    }
  }
  t.deepEqual([...outcomes].sort(), ['broken-archive', 'limit', 'read']);
});
