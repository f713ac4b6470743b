import type { Zip } from './zip.js';

/** The main attributes of a jar's manifest, by their names in lower case. */
export type Manifest = ReadonlyMap<string, string>;

export function readManifest(zip: Zip): Manifest {
  const text = zip.entry('META-INF/MANIFEST.MF')?.read().toString('latin1') ?? '';
  const [main = ''] = text.split(/\r\n\r\n|\n\r?\n|\r\r/, 1);
  // Lines are wrapped by bytes, even inside a character, so they are joined before they are decoded.
  const lines = Buffer.from(main.replace(/(\r\n?|\n) /g, ''), 'latin1')
    .toString()
    .split(/[\r\n]+/);
  const attributes = new Map<string, string>();
  for (const line of lines) {
    const colon = line.indexOf(':');
    if (colon > 0) attributes.set(line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim());
  }
  return attributes;
}
