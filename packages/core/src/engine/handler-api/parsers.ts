import { camelCase, commaList, hasText, trim } from '../../util/strings.js';
import type { Attribute, Element } from '../../xml/element-api.js';
import { type BeanBuilder, bean } from './builder.js';
import type { Holder, Parser, ParserContext } from './types.js';

/** How a tag's bean is named and registered. None of it applies to a nested tag, which gives an inner bean. */
export interface Registration {
  /** From the `id` attribute (the default), always generated, or generated where `id` is absent. */
  id?: 'attribute' | 'generated' | 'fallback';
  /** Chooses the name. `id` is what the option above gave, or `''`. */
  resolveId?(element: Element, id: string, bean: BeanBuilder, context: ParserContext): string;
  /** `false` keeps the `name` attribute from being read as aliases. */
  aliases?: boolean;
  /** Takes the place of registering the bean and its aliases. */
  register?(holder: Holder, context: ParserContext): void;
  /** `false` announces no component, so `postProcess` is not called. The bean is still traced to its tag. */
  events?: boolean;
  /** Runs on the registered bean before its component is announced. */
  postProcess?(holder: Holder, context: ParserContext): void;
}

/** A parser that names and registers the bean that `parse` returns, like `AbstractBeanDefinitionParser`. */
export function beanParser(parse: Parser, options: Registration = {}): Parser {
  return (element, context) => {
    const built = parse(element, context);
    if (!built || context.containing) return built;
    const given = options.id === 'generated' ? undefined : element.optional('id');
    const generates = options.id === 'generated' || options.id === 'fallback';
    const id = given ?? (generates ? context.registry.generateName(built) : '');
    const name = options.resolveId ? options.resolveId(element, id, built, context) : id;
    if (!hasText(name)) {
      context.error(`<${element.qualifiedName}> needs an id at the top level`, element, 'Add an id attribute.');
    }
    const aliases = options.aliases === false ? [] : commaList(element.attribute('name')).map(trim);
    const holder = { name, aliases, bean: built };
    if (options.register) options.register(holder, context);
    else context.registry.register(name, built, aliases);
    if (options.events !== false) options.postProcess?.(holder, context);
    return built;
  };
}

export type ClassName = string | ((element: Element, context: ParserContext) => string | undefined);

export type Fill = (bean: BeanBuilder, element: Element, context: ParserContext) => unknown;

/**
 * A parser for one bean of a class, like `AbstractSingleBeanDefinitionParser`. The bean follows `default-lazy-init`, and
 * takes the scope of the bean that contains it.
 */
export function singleBean(className: ClassName, fill?: Fill, options?: Registration): Parser {
  return beanParser((element, context) => {
    const built = bean(typeof className === 'string' ? className : className(element, context));
    built.with({ scope: context.containing?.definition.scope, lazyInit: context.defaults.lazyInit });
    fill?.(built, element, context);
    return built;
  }, options);
}

export interface SimpleOptions extends Registration {
  /** Which attributes become properties. `id` never does. */
  eligible?(attribute: Attribute): boolean;
  /** The property for an attribute's local name. The default is its camel case. */
  propertyName?(attribute: string): string;
  /** Runs after the attributes have been copied. */
  fill?: Fill;
}

/** A parser for one bean whose properties are the tag's attributes, like `AbstractSimpleBeanDefinitionParser`. */
export function simpleBean(className: ClassName, options: SimpleOptions = {}): Parser {
  const { eligible = () => true, propertyName = camelCase } = options;
  const fill: Fill = (built, element, context) => {
    for (const attribute of element.attributes) {
      if (attribute.name !== 'id' && eligible(attribute)) built.property(propertyName(attribute.name), attribute.value);
    }
    options.fill?.(built, element, context);
  };
  return singleBean(className, fill, options);
}
