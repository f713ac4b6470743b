import path from 'node:path';
import { DOMParser, type Element as DomElement, XMLSerializer } from '@xmldom/xmldom';
import type { Resource } from '../classpath/types.js';
import { messageOf } from '../util/diagnostic.js';
import type { Location } from '../util/location.js';
import { readExpanded, type XmlDocument } from './document.js';
import { xsiNamespace } from './element.js';
import { type Reach, resolveSystemId } from './resolve.js';
import { malformed } from './source.js';

export const xsdNamespace = 'http://www.w3.org/2001/XMLSchema';

/** A schema location that a file leads to, itself or through imports and includes. */
export interface SchemaUse {
  namespace: string;
  systemId: string;
  /** The element whose `xsi:schemaLocation` starts the chain. */
  location: Location;
  /** The locations of the schemas that led here, outermost first. */
  chain: string[];
  included: boolean;
  /** Absent if it is neither on the classpath nor in the project. */
  schema: Schema | undefined;
}

export interface Schema {
  resource: Resource;
  /** The `<xsd:schema>`, without its annotations. */
  root: DomElement;
  targetNamespace: string;
  references: { included: boolean; namespace: string; systemId: string; found: Resource | undefined }[];
  /** For the validator: the text, in which imports have no location and includes go by `key`. */
  text: string;
  key: string;
}

/**
 * The schemas that validating a document takes, in Xerces's order: the first one read for a namespace holds, and the
 * document's own location wins over an import's. `unused` adds those of namespaces that nothing in the document is in.
 * `cache` may be shared between documents that have the same reach.
 */
export async function findSchemas(
  document: XmlDocument,
  reach: Reach,
  { unused = false, cache = new Map<string, Schema>() } = {},
): Promise<SchemaUse[]> {
  const uses: SchemaUse[] = [];
  const loaded = new Set<string>([xsiNamespace]);
  const unknown: string[] = [];
  const seen = new Set<string>();
  const visit = async (use: Omit<SchemaUse, 'schema'>, found: Resource | undefined): Promise<void> => {
    const identity = `${use.namespace} ${found?.file ?? use.systemId}`;
    if (seen.has(identity) || (!use.included && loaded.has(use.namespace))) return;
    seen.add(identity);
    const schema = found && (cache.get(found.file) ?? (await readSchema(found, use.systemId, reach)));
    uses.push({ ...use, schema });
    if (!schema) return;
    cache.set(schema.resource.file, schema);
    loaded.add(use.namespace);
    for (const { included, namespace, systemId, found } of schema.references) {
      const next = { location: use.location, chain: [...use.chain, use.systemId], included };
      if (included) await visit({ ...next, namespace: use.namespace, systemId }, found);
      else if (document.hints.has(namespace)) await visitHint(namespace);
      else if (systemId) await visit({ ...next, namespace, systemId }, found);
    }
  };
  const visitHint = async (namespace: string): Promise<void> => {
    const hint = document.hints.get(namespace);
    if (!hint || loaded.has(namespace)) return;
    const use = { namespace, systemId: hint.location, location: hint.element.location, chain: [], included: false };
    await visit(use, resolveSystemId(hint.location, document.file, reach));
  };
  for (const namespace of [...document.namespaces.keys(), ...(unused ? document.hints.keys() : [])]) {
    await visitHint(namespace);
    if (!loaded.has(namespace) && document.namespaces.get(namespace)?.elements.size) unknown.push(namespace);
  }
  // Xerces reads a schema, and what that imports, only when it meets the schema's namespace.
  for (const namespace of unknown.filter((each) => loaded.has(each))) {
    const { first } = document.namespaces.get(namespace) ?? { first: document.root };
    reach.decline?.(`xsi:schemaLocation gives no schema for ${namespace}`, first.location);
  }
  return uses;
}

/** The child elements in the XML Schema namespace. */
export function xsdChildren(parent: DomElement): DomElement[] {
  const found: DomElement[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE && node.namespaceURI === xsdNamespace) found.push(node as DomElement);
  }
  return found;
}

async function readSchema(resource: Resource, base: string, reach: Reach): Promise<Schema> {
  const root = parseSchema((await readExpanded(resource, reach)).source.text, resource.file);
  const references: Schema['references'] = [];
  for (const child of xsdChildren(root)) {
    if (!['import', 'include', 'redefine'].includes(child.localName ?? '')) continue;
    const written = child.getAttribute('schemaLocation')?.trim() ?? '';
    const systemId = written && against(base, written);
    const found = systemId ? resolveSystemId(systemId, resource.file, reach) : undefined;
    const included = child.localName !== 'import';
    const sibling = found ?? (included && written ? besideSchema(resource, base, written, reach) : undefined);
    references.push({ included, namespace: child.getAttribute('namespace') ?? '', systemId, found: sibling });
    if (!included) child.removeAttribute('schemaLocation');
    else if (sibling) child.setAttribute('schemaLocation', keyOf(sibling));
    else root.removeChild(child);
  }
  const targetNamespace = root.getAttribute('targetNamespace') ?? '';
  const text = new XMLSerializer().serializeToString(root);
  return { resource, root, targetNamespace, references, text, key: keyOf(resource) };
}

const keyOf = (resource: Resource): string => `schema:/${Buffer.from(resource.file).toString('hex')}`;

const isUrl = (systemId: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(systemId);

function against(base: string, systemId: string): string {
  if (isUrl(systemId)) return systemId;
  if (/^[a-z]+:\//i.test(base) && URL.canParse(systemId, base)) return new URL(systemId, base).href;
  const scheme = /^[a-z]{2,}:/i.exec(base)?.[0] ?? '';
  return scheme + path.posix.join(path.posix.dirname(base.slice(scheme.length)), systemId);
}

/** A schema that was named by a path finds its parts in its own folder. */
function besideSchema(resource: Resource, base: string, written: string, reach: Reach): Resource | undefined {
  return isUrl(base) ? undefined : resolveSystemId(written, resource.file, reach);
}

function parseSchema(text: string, file: string): DomElement {
  const parser = new DOMParser({
    locator: false,
    // Line ends are LF already, and xmldom would also take U+0085 and U+2028 for them.
    normalizeLineEndings: (source) => source,
    onError: (level, message) => {
      if (level !== 'warning' || !message.includes('replacement character')) throw new Error(message);
    },
  });
  let root: DomElement | null;
  try {
    root = parser.parseFromString(text, 'text/xml').documentElement;
  } catch (error) {
    return malformed(`the schema is not well-formed: ${messageOf(error).split('\n')[0]}`, { file });
  }
  if (root?.namespaceURI !== xsdNamespace || root.localName !== 'schema') {
    return malformed('the file is not an XML schema', { file }, 'Correct xsi:schemaLocation or spring.schemas.');
  }
  dropAnnotations(root);
  return root;
}

function dropAnnotations(parent: DomElement): void {
  for (const child of xsdChildren(parent)) {
    if (child.localName === 'annotation') parent.removeChild(child);
    else dropAnnotations(child);
  }
}
