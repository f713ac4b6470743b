import { defineHandler, type Element, list, map, type ParserContext } from '../handler-api/index.js';
import { hasTiles } from '../spring/mvc.js';
import { nonEmptyReference, requiringModules } from './common/support.js';
import { annotationDriven } from './mvc/annotation-driven.js';
import { cors } from './mvc/cors.js';
import { resources } from './mvc/resources.js';
import { beanIn, dispatcherDefaults, servlet } from './mvc/shared-beans.js';
import { viewControllers } from './mvc/view-controllers.js';
import { configurers, tilesConfigurer, viewResolvers } from './mvc/views.js';

export default defineHandler({
  init: ({ spring }) => (hasTiles(spring) ? { parsers: { 'tiles-configurer': tilesConfigurer } } : {}),
  parsers: requiringModules(['spring-context', 'spring-web'], {
    'annotation-driven': annotationDriven,
    'default-servlet-handler': defaultServletHandler,
    'view-resolvers': viewResolvers,
    cors,
    interceptors,
    resources,
    ...viewControllers,
    ...configurers,
  }),
  defaults: {
    'message-converters': { 'register-defaults': 'true' },
    'resource-chain': { 'auto-registration': 'true' },
  },
});

function defaultServletHandler(element: Element, context: ParserContext): void {
  const handler = servlet('resource.DefaultServletHttpRequestHandler').copy(element, 'default-servlet-name');
  const urlMap = map([['/**', context.registry.registerGenerated(handler)]]);
  context.registry.registerGenerated(servlet('handler.SimpleUrlHandlerMapping').properties({ urlMap }));
  dispatcherDefaults(context);
}

function interceptors(element: Element, context: ParserContext): void {
  const pathMatcher = nonEmptyReference(element, 'path-matcher', context);
  for (const child of element.children('bean', 'ref', 'interceptor')) {
    const mapped = servlet('handler.MappedInterceptor').source(child).properties({ pathMatcher });
    if (child.name === 'interceptor') {
      const paths = (name: string) => list(child.children(name).map((mapping) => mapping.attribute('path')));
      mapped.args(paths('mapping'), paths('exclude-mapping'), beanIn(child, context));
    } else mapped.args(null, null, context.standard.value(child));
    context.registry.registerGenerated(mapped);
  }
}
