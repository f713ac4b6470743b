import { type Model, stages } from '../model/model.js';
import { fail } from '../util/diagnostic.js';

/** The version of the dump's format. A reader opens this one and every earlier one. */
export const formatVersion = 1;

export type Header = Pick<Model, 'stage' | 'contextsKept'>;

export function formatInstruction({ stage, contextsKept }: Header): string {
  const more = `${stage ? ` stage="${stage}"` : ''}${contextsKept ? ' contexts="kept"' : ''}`;
  return `<?spring-dump format="${formatVersion}"${more}?>`;
}

/** What a dump states beside its format. */
export function statedHeader(text: string, file: string): Header {
  const instruction = /<\?spring-dump\s[^?]*/.exec(text)?.[0] ?? '';
  const stated = (name: string): string | undefined =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(instruction)?.[1];
  const stage = stages.find((known) => known === stated('stage'));
  if (!stage && stated('stage') !== undefined) {
    fail('snapshot-too-new', `the snapshot has the stage "${stated('stage')}", which this spring-dump does not know`, {
      location: { file, line: 2 },
      remedy: 'Upgrade spring-dump to the version that wrote it.',
    });
  }
  return { ...(stage && { stage }), ...(stated('contexts') === 'kept' && { contextsKept: true }) };
}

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
