import type { NamespaceHandler } from './types.js';

/** Gives a handler its types in JavaScript and TypeScript alike. */
export function defineHandler(handler: NamespaceHandler): NamespaceHandler {
  return handler;
}

export type { Classpath, Resource } from '../../classpath/types.js';
export type { Definition, Value } from '../../model/definition.js';
export {
  camelCase,
  commaList,
  decapitalize,
  hasText,
  isTrue,
  parseInteger,
  simpleMatch,
  strip,
  tokenize,
  trim,
} from '../../util/strings.js';
export type { Attribute, AttributeDefaults, Element } from '../../xml/element-api.js';
export { type Classes, classesOf } from '../scan/classes.js';
export type { SpringLine } from '../spring/lines.js';
export { type AttributeTable, BeanBuilder, bean } from './builder.js';
export {
  beanParser,
  type ClassName,
  type Fill,
  type Registration,
  type SimpleOptions,
  simpleBean,
  singleBean,
} from './parsers.js';
export type {
  BeanDecorator,
  DocumentDefaults,
  Environment,
  HandlerTables,
  Holder,
  NamespaceHandler,
  Parser,
  ParserContext,
  Registry,
  StandardParser,
} from './types.js';
export { array, type Input, idref, list, map, object, props, ref, set, toValue, typed } from './values.js';
