import path from 'node:path';
import { execa } from 'execa';
import { zipSync } from 'fflate';

/** An archive of exactly these entries, in this order. A name that ends in a slash is a folder. */
export function jar(files, { level = 6 } = {}) {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level, mtime: '2020-01-02' }));
}

export const manifest = (attributes) => ({
  'META-INF/MANIFEST.MF': `Manifest-Version: 1.0\r\n${attributes.map((line) => `${line}\r\n`).join('')}\r\n`,
});

export const textOf = (resource) => Buffer.from(resource.read()).toString();

/** The diagnostic that `run` throws. */
export const refusal = (t, run) => t.throws(run, { name: 'DumpError' }).diagnostics[0];

const quick = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

export async function javac(sources, out, classpath = []) {
  const options = [...quick.map((flag) => `-J${flag}`), '-encoding', 'UTF-8', '-proc:none', '-nowarn'];
  await execa('javac', [...options, '-cp', classpath.join(path.delimiter), '-d', out, ...sources]);
}

export async function java(classpath, ...args) {
  return (await execa('java', [...quick, '-cp', classpath.join(path.delimiter), ...args])).stdout;
}

/** `count` damaged copies of `bytes`, the same for the same seed. */
export function* mutations(bytes, seed, count) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  for (let round = 0; round < count; round++) {
    let copy = Buffer.from(bytes);
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const at = below(copy.length);
      const kind = below(10);
      if (kind === 0) copy = copy.subarray(0, at);
      else if (kind === 1) copy = Buffer.concat([copy.subarray(0, at), copy.subarray(below(copy.length))]);
      else if (kind < 5) copy.fill(below(2) * 0xff, at, Math.min(copy.length, at + 1 + below(8)));
      else copy[at] = below(256);
    }
    yield copy;
  }
}
