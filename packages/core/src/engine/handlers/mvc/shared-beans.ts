import { type BeanBuilder, bean, type Element, type ParserContext, ref, type Value } from '../../handler-api/index.js';
import { choosesPathMatching, corsLookup, hasThemes } from '../../spring/mvc.js';
import { infrastructure, registerOnce } from '../common/support.js';

/** An infrastructure bean of a class below `org.springframework.web.servlet`. */
export const servlet = (className: string): BeanBuilder => infrastructure(`web.servlet.${className}`);

export const requestMappingName = 'org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping';

/** Registers what every dispatcher needs, unless the context has it. */
export function dispatcherDefaults(context: ParserContext): void {
  const { registry } = context;
  const add = (className: string) =>
    registerOnce(context, `org.springframework.web.servlet.${className}`, servlet(className));
  const beanNameMapping = 'handler.BeanNameUrlHandlerMapping';
  if (!registry.has(`org.springframework.web.servlet.${beanNameMapping}`)) {
    const mapping = servlet(beanNameMapping).properties({ order: 2, corsConfigurations: corsConfigurations(context) });
    if (choosesPathMatching(context.spring)) pathMatching(mapping, context);
    registry.register(`org.springframework.web.servlet.${beanNameMapping}`, mapping);
  }
  add('mvc.HttpRequestHandlerAdapter');
  add('mvc.SimpleControllerHandlerAdapter');
  const [name, className] = corsLookup(context.spring);
  registerOnce(context, name, servlet(`handler.${className}`).with({ lazyInit: true }));
  strategy('localeResolver', 'i18n.AcceptHeaderLocaleResolver', context);
  if (hasThemes(context.spring)) strategy('themeResolver', 'theme.FixedThemeResolver', context);
  strategy('viewNameTranslator', 'view.DefaultRequestToViewNameTranslator', context);
  strategy('flashMapManager', 'support.SessionFlashMapManager', context);
}

/** MvcNamespaceUtils follows aliases for these names, so one that leads nowhere does not count. */
function strategy(name: string, className: string, { registry }: ParserContext): void {
  if (!registry.has(registry.canonicalName(name))) registry.register(name, servlet(className));
}

const pathHelpers = {
  mvcUrlPathHelper: 'web.util.UrlPathHelper',
  mvcPathMatcher: 'util.AntPathMatcher',
  mvcPatternParser: 'web.util.pattern.PathPatternParser',
};

/** A reference to a well-known name, which becomes an alias of the user's bean or else gets Spring's default. */
export function pathHelper(name: keyof typeof pathHelpers, context: ParserContext, own?: string): Value {
  const { registry } = context;
  if (own !== undefined) {
    if (registry.isAlias(name)) registry.removeAlias(name);
    if (name === 'mvcPathMatcher' && choosesPathMatching(context.spring) && registry.has(name)) registry.remove(name);
    registry.alias(own, name);
  } else if (!registry.isAlias(name)) registerOnce(context, name, infrastructure(pathHelpers[name]));
  return ref(name);
}

/** Gives a handler mapping the matcher or the parser that the context has chosen so far. */
export function pathMatching(mapping: BeanBuilder, context: ParserContext): BeanBuilder {
  const { registry } = context;
  if (choosesPathMatching(context.spring)) {
    if (registry.isAlias('mvcPathMatcher'))
      return mapping.properties({ pathMatcher: ref('mvcPathMatcher'), patternParser: null });
    if (registry.isAlias('mvcPatternParser')) return mapping.ref('patternParser', 'mvcPatternParser');
  }
  return mapping.property('pathMatcher', pathHelper('mvcPathMatcher', context));
}

/** A reference to the one map of CORS configurations. `mappings` replaces its content. */
export function corsConfigurations(context: ParserContext, mappings?: Value): Value {
  const name = 'mvcCorsConfigurations';
  registerOnce(context, name, bean('java.util.LinkedHashMap').infrastructure());
  context.registry.get(name)?.arg(mappings, { index: 0 });
  return ref(name);
}

/** The content negotiation manager, if an earlier tag has chosen one. */
export function negotiationManager({ registry }: ParserContext): Value | undefined {
  const mapping = registry.get(requestMappingName);
  if (mapping) return mapping.get('contentNegotiationManager');
  return registry.has('mvcContentNegotiationManager') ? ref('mvcContentNegotiationManager') : undefined;
}

/** The `<bean>` and `<ref>` children, as values. */
export function beansIn(element: Element | undefined, context: ParserContext): Value[] {
  return element?.children('bean', 'ref').map((child) => context.standard.value(child)) ?? [];
}

/** The first `<bean>` or `<ref>` child, as a value. */
export function beanIn(element: Element, context: ParserContext): Value {
  const [first] = element.children('bean', 'ref');
  if (!first) context.error(`<${element.qualifiedName}> needs a <bean> or a <ref>`, element);
  return context.standard.value(first);
}
