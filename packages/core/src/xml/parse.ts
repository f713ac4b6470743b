import { SaxesParser } from 'saxes';
import { limits } from '../util/limits.js';
import type { Location } from '../util/location.js';
import { type Name, type Prefixes, XmlElement, xmlNamespace, xsiNamespace } from './element.js';
import type { Attribute } from './element-api.js';
import { malformed, overLimit, type Source } from './source.js';

export interface Tree {
  root: XmlElement;
  /** Each namespace that an element or attribute is in, with the first element that uses it and its elements' names. */
  namespaces: Map<string, { first: XmlElement; elements: Set<string> }>;
  /** The first location that `xsi:schemaLocation` gives for each namespace. */
  hints: Map<string, { location: string; element: XmlElement }>;
}

/** The prefixes in force, and the names already resolved with them. */
interface Scope {
  prefixes: Prefixes;
  elements: Map<string, ConstructorParameters<typeof XmlElement>[0]>;
  attributes: Map<string, Name>;
}

/** With this many listeners V8 makes a SaxesParser a dictionary, which parses four times slower. A subclass has room. */
class Parser extends SaxesParser<{ xmlns: false; position: false }> {}

const scopeOf = (prefixes: Prefixes): Scope => ({ prefixes, elements: new Map(), attributes: new Map() });
/** The JDK's parser takes no more. */
const longestName = 1000;
const noAttributes: Attribute[] = [];

export interface ParseOptions {
  /** For generated XML: prefixes that are bound without being declared. */
  prefixes?: Prefixes;
  /** For generated XML: `<?element 0?>` stands for `grafts[0]`. */
  grafts?: readonly XmlElement[];
  maxDepth?: number;
  /** Gives the entities for a DOCTYPE, which is otherwise passed over. */
  entities?(doctype: string, predefined: Record<string, string>): Record<string, string>;
  /** Sees each element at its start tag, with the comments between that and the tag before it. */
  onElement?(element: XmlElement, comments: string[]): void;
  onInstruction?(instruction: { target: string; body: string }, location: Location, parent?: XmlElement): void;
}

/** Parses well-formed XML into a tree. It reads no DTD. */
export function parseXml(source: Source, options: ParseOptions = {}): Tree {
  const { prefixes: outer = new Map(), grafts = [], maxDepth = limits.nesting, entities, onElement } = options;
  const { text } = source;
  // Namespaces are resolved here, once for each name, because saxes does it for each use.
  const parser = new Parser({ xmlns: false, position: false });
  const namespaces: Tree['namespaces'] = new Map();
  const hints: Tree['hints'] = new Map();
  const open: { element: XmlElement; outerScope: Scope; firstNode: number }[] = [];
  const nodes: (XmlElement | string)[] = [];
  let scope = scopeOf(new Map([...outer, ['xml', xmlNamespace]]));
  let pending: { name: string; value: string }[] = [];
  let closed: XmlElement | undefined;
  let comments: string[] = [];

  const tagStart = (): number => text.lastIndexOf('<', parser.position - 1);
  const refuse = (message: string, remedy?: string): never => malformed(message, source.locate(tagStart()), remedy);
  const use = (namespace: string, first: XmlElement) =>
    namespaces.get(namespace) ?? namespaces.set(namespace, { first, elements: new Set() }).get(namespace);

  parser.on('attribute', (attribute) => pending.push(attribute));
  parser.on('opentag', ({ name: qualifiedName }) => {
    if (open.length >= maxDepth) overLimit('elements are nested too deeply', maxDepth, source.locate(tagStart()));
    const outerScope = scope;
    if (pending.some(isDeclaration)) {
      scope = scopeOf(declare(scope.prefixes, pending.filter(isDeclaration), refuse));
      pending = pending.filter((attribute) => !isDeclaration(attribute));
    }
    const known = scope.elements.get(qualifiedName);
    const tag = known ?? { ...resolve(qualifiedName, scope, true, refuse), prefixes: scope.prefixes, source };
    const written = pending.length === 0 ? noAttributes : pending.map(({ name, value }) => attribute(name, value));
    const element = new XmlElement(tag, written, open.at(-1)?.element, tagStart());
    if (!known) {
      scope.elements.set(qualifiedName, tag);
      use(tag.namespace, element)?.elements.add(tag.name);
    }
    let prefixed = 0;
    for (const { namespace, name, value } of written) {
      if (namespace === '') continue;
      prefixed++;
      use(namespace, element);
      if (namespace === xsiNamespace) addHints(hints, name, value, element);
    }
    if (prefixed > 1 && new Set(written.map((each) => `${each.name} ${each.namespace}`)).size < written.length) {
      refuse(`<${qualifiedName}> has the same attribute twice, under two prefixes`);
    }
    if (pending.length > 0) pending = [];
    onElement?.(element, comments);
    if (comments.length > 0) comments = [];
    nodes.push(element);
    open.push({ element, outerScope, firstNode: nodes.length });
  });
  parser.on('closetag', () => {
    const top = open.pop();
    if (!top) return;
    closed = top.element;
    closed.end = parser.position - 1;
    if (nodes.length > top.firstNode) closed.content = nodes.splice(top.firstNode);
    scope = top.outerScope;
    if (comments.length > 0) comments = [];
  });
  const addText = (chunk: string): void => {
    if (open.length > 0) nodes.push(chunk);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (comment) => {
    comments.push(comment);
    addText('');
  });
  parser.on('doctype', (doctype) => {
    parser.ENTITIES = entities?.(doctype, parser.ENTITIES) ?? parser.ENTITIES;
  });
  parser.on('processinginstruction', ({ target, body }) => {
    options.onInstruction?.({ target, body }, source.locate(parser.position - 1), open.at(-1)?.element);
    if (open.length > 0) nodes.push((target === 'element' && grafts[Number(body)]) || '');
  });
  parser.on('error', ({ message }) => explain(message, source, parser.position, open.at(-1)?.element, closed));
  parser.write(text).close();
  return { root: closed ?? refuse('the file has no root element'), namespaces, hints };

  function attribute(qualifiedName: string, value: string): Attribute {
    let known = scope.attributes.get(qualifiedName);
    if (!known) {
      known = resolve(qualifiedName, scope, false, refuse);
      scope.attributes.set(qualifiedName, known);
    }
    return { namespace: known.namespace, name: known.name, qualifiedName: known.qualifiedName, value };
  }
}

type Refuse = (message: string, remedy?: string) => never;

const isDeclaration = ({ name }: { name: string }): boolean => name === 'xmlns' || name.startsWith('xmlns:');

function declare(outer: Prefixes, declarations: { name: string; value: string }[], refuse: Refuse): Prefixes {
  const prefixes = new Map(outer);
  for (const { name, value } of declarations) {
    const prefix = name.slice('xmlns:'.length);
    const reserved = prefix === 'xmlns' || (prefix === 'xml') !== (value === xmlNamespace);
    if (reserved || (name !== 'xmlns' && (value === '' || !/^[^:]+$/.test(prefix)))) {
      refuse(`${name}="${value}" is not a namespace declaration that XML allows`);
    }
    prefixes.set(prefix, value);
  }
  return prefixes;
}

function resolve(qualifiedName: string, { prefixes }: Scope, isElement: boolean, refuse: Refuse): Name {
  if (qualifiedName.length > longestName) refuse(`a name has more than ${longestName} characters`, 'Shorten it.');
  if (!qualifiedName.includes(':')) {
    return { namespace: (isElement && prefixes.get('')) || '', name: qualifiedName, qualifiedName };
  }
  const [, prefix = '', name = refuse(`'${qualifiedName}' is not a valid name`)] =
    /^([^:]+):([^:\d.-][^:]*)$/.exec(qualifiedName) ?? [];
  const namespace =
    prefixes.get(prefix) ??
    refuse(
      `the prefix '${prefix}' of ${qualifiedName} is not declared`,
      `Add xmlns:${prefix}="…" to the root element.`,
    );
  return { namespace, name, qualifiedName };
}

function addHints(hints: Tree['hints'], name: string, value: string, element: XmlElement): void {
  const words = value.split(/[ \t\n\r]+/).filter(Boolean);
  if (name === 'noNamespaceSchemaLocation') words.unshift('');
  else if (name !== 'schemaLocation') return;
  for (let index = 0; index + 1 < words.length; index += 2) {
    const [namespace = '', location = ''] = words.slice(index, index + 2);
    if (!hints.has(namespace)) hints.set(namespace, { location, element });
  }
}

/** Turns saxes's complaint into one that points at the cause, which may lie well before the place where it gave up. */
function explain(message: string, source: Source, position: number, open?: XmlElement, closed?: XmlElement): never {
  const before = source.text.slice(0, position);
  const conflict = /^<{7} /m.exec(source.text);
  if (conflict && conflict.index <= position) {
    malformed('the file has merge-conflict markers', source.locate(conflict.index), 'Resolve the conflict.');
  }
  const references = /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\?[\s\S]*?(?:\?>|$)|&([^\s<>&;"'=]*;)?/g;
  for (const { 0: found, 1: name, index } of before.matchAll(references)) {
    if (found === '&') malformed("a bare '&' is not allowed", source.locate(index), 'Write it as &amp;.');
    if (name && !/^(#|(amp|lt|gt|quot|apos);)/.test(name)) {
      malformed(`the entity ${found} is not declared`, source.locate(index), 'Write the character itself.');
    }
  }
  if (message.startsWith('text data outside')) {
    const from = closed ? closed.end + 1 : 0;
    const misc = /^(?:[ \t\n]+|<!--[\s\S]*?-->|<\?[\s\S]*?\?>)*/.exec(before.slice(from))?.[0] ?? '';
    malformed(`there is text ${closed ? 'after' : 'before'} the root element`, source.locate(from + misc.length));
  }
  const here = source.locate(Math.max(0, position - 1));
  if (message.startsWith('unclosed tag') && open) malformed(`<${open.qualifiedName}> is never closed`, open.location);
  if (message.startsWith('unexpected close tag') && closed) {
    const expected = `</${closed.qualifiedName}>, to close the tag on line ${closed.location.line}`;
    malformed(`expected ${expected}`, source.locate(before.lastIndexOf('<')));
  }
  return malformed(message.replace(/\.$/, ''), here);
}
