import {
  type Element,
  isTrue,
  list,
  map,
  object,
  type ParserContext,
  tokenize,
  type Value,
} from '../../handler-api/index.js';
import { attributeIfPresent } from '../common/support.js';
import { corsConfigurations } from './shared-beans.js';

export function cors(element: Element, context: ParserContext): void {
  const mappings = element
    .children('mapping')
    .map((child) => [child.attribute('path'), configuration(child, context)] as const);
  corsConfigurations(context, map(mappings.length > 0 ? mappings : [['/**', configuration(undefined, context)]]));
}

function configuration(element: Element | undefined, context: ParserContext): Value {
  const items = (name: string) => (element?.has(name) ? tokenize(element.attribute(name), ',') : undefined);
  const origins = (name: string) => items(name)?.map((origin) => origin.replace(/\/$/, ''));
  const patterns = origins('allowed-origin-patterns');
  const allowed = origins('allowed-origins') ?? (patterns ? undefined : ['*']);
  const exposed = items('exposed-headers');
  const credentials = element?.has('allow-credentials') ? isTrue(element.attribute('allow-credentials')) : undefined;
  if (credentials && allowed?.includes('*')) {
    context.error(
      'credentials cannot be allowed for any origin',
      element,
      "List the origins, or use 'allowed-origin-patterns'.",
    );
  }
  if (patterns?.some((pattern) => pattern.includes('\\E')))
    context.keep('an origin pattern holds a Java regular expression');
  const maxAge = attributeIfPresent(element, 'max-age') ?? '1800';
  if (!/^[+-]?\d+$/.test(maxAge) || BigInt.asIntN(64, BigInt(maxAge)) !== BigInt(maxAge)) {
    context.error(`the max-age '${maxAge}' is not a whole number`, element);
  }
  return object('org.springframework.web.cors.CorsConfiguration', {
    allowedOrigins: allowed && list(allowed),
    allowedOriginPatterns: patterns && list(patterns),
    allowedMethods: list(items('allowed-methods') ?? ['GET', 'HEAD', 'POST']),
    allowedHeaders: list(items('allowed-headers') ?? ['*']),
    exposedHeaders: exposed && list(exposed),
    allowCredentials: credentials,
    maxAge: BigInt(maxAge),
  });
}
