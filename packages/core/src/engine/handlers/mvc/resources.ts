import {
  array,
  type BeanBuilder,
  commaList,
  type Element,
  type Input,
  list,
  map,
  type ParserContext,
  ref,
} from '../../handler-api/index.js';
import { choosesPathMatching, resourcesNegotiateContent, webJars } from '../../spring/mvc.js';
import { hasLibrary, infrastructure, required, spring } from '../common/support.js';
import { cacheControl } from './cache-control.js';
import {
  beanIn,
  beansIn,
  corsConfigurations,
  dispatcherDefaults,
  negotiationManager,
  pathHelper,
  pathMatching,
  servlet,
} from './shared-beans.js';

const resource = (className: string): BeanBuilder => servlet(`resource.${className}`);

export function resources(element: Element, context: ParserContext): void {
  const { registry } = context;
  if (!registry.has('mvcResourceUrlProvider')) {
    const provider = resource('ResourceUrlProvider');
    const exposing = spring('web.servlet.resource.ResourceUrlProviderExposingInterceptor').args(provider);
    registry.register('mvcResourceUrlProvider', provider);
    registry.registerGenerated(servlet('handler.MappedInterceptor').args(null, exposing));
  }
  const pathMatcher = choosesPathMatching(context.spring) ? undefined : pathHelper('mvcPathMatcher', context);
  const urlPathHelper = pathHelper('mvcUrlPathHelper', context);
  const [control, chain] = [element.child('cache-control'), element.child('resource-chain')];
  const handler = resource('ResourceHttpRequestHandler').properties({
    urlPathHelper,
    locationValues: array(commaList(required(element, 'location', context))),
    cacheSeconds: element.optional('cache-period'),
    cacheControl: control && cacheControl(control, context),
    ...(chain && resourceChain(chain, context)),
    contentNegotiationManager: resourcesNegotiateContent(context.spring) ? negotiationManager(context) : undefined,
  });
  const urlMap = map([[required(element, 'mapping', context), registry.registerGenerated(handler)]]);
  const mapping = servlet('handler.SimpleUrlHandlerMapping').properties({ urlMap, pathMatcher, urlPathHelper });
  pathMatching(mapping, context).properties({
    order: element.optional('order') ?? 2 ** 31 - 2,
    corsConfigurations: corsConfigurations(context),
  });
  registry.registerGenerated(mapping);
  dispatcherDefaults(context);
}

function resourceChain(element: Element, context: ParserContext): Record<string, Input | undefined> {
  const automatic = element.attribute('auto-registration') !== 'false';
  const resolvers: Input[] = [];
  const transformers: Input[] = [];
  if (element.attribute('resource-cache') === 'true') {
    const [manager, name] = [element.optional('cache-manager'), element.optional('cache-name')];
    const cache =
      manager && name
        ? [ref(manager), name]
        : [infrastructure('cache.concurrent.ConcurrentMapCache').args('spring-resource-chain-cache')];
    resolvers.push(resource('CachingResourceResolver').args(...cache));
    transformers.push(resource('CachingResourceTransformer').args(...cache));
  }
  for (const child of element.child('resolvers')?.children() ?? []) {
    const versioned = child.name === 'version-resolver';
    resolvers.push(versioned ? versionResolver(child, context) : context.standard.value(child));
    if (versioned && automatic) transformers.push(resource('CssLinkResourceTransformer'));
  }
  const { locator, resolver } = webJars(context.spring);
  if (automatic && hasLibrary(context, locator)) resolvers.push(resource(resolver));
  if (automatic) resolvers.push(resource('PathResourceResolver'));
  transformers.push(...beansIn(element.child('transformers'), context));
  return {
    resourceResolvers: resolvers.length > 0 ? list(resolvers) : undefined,
    resourceTransformers: transformers.length > 0 ? list(transformers) : undefined,
  };
}

function versionResolver(element: Element, context: ParserContext): BeanBuilder {
  const strategies = element.children().flatMap((child) => {
    const strategy = versionStrategy(child, context);
    return commaList(child.attribute('patterns')).map((pattern) => [pattern, strategy] as const);
  });
  return resource('VersionResourceResolver').property('strategyMap', map(strategies));
}

function versionStrategy(element: Element, context: ParserContext): Input {
  if (element.name === 'content-version-strategy') return resource('ContentVersionStrategy');
  if (element.name === 'fixed-version-strategy')
    return resource('FixedVersionStrategy').args(element.attribute('version'));
  return element.name === 'version-strategy' ? beanIn(element, context) : null;
}
