import {
  type BeanBuilder,
  classesOf,
  type Element,
  isTrue,
  list,
  type ParserContext,
  ref,
  type Value,
} from '../../handler-api/index.js';
import { enterprise } from '../../spring/enterprise.js';
import { choosesPathMatching, hasSuffixPatterns } from '../../spring/mvc.js';
import {
  hasLibrary,
  infrastructure,
  nonEmptyAttribute,
  nonEmptyReference,
  required,
  spring,
} from '../common/support.js';
import { defaultConverters, defaultMediaTypes, hasJackson } from './converters.js';
import {
  beansIn,
  corsConfigurations,
  dispatcherDefaults,
  pathHelper,
  requestMappingName,
  servlet,
} from './shared-beans.js';

const annotation = 'mvc.method.annotation';

export function annotationDriven(element: Element, context: ParserContext): void {
  const { registry } = context;
  const generated = (built: BeanBuilder) => ref(registry.registerGenerated(built));
  const contentNegotiationManager =
    nonEmptyReference(element, 'content-negotiation-manager', context) ?? defaultNegotiation(context);
  const mapping = servlet(`${annotation}.RequestMappingHandlerMapping`).properties({
    order: 0,
    contentNegotiationManager,
    removeSemicolonContent: element.has('enable-matrix-variables')
      ? !flag(element, 'enable-matrix-variables')
      : undefined,
  });
  matchPaths(mapping, element.child('path-matching'), context);
  registry.register(requestMappingName, mapping);
  mapping.property('corsConfigurations', corsConfigurations(context));

  const conversionService =
    nonEmptyReference(element, 'conversion-service', context) ??
    generated(infrastructure('format.support.FormattingConversionServiceFactoryBean'));
  const validates = hasLibrary(context, `${enterprise(context.spring)}.validation.Validator`);
  const webBindingInitializer = infrastructure('web.bind.support.ConfigurableWebBindingInitializer').properties({
    conversionService,
    validator:
      nonEmptyReference(element, 'validator', context) ??
      (validates ? generated(infrastructure('validation.beanvalidation.OptionalValidatorFactoryBean')) : null),
    messageCodesResolver: nonEmptyReference(element, 'message-codes-resolver', context) ?? null,
  });

  const converters = element.child('message-converters');
  const addsDefaults = !converters || flag(converters, 'register-defaults');
  const messageConverters = list([
    ...beansIn(converters, context),
    ...(addsDefaults ? defaultConverters(context) : []),
  ]);
  const [resolvers, handlers] = [element.child('argument-resolvers'), element.child('return-value-handlers')];
  const custom = {
    customArgumentResolvers: resolvers && list(argumentResolvers(resolvers, context)),
    customReturnValueHandlers: handlers && list(beansIn(handlers, context)),
  };
  const jsonView = (kind: string) =>
    hasJackson(context) ? spring(`web.servlet.${annotation}.JsonView${kind}BodyAdvice`) : undefined;
  const async = element.child('async-support');
  const handlerAdapter = servlet(`${annotation}.RequestMappingHandlerAdapter`).properties({
    contentNegotiationManager,
    webBindingInitializer,
    messageConverters,
    requestBodyAdvice: jsonView('Request'),
    responseBodyAdvice: jsonView('Response'),
    ignoreDefaultModelOnRedirect: flag(element, 'ignore-default-model-on-redirect'),
    ...custom,
    asyncRequestTimeout: async?.attribute('default-timeout'),
    taskExecutor: nonEmptyReference(async, 'task-executor', context),
    callableInterceptors: list(beansIn(async?.child('callable-interceptors'), context)),
    deferredResultInterceptors: list(beansIn(async?.child('deferred-result-interceptors'), context)),
  });
  registry.register(`org.springframework.web.servlet.${annotation}.RequestMappingHandlerAdapter`, handlerAdapter);

  const contributor = spring(
    'web.servlet.config.AnnotationDrivenBeanDefinitionParser$CompositeUriComponentsContributorFactoryBean',
  );
  registry.register('mvcUriComponentsContributor', contributor.properties({ handlerAdapter, conversionService }));
  const exposing = spring('web.servlet.handler.ConversionServiceExposingInterceptor').args(conversionService);
  generated(servlet('handler.MappedInterceptor').args(null, exposing));
  generated(
    servlet(`${annotation}.ExceptionHandlerExceptionResolver`)
      .properties({ contentNegotiationManager, messageConverters, order: 0, responseBodyAdvice: jsonView('Response') })
      .properties(custom),
  );
  generated(servlet('mvc.annotation.ResponseStatusExceptionResolver').property('order', 1));
  generated(servlet('mvc.support.DefaultHandlerExceptionResolver').property('order', 2));
  dispatcherDefaults(context);
}

function flag(element: Element, name: string): boolean | undefined {
  return element.has(name) ? isTrue(element.attribute(name)) : undefined;
}

function defaultNegotiation(context: ParserContext): Value {
  const manager = infrastructure('web.accept.ContentNegotiationManagerFactoryBean');
  context.registry.register('mvcContentNegotiationManager', manager.property('mediaTypes', defaultMediaTypes(context)));
  return ref('mvcContentNegotiationManager');
}

function matchPaths(mapping: BeanBuilder, element: Element | undefined, context: ParserContext): void {
  const chooses = choosesPathMatching(context.spring);
  if (!element) {
    if (chooses) mapping.property('pathMatcher', pathHelper('mvcPathMatcher', context));
    return;
  }
  const legacy = (name: string) => (hasSuffixPatterns(context.spring) ? flag(element, name) : undefined);
  const [suffixes, slash, registered] = ['suffix-pattern', 'trailing-slash', 'registered-suffixes-only'].map(legacy);
  const [helper, matcher] = ['path-helper', 'path-matcher'].map((name) => nonEmptyAttribute(element, name, context));
  if (chooses) mapping.property('useTrailingSlashMatch', slash);
  mapping.properties({
    useSuffixPatternMatch: suffixes,
    useTrailingSlashMatch: slash,
    useRegisteredSuffixPatternMatch: registered,
    urlPathHelper: pathHelper('mvcUrlPathHelper', context, helper),
  });
  if (!chooses || suffixes || registered || helper || matcher) {
    mapping.property('pathMatcher', pathHelper('mvcPathMatcher', context, matcher));
    if (chooses) mapping.property('patternParser', null);
  } else if (element.has('pattern-parser')) {
    mapping.property(
      'patternParser',
      pathHelper('mvcPatternParser', context, required(element, 'pattern-parser', context)),
    );
  }
}

/** Spring loads each bean's class, and wraps one that implements the older `WebArgumentResolver` in an adapter. */
function argumentResolvers(element: Element, context: ParserContext): Value[] {
  return beansIn(element, context).map((value) => {
    if (value.kind !== 'bean') return value;
    const className = value.definition.class ?? context.error('an argument resolver needs a class', element);
    const classes = context.classpath && classesOf(context.classpath);
    if (!classes) {
      context.warn(
        'unknown-class',
        `without a classpath, ${className} is taken not to be a WebArgumentResolver`,
        element,
      );
    } else if (classes.isAbsent(className)) {
      const problem = `Spring loads the argument resolver ${className}, which is not on the classpath`;
      context.error(problem, element, 'Compile the project first, or mend the class name.');
    } else if (!classes.isLoadable(className)) {
      context.decline(`whether the argument resolver ${className} loads needs code to run`, element);
    }
    if (!classes?.ancestry(className).has('org.springframework.web.bind.support.WebArgumentResolver')) return value;
    const { definition } = spring(`web.servlet.${annotation}.ServletWebArgumentResolverAdapter`).args(value);
    return { kind: 'bean', name: `${value.name}Adapter`, definition };
  });
}
