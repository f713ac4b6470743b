import { fail } from '../diagnostic.js';

/** The version of the dump's format. A reader opens this one and every earlier one. */
export const formatVersion = 1;

export const formatInstruction = `<?spring-dump format="${formatVersion}"?>`;

export const styles = ['plain', 'compact', 'dtd'] as const;

export type Style = (typeof styles)[number];

export const propertyNamespace = 'http://www.springframework.org/schema/p';
export const constructorNamespace = 'http://www.springframework.org/schema/c';
export const instanceNamespace = 'http://www.w3.org/2001/XMLSchema-instance';
export const xmlNamespace = 'http://www.w3.org/XML/1998/namespace';

/** The format version that a dump states before its root element, or undefined for any other text. */
export function statedFormat(text: string): number | undefined {
  const stated = /<\?spring-dump\s+format\s*=\s*["'](\d+)["']/.exec(text);
  return stated && !/<beans[\s>]/.test(text.slice(0, stated.index)) ? Number(stated[1]) : undefined;
}

export function refuseNewerFormat(format: number, file: string): void {
  if (format <= formatVersion) return;
  fail(
    'snapshot-too-new',
    `the snapshot has the newer format ${format}; this spring-dump reads format ${formatVersion}`,
    {
      location: { file, line: 2 },
      remedy: 'Upgrade spring-dump to the version that wrote it.',
    },
  );
}
