import { DumpError, fail } from '@spring-dump/core/util';
import { fileSource, parseXml, type XmlElement } from '@spring-dump/core/xml';

/** An element, with as much as finding contexts and editing a POM need. */
export interface Outline {
  name: string;
  namespace: string;
  attributes: Record<string, string>;
  children: Outline[];
  text: string;
  line: number;
  /** Offsets in the text: of the start tag's `<`, and after the end tag's `>`. */
  start: number;
  end: number;
}

/** The root's start tag is there even when the text is malformed further on. */
export interface OutlineResult {
  root?: Outline;
  error?: { message: string; line: number; column: number };
}

/** Reads XML without a schema or an external entity. `wanted` sees the root's start tag, and can end the reading. */
export function readOutline(text: string, wanted: (root: Outline) => boolean = () => true): OutlineResult {
  let started: XmlElement | undefined;
  const unwanted = new Error('the root is not wanted');
  const onElement = (element: XmlElement): void => {
    if (element.parent) return;
    started = element;
    if (!wanted(outlineOf(element))) throw unwanted;
  };
  try {
    return { root: outlineOf(parseXml(fileSource(text, ''), { entities: entitiesOf, onElement, maxDepth }).root) };
  } catch (error) {
    const root = started && outlineOf(started);
    if (error === unwanted) return { root };
    if (!(error instanceof DumpError)) throw error;
    const { line = 1, column = 1 } = error.diagnostics[0]?.location ?? {};
    return { root, error: { message: error.message, line, column } };
  }
}

/** The engines have the limit that counts, and a better message for it. */
const maxDepth = 2000;

function outlineOf(element: XmlElement): Outline {
  const { name, namespace, written, prefixes, parent, text, location, start, end } = element;
  const declared = [...prefixes]
    .filter(([prefix, uri]) => prefix !== 'xml' && parent?.prefixes.get(prefix) !== uri)
    .map(([prefix, uri]) => [prefix ? `xmlns:${prefix}` : 'xmlns', uri]);
  const attributes = Object.fromEntries([...declared, ...written.map((one) => [one.qualifiedName, one.value])]);
  const children = element.children().map(outlineOf);
  return { name, namespace, attributes, children, text, line: location.line ?? 1, start, end: end + 1 };
}

export function failMalformed(file: string, error: OutlineResult['error']): never {
  return fail('malformed-xml', error?.message ?? 'the file has no root element', {
    location: { file, line: error?.line, column: error?.column },
    notes: ['found while looking for contexts'],
    remedy: 'Mend the file, or list the contexts in a config file.',
  });
}

export const childrenOf = (element: Outline | undefined, name: string): Outline[] =>
  element?.children.filter((child) => child.name === name) ?? [];

export const childOf = (element: Outline | undefined, name: string): Outline | undefined =>
  childrenOf(element, name)[0];

export const textOf = (element: Outline | undefined, name: string): string | undefined =>
  childOf(element, name)?.text.trim();

/** An entity whose value is not plain text in the document itself stays as it was written. */
function entitiesOf(doctype: string, predefined: Record<string, string>): Record<string, string> {
  const declared = new Map<string, string>();
  for (const [, name = '', , value = ''] of doctype.matchAll(/<!ENTITY\s+([\w.:-]+)\s+(["'])([^<&]*?)\2/g)) {
    if (!declared.has(name)) declared.set(name, value);
  }
  return new Proxy(predefined, {
    get: (target, name: string) => target[name] ?? declared.get(name) ?? `&${name};`,
  });
}
