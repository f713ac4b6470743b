import { before, byLine, since } from './lines.js';

export const hasTiles = before('6.2');
export const hasThemes = before('7.0');
export const hasSuffixPatterns = before('7.0');

/** Each handler mapping is told whether to use a `PathMatcher` or a `PathPatternParser`. */
export const choosesPathMatching = since('6.2');

export const resourcesNegotiateContent = before('7.0');
export const convertsXmlSources = before('6.2');
export const convertsYaml = since('6.2');
export const hasJackson3 = since('7.0');

/** Jackson's Smile and CBOR factories are inner beans, not live objects. */
export const jacksonFactoriesAreBeans = since('6.2');

/** A status code that `HttpStatus` does not list is allowed. */
export const takesAnyStatus = since('6.2');

/** `CacheControl` refuses to be both public and private. */
export const checksCacheDirectives = since('7.1');

/** The name and class of the bean that finds the CORS configuration for a request. */
export const corsLookup = byLine<[name: string, className: string]>({
  '5.3': ['mvcHandlerMappingIntrospector', 'HandlerMappingIntrospector'],
  '7.1': ['mvcPreFlightRequestHandler', 'DefaultPreFlightRequestHandler'],
});

/** The class that shows that WebJars can be located, and the resolver that uses it. */
export const webJars = byLine({
  '5.3': { locator: 'org.webjars.WebJarAssetLocator', resolver: 'WebJarsResourceResolver' },
  '7.0': { locator: 'org.webjars.WebJarVersionLocator', resolver: 'LiteWebJarsResourceResolver' },
});

const droppedStatuses = {
  305: 'USE_PROXY',
  413: 'PAYLOAD_TOO_LARGE',
  419: 'INSUFFICIENT_SPACE_ON_RESOURCE',
  420: 'METHOD_FAILURE',
  421: 'DESTINATION_LOCKED',
  422: 'UNPROCESSABLE_ENTITY',
};

/** The constants of `HttpStatus` that not every line has. */
export const changedStatuses = byLine<Record<number, string>>({
  '5.3': { ...droppedStatuses, 103: 'CHECKPOINT' },
  '6.2': { ...droppedStatuses, 103: 'EARLY_HINTS' },
  '7.0': { 103: 'EARLY_HINTS', 413: 'CONTENT_TOO_LARGE', 421: 'MISDIRECTED_REQUEST', 422: 'UNPROCESSABLE_CONTENT' },
});
