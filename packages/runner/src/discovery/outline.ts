import { fail } from '@spring-dump/core/util';
import { SaxesParser } from 'saxes';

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

/** The root is there, with what was read of it, even when the text is malformed further on. */
export interface OutlineResult {
  root?: Outline;
  error?: { message: string; line: number; column: number };
}

/** Reads XML without a schema or an external entity. `wanted` sees the root's start tag, and can end the reading. */
export function readOutline(text: string, wanted: (root: Outline) => boolean = () => true): OutlineResult {
  const parser = new SaxesParser({ xmlns: true });
  const open: Outline[] = [];
  const result: OutlineResult = {};
  const stop = new Error('stop');
  const addText = (more: string) => {
    const element = open.at(-1);
    if (element) element.text += more;
  };
  parser.on('doctype', (doctype) => {
    parser.ENTITIES = entitiesOf(doctype, parser.ENTITIES);
  });
  parser.on('opentag', (tag) => {
    const element: Outline = {
      name: tag.local,
      namespace: tag.uri,
      attributes: Object.fromEntries(Object.values(tag.attributes).map(({ name, value }) => [name, value])),
      children: [],
      text: '',
      line: parser.line,
      start: text.lastIndexOf('<', parser.position - 1),
      end: text.length,
    };
    open.at(-1)?.children.push(element);
    open.push(element);
    result.root ??= element;
    if (element === result.root && !wanted(element)) throw stop;
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (element) element.end = parser.position;
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    result.error = { message: message.replace(/^\d+:\d+: |\.$/g, ''), line: parser.line, column: parser.column || 1 };
    throw stop;
  });
  try {
    parser.write(text).close();
  } catch (error) {
    if (error !== stop) throw error;
  }
  return result;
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

/** Decodes by the byte-order mark or the XML declaration. */
export function decodeXml(bytes: Uint8Array): string {
  const head = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  if (/^(\xff\xfe|<\0)/.test(head)) return new TextDecoder('utf-16le').decode(bytes);
  if (/^(\xfe\xff|\0<)/.test(head)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder(/^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1]).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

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
