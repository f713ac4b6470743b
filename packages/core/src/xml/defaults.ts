import { type XmlElement, xsiNamespace } from './element.js';
import type { Attribute, AttributeDefaults } from './element-api.js';
import type { ElementType, Grammar, Shape } from './grammar.js';
import type { SimpleType } from './simple-types.js';

/** Does to a tree what validating does in Xerces: fills in the schemas' defaults, and normalises typed values. */
export function applySchemas(root: XmlElement, grammar: Grammar): void {
  const visit = (element: XmlElement, parent: Shape | undefined): void => {
    const local = parent?.children.get(element.namespace)?.get(element.name);
    if (!local && parent?.skips) return;
    const declaration =
      statedType(element, grammar) ?? local ?? grammar.global('element', element.namespace, element.name);
    const type = declaration && grammar.typeOf(declaration);
    if (type) applyType(element, type, grammar);
    for (const node of element.content) if (typeof node !== 'string') visit(node, type?.shape);
  };
  visit(root, undefined);
}

/** Fills in the defaults that handlers state, by namespace, for elements whose schema is not at hand. */
export function applyStatedDefaults(root: XmlElement, stated: ReadonlyMap<string, AttributeDefaults>): void {
  const cache = new Map<object, Attribute[]>();
  const visit = (element: XmlElement): void => {
    const table = element.defaults.length === 0 ? stated.get(element.namespace) : undefined;
    const values = table && (table[`${element.parent?.name}/${element.name}`] ?? table[element.name]);
    if (values) {
      element.defaults =
        cache.get(values) ??
        Object.entries(values).map(([name, value]) => ({ namespace: '', name, qualifiedName: name, value }));
      cache.set(values, element.defaults as Attribute[]);
    }
    for (const node of element.content) if (typeof node !== 'string') visit(node);
  };
  if (stated.size > 0) visit(root);
}

const hasSpace = /[ \t\n\r]/;

function applyType(element: XmlElement, { shape, defaultText }: ElementType, grammar: Grammar): void {
  element.defaults = element.defaults.length === 0 ? shape.defaults : [...element.defaults, ...shape.defaults];
  if (element.written.some(({ value }) => hasSpace.test(value))) {
    element.written = element.written.map((attribute) => {
      const value = attributeType(attribute, shape, grammar)?.normalise(attribute.value) ?? attribute.value;
      return value === attribute.value ? attribute : { ...attribute, value };
    });
  }
  if ((shape.text || defaultText) && element.children().length === 0) {
    const { text } = element;
    element.content = [text === '' ? (defaultText ?? '') : (shape.text?.normalise(text) ?? text)];
  }
}

function attributeType({ namespace, name }: Attribute, shape: Shape, grammar: Grammar): SimpleType | undefined {
  if (namespace === '') return shape.attributes.get(name);
  const global = grammar.global('attribute', namespace, name);
  return global ? grammar.simpleType(global) : shape.attributes.get(`${name} ${namespace}`);
}

function statedType(element: XmlElement, grammar: Grammar): ReturnType<Grammar['global']> {
  for (const { namespace, name, value } of element.written) {
    if (name !== 'type' || namespace !== xsiNamespace) continue;
    const [type = '', prefix = ''] = value.trim().split(':').reverse();
    return grammar.global('type', element.prefixes.get(prefix) ?? '', type);
  }
  return undefined;
}
