import type { Resource } from '../classpath/types.js';
import { limits } from '../util/limits.js';
import { decodeXml } from './decode.js';
import { type Doctype, findDoctype, readDoctype } from './dtd.js';
import type { XmlElement } from './element.js';
import { parseXml, type Tree } from './parse.js';
import { type Reach, resolveSystemId } from './resolve.js';
import { fileSource, malformed, overLimit, type Source, sourceAt } from './source.js';

export interface XmlDocument extends Tree {
  file: string;
  /** The text, without its DOCTYPE and with its entities replaced. */
  source: Source;
  doctype: Doctype | undefined;
  doctypeLocation: ReturnType<Source['locate']> | undefined;
}

/** Reads a well-formed file, with its entities and its DTD's attribute defaults. Throws a DumpError for any other. */
export async function readDocument(resource: Resource, reach: Reach): Promise<XmlDocument> {
  const text = await readExpanded(resource, reach);
  const tree = parseXml(text.source);
  if (text.doctype?.attributes.size) applyDtd(tree.root, text.doctype, new Map());
  return { file: resource.file, ...text, ...tree };
}

export async function readExpanded(
  resource: Resource,
  reach: Reach,
): Promise<Pick<XmlDocument, 'source' | 'doctype' | 'doctypeLocation'>> {
  const source = await readSource(resource, reach);
  checkVersion(source, reach);
  const start = findDoctype(source.text);
  if (start === undefined) return { source, doctype: undefined, doctypeLocation: undefined };
  const doctype = await readDoctype(source, start, async (systemId, from) => {
    const found = resolveSystemId(systemId, from.file, reach);
    return found && readSource(found, reach);
  });
  if (/^<\?xml\s[^>]*standalone\s*=\s*.yes/.test(source.text)) {
    reach.decline?.('the file is standalone but has a DTD', source.locate(0));
  }
  // Spring's parser knows no namespaces while it validates against a DTD.
  if ([...doctype.attributes.values()].some((names) => [...names.keys()].some((name) => /^xmlns|:/.test(name)))) {
    reach.decline?.('the DTD declares attributes of namespaces', source.locate(start));
  }
  // Some releases of the JDK's parser drop such characters there.
  if (doctype.entities.hasSupplementary())
    reach.decline?.('an entity holds a character beyond U+FFFF', source.locate(start));
  const expanded = await doctype.entities.inDocument(source, start, doctype.end);
  return { source: expanded, doctype, doctypeLocation: source.locate(start) };
}

function checkVersion(source: Source, { decline }: Reach): void {
  const version = /^<\?xml\s+version\s*=\s*["']([^"']*)/.exec(source.text)?.[1] ?? '1.0';
  if (version === '1.1') decline?.('the file is XML 1.1', source.locate(0));
  else if (version !== '1.0') malformed(`XML has no version '${version}'`, source.locate(0), 'Write version="1.0".');
}

async function readSource(resource: Resource, reach: Reach): Promise<Source> {
  const { file } = resource;
  if (resource.size() > limits.fileSize) overLimit('the file has too many bytes', limits.fileSize, { file });
  return fileSource(await decodeXml(resource.read(), file, reach), file);
}

function applyDtd(element: XmlElement, doctype: Doctype, cache: Map<string, XmlElement['defaults']>): void {
  const declared = doctype.attributes.get(element.qualifiedName);
  if (declared) {
    const settle = (attributes: XmlElement['written']): XmlElement['written'] =>
      attributes.map((attribute) =>
        declared.get(attribute.qualifiedName)?.tokenized
          ? { ...attribute, value: attribute.value.split(' ').filter(Boolean).join(' ') }
          : attribute,
      );
    element.written = settle(element.written);
    element.defaults = cache.get(element.qualifiedName) ?? settle(parseDefaults(element, declared));
    cache.set(element.qualifiedName, element.defaults);
  }
  for (const child of element.children()) applyDtd(child, doctype, cache);
}

/** A DTD's defaults are attribute text, which the parser knows how to read. */
function parseDefaults(element: XmlElement, declared: Map<string, { value?: string }>): XmlElement['defaults'] {
  const attributes = [...declared].map(([name, { value }]) => (value === undefined ? '' : ` ${name}="${value}"`));
  const source = sourceAt(`<defaults${attributes.join('')}/>`, () => element.location);
  return parseXml(source, { prefixes: element.prefixes }).root.written;
}
