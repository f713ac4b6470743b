import type { Element as DomElement } from '@xmldom/xmldom';
import type { Attribute } from './element-api.js';
import { type SchemaUse, xsdChildren, xsdNamespace } from './schemas.js';
import { anyText, builtInType, collapsed, restrict, type SimpleType, union } from './simple-types.js';

/** As much of a type as filling in defaults and normalising values takes. */
export interface Shape {
  /** By name, followed by a space and the namespace if there is one. */
  attributes: Map<string, SimpleType>;
  defaults: Attribute[];
  /** The elements that the type names, by namespace and name. Any other child has a global declaration. */
  children: Map<string, Map<string, Declaration>>;
  /** A wildcard hands other children on unchecked. */
  skips: boolean;
  text?: SimpleType;
}

export interface ElementType {
  shape: Shape;
  /** The text of an empty element. */
  defaultText?: string;
}

/** A node of a schema, and the namespace that the schema was read for. */
export interface Declaration {
  node: DomElement;
  namespace: string;
}

const nameKey = (namespace: string, name: string): string => (namespace ? `${name} ${namespace}` : name);

/** The declarations of a set of schemas, worked out as they are needed. Checking them is the validator's job. */
export class Grammar {
  readonly namespaces = new Set<string>();
  private readonly globals = new Map<string, Declaration>();
  /** What each component inside an `<xsd:redefine>` replaced. */
  private readonly redefined = new Map<DomElement, Declaration>();
  private readonly types = new Map<DomElement, ElementType>();
  private readonly active = new Set<DomElement>();

  constructor(uses: SchemaUse[]) {
    for (const { namespace, schema } of uses.toReversed()) {
      if (!schema) continue;
      this.namespaces.add(namespace);
      const nodes = xsdChildren(schema.root).flatMap((node) =>
        node.localName === 'redefine' ? xsdChildren(node) : node,
      );
      for (const node of nodes) {
        const kind = node.localName?.endsWith('Type') ? 'type' : node.localName;
        const key = `${kind} ${nameKey(namespace, node.getAttribute('name') ?? '')}`;
        const earlier = this.globals.get(key);
        if (earlier && node.parentNode !== schema.root) this.redefined.set(node, earlier);
        this.globals.set(key, { node, namespace });
      }
    }
  }

  global(kind: 'element' | 'type' | 'attribute', namespace: string, name: string): Declaration | undefined {
    return this.globals.get(`${kind} ${nameKey(namespace, name)}`);
  }

  /** The type of an element declaration, or a named type itself. */
  typeOf(declaration: Declaration): ElementType {
    const { node } = declaration;
    let type = this.types.get(node);
    if (!type) {
      const shape: Shape = { attributes: new Map(), defaults: [], children: new Map(), skips: false };
      this.fill(shape, declaration);
      const text = node.getAttribute('default') ?? node.getAttribute('fixed');
      type = { shape, defaultText: text === null ? undefined : canonical(shape.text ?? anyText, text) };
      this.types.set(node, type);
    }
    return type;
  }

  /** The type of an attribute declaration, or a simple type itself. */
  simpleType(declaration: Declaration): SimpleType {
    const { node, namespace } = declaration;
    if (this.active.has(node)) return anyText;
    this.active.add(node);
    const children = xsdChildren(node);
    const values = (facet: string): string[] =>
      children.filter((child) => child.localName === facet).map((child) => child.getAttribute('value') ?? '');
    const names = node.getAttribute('type') ?? node.getAttribute('base') ?? node.getAttribute('memberTypes') ?? '';
    const parts = [
      ...(names.match(/\S+/g) ?? []).map((name) => this.namedSimpleType(declaration, name)),
      ...children
        .filter((child) => /^(simpleType|restriction|union|list)$/.test(child.localName ?? ''))
        .map((child) => this.simpleType({ node: child, namespace })),
    ];
    this.active.delete(node);
    if (node.localName === 'list') return collapsed;
    if (node.localName === 'union') return union(parts);
    return restrict(parts[0] ?? anyText, values('whiteSpace')[0], values('enumeration'));
  }

  private namedSimpleType(from: Declaration, qualifiedName: string): SimpleType {
    const [namespace, name] = resolve(from, qualifiedName);
    if (namespace === xsdNamespace) return builtInType(name);
    const type = this.lookUp('type', from, qualifiedName);
    return type ? this.simpleType(type) : anyText;
  }

  private lookUp(kind: string, from: Declaration, qualifiedName: string | null): Declaration | undefined {
    if (!qualifiedName) return undefined;
    const found = this.globals.get(`${kind} ${nameKey(...resolve(from, qualifiedName))}`);
    return (found && this.active.has(found.node) && this.redefined.get(found.node)) || found;
  }

  /** Adds all that a node says about an element's type. */
  private fill(shape: Shape, declaration: Declaration | undefined): void {
    if (!declaration || this.active.has(declaration.node)) return;
    const { node, namespace } = declaration;
    if (node.localName === 'simpleType') {
      shape.text = this.simpleType(declaration);
      return;
    }
    this.active.add(node);
    const children = xsdChildren(node);
    const typeName = node.getAttribute('type') ?? node.getAttribute('base');
    if (typeName) {
      const [typeNamespace, name] = resolve(declaration, typeName);
      if (typeNamespace !== xsdNamespace) this.fill(shape, this.lookUp('type', declaration, typeName));
      else if (name !== 'anyType') shape.text = builtInType(name);
      if (node.localName === 'restriction') shape.children.clear();
    } else if (node.localName === 'element' && !children.some((child) => child.localName?.endsWith('Type'))) {
      this.fill(shape, this.lookUp('element', declaration, node.getAttribute('substitutionGroup')));
    } else this.fill(shape, this.lookUp(node.localName ?? '', declaration, node.getAttribute('ref')));
    for (const child of children) {
      const inner = { node: child, namespace };
      if (child.localName === 'attribute') this.addAttribute(shape, inner);
      else if (child.localName === 'any') shape.skips ||= child.getAttribute('processContents') === 'skip';
      else if (child.localName !== 'element') this.fill(shape, inner);
      else {
        const target = this.lookUp('element', inner, child.getAttribute('ref'));
        const [childNamespace, name] = nameOf(target ?? inner, 'elementFormDefault');
        shape.children.set(
          childNamespace,
          (shape.children.get(childNamespace) ?? new Map()).set(name, target ?? inner),
        );
      }
    }
    this.active.delete(node);
  }

  private addAttribute(shape: Shape, use: Declaration): void {
    const declaration = this.lookUp('attribute', use, use.node.getAttribute('ref')) ?? use;
    const [namespace, name] = nameOf(declaration, 'attributeFormDefault');
    const type = this.simpleType(declaration);
    shape.attributes.set(nameKey(namespace, name), type);
    shape.defaults = shape.defaults.filter((other) => other.name !== name || other.namespace !== namespace);
    const [text] = [use, declaration].flatMap(
      ({ node }) => node.getAttribute('default') ?? node.getAttribute('fixed') ?? [],
    );
    if (text === undefined || use.node.getAttribute('use') === 'prohibited') return;
    shape.defaults.push({ namespace, name, qualifiedName: name, value: canonical(type, text) });
  }
}

const canonical = (type: SimpleType, text: string): string => type.canonical(type.normalise(text));

function resolve({ node, namespace }: Declaration, qualifiedName: string): [string, string] {
  const [name = '', prefix = ''] = qualifiedName.trim().split(':').reverse();
  // An included schema that has no namespace takes that of the one that includes it.
  const own = node.ownerDocument?.documentElement?.hasAttribute('targetNamespace') ? '' : namespace;
  return [node.lookupNamespaceURI(prefix) || own, name];
}

function nameOf({ node, namespace }: Declaration, formDefault: string): [string, string] {
  const root = node.ownerDocument?.documentElement;
  const form = node.parentNode === root ? 'qualified' : (node.getAttribute('form') ?? root?.getAttribute(formDefault));
  return [form === 'qualified' ? namespace : '', node.getAttribute('name') ?? ''];
}
