import type { XmlDocument } from './document.js';
import type { XmlElement } from './element.js';
import type { Job } from './libxml.js';
import type { SchemaUse } from './schemas.js';
import { startValidator } from './validator.js';

export type Validity =
  | { kind: 'valid' }
  | { kind: 'invalid'; faults: { element: XmlElement; message: string }[] }
  | { kind: 'unusable'; message: string };

/**
 * Validates a document against its DTD or else its schemas, as Spring chooses. Elements of the `lenient` namespaces,
 * which have no schema, may hold anything.
 */
export async function validateDocument(document: XmlDocument, uses: SchemaUse[], lenient: string[]): Promise<Validity> {
  const verdict = await startValidator()(document.doctype ? dtdJob(document) : xsdJob(document, uses, lenient));
  if (verdict.kind !== 'invalid') return verdict;
  const faults = verdict.errors.map(({ message, xpath }) => {
    const element = elementAt(document.root, xpath ?? '');
    return { element, message: reword(message, element) };
  });
  return { kind: 'invalid', faults };
}

export const escapeXml = (text: string): string => text.replace(/[&<>"'\t\n\r]/g, (char) => `&#${char.charCodeAt(0)};`);

const body = ({ source }: XmlDocument): string => source.text.replace(/^<\?xml\s[^>]*>/, '');

function dtdJob(document: XmlDocument): Job {
  return { text: `<!DOCTYPE ${document.doctype?.root} [${document.doctype?.declarations.join('')}]>${body(document)}` };
}

function xsdJob(document: XmlDocument, uses: SchemaUse[], lenient: string[]): Job {
  const files: Record<string, string> = {};
  const imports: string[] = [];
  const schema = (namespace: string, content: string[]): string =>
    `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="${escapeXml(namespace)}">${content.join('')}</schema>`;
  const addImport = (namespace: string, key: string): void => {
    imports.push(`<import${namespace && ` namespace="${escapeXml(namespace)}"`} schemaLocation="${key}"/>`);
  };
  for (const use of uses) {
    if (!use.schema) continue;
    files[use.schema.key] = use.schema.text;
    if (!use.included) addImport(use.namespace, use.schema.key);
  }
  for (const [index, namespace] of lenient.entries()) {
    const names = [...(document.namespaces.get(namespace)?.elements ?? [])];
    files[`lenient:/${index}`] = schema(
      namespace,
      names.map((name) => `<element name="${name}"/>`),
    );
    addImport(namespace, `lenient:/${index}`);
  }
  return { text: body(document), schemas: { main: schema('urn:spring-dump:schemas', imports), files } };
}

/** Follows a path of libxml2's, in which `*` counts every element and a name counts those of that name. */
function elementAt(root: XmlElement, xpath: string): XmlElement {
  let element = root;
  for (const step of xpath.split('/').slice(2)) {
    const [, name, position = '1'] = /^([^[]*)(?:\[(\d+)\])?/.exec(step) ?? [];
    const next = element.children().filter((child) => name === '*' || child.qualifiedName === name)[
      Number(position) - 1
    ];
    if (!next) break;
    element = next;
  }
  return element;
}

function reword(message: string, element: XmlElement): string {
  const text = message
    .trim()
    .replace(/\{[a-z]+:[^}]*\}/gi, '')
    .replace(/^Element '[^']*'(?:, attribute '[^']*')?: (?:\[facet '\w+'\] )?/, '')
    .replace(/##other\*/g, 'a custom tag')
    .replace(/\s+/g, ' ')
    .replace(/\.$/, '')
    .replace(/(?<=^|\. )[A-Z]/g, (letter) => letter.toLowerCase())
    .replaceAll('. ', '; ');
  const attribute = /^Element '[^']*', attribute '(?:\{.*?\})?([^']*)'/.exec(message)?.[1];
  const place = attribute && !text.includes(`'${attribute}'`) ? ` ${attribute}="…"` : '';
  return `<${element.qualifiedName}${place}>: ${text.length > 300 ? `${text.slice(0, 300)}…` : text}`;
}
