// Reads the XSDs of Spring's namespaces from a line's jars, as a graph of element declarations.
import fs from 'node:fs';
import path from 'node:path';
import { DOMParser } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';
import { jars } from '../../scripts/jars.js';

export const schemaBase = 'http://www.springframework.org/schema/';
export const namespaces = 'beans util context aop tx cache task jee jdbc jms oxm mvc'.split(' ');

const cache = new Map();

/**
 * The global elements of a Spring line, by names such as `tx:advice`. A declaration is `{ id, prefix, name, attributes,
 * content, text }`. Its content is a list of particles, each `{ kind, min, max }` with `declaration` or `items`.
 */
export function readSchemas(line) {
  if (!cache.has(line)) cache.set(line, declarationsOf(xsdFiles(line)));
  return cache.get(line);
}

/** The declarations that may stand directly inside a declaration. */
export function childDeclarations({ content }) {
  const within = (particle) => particle.items?.flatMap(within) ?? particle.declaration ?? [];
  return content.flatMap(within);
}

/** The global declarations and all that lie below them. */
export function allDeclarations(globals) {
  const declarations = new Set(globals.values());
  for (const declaration of declarations) for (const child of childDeclarations(declaration)) declarations.add(child);
  return [...declarations];
}

export const childElements = (node) => [...node.childNodes].filter((child) => child.nodeType === 1);

function xsdFiles(line) {
  const roots = new Map();
  const prefixOf = (entry) => /\/spring-(\w+?)(-4\.3)?\.xsd$/.exec(entry)?.[1];
  for (const jar of jars(`spring-${line}`).filter((file) => path.basename(file).startsWith('spring-'))) {
    const entries = unzipSync(fs.readFileSync(jar), { filter: ({ name }) => namespaces.includes(prefixOf(name)) });
    for (const [entry, bytes] of Object.entries(entries)) {
      roots.set(prefixOf(entry), new DOMParser().parseFromString(strFromU8(bytes), 'text/xml').documentElement);
    }
  }
  return new Map(namespaces.map((prefix) => [prefix, roots.get(prefix)]));
}

function declarationsOf(roots) {
  const declarations = new Map();
  const prefixOf = (node) =>
    node.ownerDocument.documentElement.getAttribute('targetNamespace').slice(schemaBase.length);

  /** The top-level node that a QName attribute names; undefined for a built-in type. */
  function follow(node, attribute, ...kinds) {
    if (!node.hasAttribute(attribute)) return undefined;
    const [name, qualifier] = node.getAttribute(attribute).split(':').reverse();
    if (qualifier === 'xsd') return undefined;
    const found = childElements(roots.get(qualifier ?? prefixOf(node))).find(
      (child) => kinds.includes(child.localName) && child.getAttribute('name') === name,
    );
    if (!found) throw new Error(`no ${kinds} is named ${name}`);
    return found;
  }

  function declare(node, parent) {
    if (declarations.has(node)) return declarations.get(node);
    const [prefix, name] = [prefixOf(node), node.getAttribute('name')];
    const id = parent ? `${parent.id}/${name}` : `${prefix}:${name}`;
    const declaration = { id, prefix, name, attributes: [], content: [], text: false };
    declarations.set(node, declaration);
    declaration.content = particles(follow(node, 'type', 'complexType') ?? node, declaration);
    return declaration;
  }

  /** The particles below a node. Attributes met on the way go to `owner`. */
  function particles(parent, owner) {
    return childElements(parent).flatMap((node) => {
      const max = node.getAttribute('maxOccurs') ?? 1;
      const occurs = { min: Number(node.getAttribute('minOccurs') ?? 1), max: max === 'unbounded' ? Infinity : +max };
      const kind = node.localName;
      switch (kind) {
        case 'annotation':
        case 'anyAttribute':
          return [];
        case 'simpleType':
          owner.text = true;
          return [];
        case 'attribute':
          owner.attributes.push(attribute(node));
          return [];
        case 'any':
          return { kind, ...occurs };
        case 'element': {
          const global = follow(node, 'ref', 'element');
          return { kind, ...occurs, declaration: global ? declare(global) : declare(node, owner) };
        }
        case 'sequence':
        case 'choice':
        case 'all':
          return { kind, ...occurs, items: particles(node, owner) };
        case 'group':
        case 'attributeGroup':
          return particles(follow(node, 'ref', kind), owner);
        case 'extension':
          return [...particles(follow(node, 'base', 'complexType'), owner), ...particles(node, owner)];
        case 'complexType':
        case 'complexContent':
        case 'restriction':
          return particles(node, owner);
        default:
          throw new Error(`${owner.id} uses xsd:${kind}, which this reader does not know`);
      }
    });
  }

  function attribute(node) {
    const type = follow(node, 'type', 'simpleType') ?? node;
    const listed = [...type.getElementsByTagName('xsd:enumeration')].map((item) => item.getAttribute('value'));
    return {
      name: node.getAttribute('name'),
      required: node.getAttribute('use') === 'required',
      type: node.getAttribute('type')?.replace('xsd:', ''),
      values: listed.length > 0 ? listed : undefined,
    };
  }

  const globals = [...roots.values()].flatMap(childElements).filter((node) => node.localName === 'element');
  return new Map(globals.map((node) => declare(node)).map((declaration) => [declaration.id, declaration]));
}
