import {
  camelCase,
  type Element,
  type ParserContext,
  parseInteger,
  typed,
  type Value,
} from '../../handler-api/index.js';
import { checksCacheDirectives } from '../../spring/mvc.js';
import { live } from '../common/support.js';

const directives = ['must-revalidate', 'no-transform', 'cache-public', 'cache-private', 'proxy-revalidate'];

export function cacheControl(element: Element, context: ParserContext): Value {
  const on = (name: string) => element.attribute(name) === 'true';
  const seconds = (name: string) => {
    if (!element.has(name)) return undefined;
    const count = parseInteger(element.attribute(name));
    return duration(count ?? context.error(`'${name}' is not a whole number of seconds`, element));
  };
  if (checksCacheDirectives(context.spring) && on('cache-public') && on('cache-private')) {
    context.error("'cache-public' and 'cache-private' exclude each other", element);
  }
  return live('http.CacheControl', {
    ...(on('no-cache') ? { noCache: true } : on('no-store') ? { noStore: true } : { maxAge: seconds('max-age') }),
    ...Object.fromEntries(directives.map((name) => [camelCase(name), on(name)])),
    sMaxAge: seconds('s-maxage'),
    staleWhileRevalidate: seconds('stale-while-revalidate'),
    staleIfError: seconds('stale-if-error'),
  });
}

function duration(seconds: number): Value {
  const parts = { H: Math.trunc(seconds / 3600), M: Math.trunc((seconds % 3600) / 60), S: seconds % 60 };
  const text = Object.entries(parts)
    .map(([unit, count]) => (count ? count + unit : ''))
    .join('');
  return typed('java.time.Duration', `PT${text || '0S'}`);
}
