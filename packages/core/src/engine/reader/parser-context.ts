import { decline } from '../../util/diagnostic.js';
import type { XmlElement } from '../../xml/element.js';
import type { Element } from '../../xml/element-api.js';
import type { BeanBuilder } from '../handler-api/builder.js';
import type { ParserContext, StandardParser } from '../handler-api/types.js';
import { parseArgs, parseProperties, parseQualifiers } from './bean-children.js';
import { parseAttributes, parseBean } from './bean-element.js';
import { decorate } from './custom.js';
import { readGenerated } from './generated.js';
import { Kept } from './kept.js';
import { placeOf, reject } from './rejection.js';
import type { Scope } from './run.js';
import { parseCollection, parseHeldValue, parseMap, parseProps, parseValue } from './value-element.js';

/** What a handler gets beside its tag. */
export function createContext(tag: XmlElement, scope: Scope, containing: BeanBuilder | undefined): ParserContext {
  const { environment, trace, warn } = scope.run;
  const { spring, classpath, root, registry, hasClass, resolvePlaceholders, acceptsProfiles } = environment;
  return {
    spring,
    classpath,
    root,
    registry,
    hasClass,
    resolvePlaceholders,
    acceptsProfiles,
    containing,
    defaults: scope.defaults,
    standard: new Standard(tag, scope, containing),
    composite: (element, body) => (own(element).generated ? body() : trace.within(element, undefined, body)),
    error: (message, element = tag, remedy = undefined) => reject(element, message, remedy),
    warn: (id, message, element = tag, remedy = undefined) => warn({ id, message, ...placeOf(element), remedy }),
    decline: (reason, element = tag) => decline(reason, element.location),
    keep(reason = 'expanding it takes a classpath') {
      if (classpath) decline(reason, tag.location);
      throw new Kept(reason);
    },
  };
}

/** Handlers can only get elements from the engine. */
const own = (element: Element): XmlElement => element as XmlElement;

class Standard implements StandardParser {
  constructor(
    private readonly tag: XmlElement,
    private readonly scope: Scope,
    private readonly containing: BeanBuilder | undefined,
  ) {}

  bean(element: Element, containing?: BeanBuilder) {
    return parseBean(own(element), this.scope, containing);
  }

  decorate(...[element, holder, containing]: Parameters<StandardParser['decorate']>) {
    return decorate(own(element), holder, this.scope, containing);
  }

  attributes(element: Element, bean: BeanBuilder) {
    parseAttributes(own(element), bean, this.scope, { name: element.optional('id'), containing: this.containing });
    return bean;
  }

  properties(element: Element, bean: BeanBuilder) {
    parseProperties(own(element), bean, this.scope);
    return bean;
  }

  constructorArgs(element: Element, bean: BeanBuilder) {
    parseArgs(own(element), bean, this.scope);
    return bean;
  }

  qualifiers(element: Element, bean: BeanBuilder) {
    parseQualifiers(own(element), bean.definition);
    return bean;
  }

  value(element: Element, containing?: BeanBuilder) {
    return parseValue(own(element), this.scope, containing);
  }

  heldValue(element: Element, containing?: BeanBuilder) {
    return parseHeldValue(own(element), this.scope, containing);
  }

  list(element: Element, containing?: BeanBuilder) {
    return parseCollection('list', own(element), this.scope, containing);
  }

  set(element: Element, containing?: BeanBuilder) {
    return parseCollection('set', own(element), this.scope, containing);
  }

  map(element: Element, containing?: BeanBuilder) {
    return parseMap(own(element), this.scope, containing);
  }

  props(element: Element) {
    return parseProps(own(element), this.scope);
  }

  beans(xml: string, elements: readonly Element[] = []) {
    return readGenerated(xml, elements.map(own), { tag: this.tag, scope: this.scope, containing: this.containing });
  }
}
