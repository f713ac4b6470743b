import {
  type BeanBuilder,
  commaList,
  defineHandler,
  type Element,
  hasText,
  isTrue,
  list,
  map,
  type ParserContext,
  ref,
  set,
  singleBean,
  trim,
  type Value,
} from '../handler-api/index.js';
import { autoProxy } from './aop/auto-proxy.js';
import {
  hasLibrary,
  infrastructure,
  live,
  nonEmptyAttribute,
  requiringModules,
  spring,
  wovenAspect,
} from './common/support.js';

const interceptors = 'org.springframework.cache.interceptor';
const internal = 'org.springframework.cache.config.internal';
const jcacheSource = 'cache.jcache.interceptor.DefaultJCacheOperationSource';

/** In the order in which Spring reads them: the class of each operation and the fields that only it has. */
const operations: Record<string, [string, (element: Element) => Record<string, string | boolean>]> = {
  cacheable: ['Cacheable', (element) => ({ unless: setting(element, 'unless'), sync: flag(element, 'sync') })],
  'cache-evict': [
    'CacheEvict',
    (element) => ({ cacheWide: flag(element, 'all-entries'), beforeInvocation: flag(element, 'before-invocation') }),
  ],
  'cache-put': ['CachePut', (element) => ({ unless: setting(element, 'unless') })],
};

export default defineHandler({
  parsers: requiringModules(['spring-aop'], {
    'annotation-driven'(element, context) {
      const jcache =
        hasLibrary(context, 'javax.cache.Cache') && hasLibrary(context, `org.springframework.${jcacheSource}`);
      (element.attribute('mode') === 'aspectj' ? aspects : advisors)(element, context, jcache);
    },
    advice: singleBean(`${interceptors}.CacheInterceptor`, (advice, element, context) => {
      const sources = element.children('caching').map((caching) => operationSource(caching, context));
      advice.properties({
        cacheManager: cacheManager(element, context),
        keyGenerator: bound(element, 'key-generator'),
        cacheOperationSources:
          sources.length > 0 ? list(sources) : spring('cache.annotation.AnnotationCacheOperationSource'),
      });
    }),
  }),
  defaults: {
    advice: { 'cache-manager': 'cacheManager' },
    'annotation-driven': { 'cache-manager': 'cacheManager', mode: 'proxy', 'proxy-target-class': 'false' },
    cacheable: { sync: 'false' },
  },
});

function advisors(element: Element, context: ParserContext, jcache: boolean): void {
  const { registry } = context;
  const errorHandler = bound(element, 'error-handler');
  const advisor = (name: string, className: string, cacheOperationSource: Value, interceptor: BeanBuilder) => {
    const adviceBeanName = registry.registerGenerated(interceptor);
    const built = infrastructure(className).properties({ cacheOperationSource, adviceBeanName });
    registry.register(name, built.copyPresent(element, 'order'));
  };
  autoProxy('infrastructure', element, context);
  if (!registry.has(`${internal}CacheAdvisor`)) {
    const source = ref(registry.registerGenerated(infrastructure('cache.annotation.AnnotationCacheOperationSource')));
    const interceptor = infrastructure('cache.interceptor.CacheInterceptor')
      .properties(resolution(element, context))
      .properties({ errorHandler, keyGenerator: bound(element, 'key-generator'), cacheOperationSources: source });
    advisor(`${internal}CacheAdvisor`, 'cache.interceptor.BeanFactoryCacheOperationSourceAdvisor', source, interceptor);
  }
  if (jcache && !registry.has(`${internal}JCacheAdvisor`)) {
    const source = registerJcacheSource(element, context);
    const interceptor = infrastructure('cache.jcache.interceptor.JCacheInterceptor');
    interceptor.properties({ cacheOperationSource: source, errorHandler });
    advisor(
      `${internal}JCacheAdvisor`,
      'cache.jcache.interceptor.BeanFactoryJCacheOperationSourceAdvisor',
      source,
      interceptor,
    );
  }
}

function aspects(element: Element, context: ParserContext, jcache: boolean): void {
  const { registry } = context;
  if (!registry.has(`${internal}CacheAspect`)) {
    const aspect = wovenAspect('cache.aspectj.AnnotationCacheAspect').properties(resolution(element, context));
    registry.register(`${internal}CacheAspect`, aspect.property('keyGenerator', bound(element, 'key-generator')));
  }
  if (jcache && !registry.has(`${internal}JCacheAspect`)) {
    const cacheOperationSource = registerJcacheSource(element, context);
    registry.register(
      `${internal}JCacheAspect`,
      wovenAspect('cache.aspectj.JCacheCacheAspect').properties({ cacheOperationSource }),
    );
  }
}

function registerJcacheSource(element: Element, context: ParserContext): Value {
  const source = infrastructure(jcacheSource).properties({
    cacheResolver: bound(element, 'cache-resolver'),
    cacheManager: cacheManager(element, context),
    keyGenerator: bound(element, 'key-generator'),
  });
  return ref(context.registry.registerGenerated(source));
}

function resolution(element: Element, context: ParserContext): Record<string, Value> {
  const cacheResolver = bound(element, 'cache-resolver');
  return cacheResolver ? { cacheResolver } : { cacheManager: cacheManager(element, context) };
}

function cacheManager(element: Element, context: ParserContext): Value {
  return ref(nonEmptyAttribute(element, 'cache-manager', context) ?? 'cacheManager');
}

function bound(element: Element, name: string): Value | undefined {
  return element.optional(name) === undefined ? undefined : ref(trim(element.attribute(name)));
}

function operationSource(caching: Element, context: ParserContext): BeanBuilder {
  const byMethod = new Map<string, Value[]>();
  for (const [tag, [className, ownFields]] of Object.entries(operations)) {
    for (const element of caching.children(tag)) {
      const inherited = (name: string) => setting(element, name) || caching.attribute(name);
      const names = commaList(setting(element, 'cache') || setting(caching, 'cache'));
      const method = inherited('method');
      const [key, keyGenerator] = [inherited('key'), inherited('key-generator')];
      const refuse = (problem: string) => context.error(`<${element.qualifiedName}> ${problem}`, element);
      if (!hasText(method)) refuse('names no method');
      if (names.length === 0) refuse('names no cache');
      if (!names.every(hasText)) refuse('has an empty cache name');
      if (hasText(key) && hasText(keyGenerator)) refuse("has both 'key' and 'key-generator'");
      const operation = live(`cache.interceptor.${className}Operation`, {
        name: '',
        cacheResolver: '',
        cacheNames: set(names),
        key,
        keyGenerator,
        cacheManager: inherited('cache-manager'),
        condition: inherited('condition'),
        ...ownFields(element),
      });
      byMethod.set(method, [...(byMethod.get(method) ?? []), operation]);
    }
  }
  const nameMap = map([...byMethod].map(([method, items]) => [method, list(items)]));
  return spring('cache.interceptor.NameMatchCacheOperationSource').properties({ nameMap });
}

function setting(element: Element, name: string): string {
  return trim(element.optional(name) ?? '');
}

function flag(element: Element, name: string): boolean {
  return isTrue(setting(element, name));
}
