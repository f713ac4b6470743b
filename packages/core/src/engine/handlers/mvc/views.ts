import {
  array,
  type Element,
  type Fill,
  list,
  type Parser,
  type ParserContext,
  singleBean,
  typed,
  type Value,
} from '../../handler-api/index.js';
import { hasTiles } from '../../spring/mvc.js';
import { attributeIfPresent } from '../common/support.js';
import { beansIn, negotiationManager, servlet } from './shared-beans.js';

/** The class of each resolver, and the properties that it starts with. */
const urlResolvers: Record<string, [string, Record<string, string>?]> = {
  jsp: ['InternalResourceViewResolver', { prefix: '/WEB-INF/', suffix: '.jsp' }],
  tiles: ['tiles3.TilesViewResolver'],
  freemarker: ['freemarker.FreeMarkerViewResolver', { suffix: '.ftl' }],
  groovy: ['groovy.GroovyMarkupViewResolver', { suffix: '.tpl' }],
  'script-template': ['script.ScriptTemplateViewResolver'],
};

export function viewResolvers(element: Element, context: ParserContext): void {
  const resolvers = element.children(...Object.keys(urlResolvers), 'bean-name', 'bean', 'ref').map((child) => {
    if (child.name === 'bean-name') return servlet('view.BeanNameViewResolver');
    if (child.name === 'tiles' && !hasTiles(context.spring))
      context.error(`Spring ${context.spring} has no Tiles support`, child);
    const [className, properties = {}] = urlResolvers[child.name] ?? [];
    if (!className) return context.standard.value(child);
    return servlet(`view.${className}`)
      .properties(properties)
      .copyPresent(child, 'prefix', 'suffix', { 'cache-views': 'cache' }, 'view-class', 'view-names');
  });
  const [negotiation, second] = element.children('content-negotiation');
  if (second) context.error(`<${second.qualifiedName}> may be there only once`, second);
  const composite = servlet('view.ViewResolverComposite');
  if (negotiation) {
    const views = negotiation.child('default-views');
    const negotiating = servlet('view.ContentNegotiatingViewResolver').properties({
      defaultViews: views && list(beansIn(views, context)),
      useNotAcceptableStatusCode: attributeIfPresent(negotiation, 'use-not-acceptable'),
      contentNegotiationManager: negotiationManager(context),
      viewResolvers: list(resolvers),
    });
    composite.properties({ order: -(2 ** 31), viewResolvers: list([negotiating]) });
  } else composite.property('viewResolvers', list(resolvers));
  context.registry.register('mvcViewResolver', composite.copyPresent(element, 'order'));
}

export const configurers = {
  'freemarker-configurer': configurer('FreeMarker', 'freemarker', (built, element) =>
    built.property('templateLoaderPaths', locations(element, 'template-loader-path')),
  ),
  'groovy-configurer': configurer('GroovyMarkup', 'groovy', (built, element) =>
    built.copyPresent(element, 'auto-indent', 'cache-templates', 'resource-loader-path'),
  ),
  'script-template-configurer': configurer('ScriptTemplate', 'script', (built, element, context) =>
    built
      .properties({ scripts: locations(element, 'script'), engineName: element.attribute('engine-name') })
      .copyPresent(element, 'render-object', 'render-function', 'content-type')
      .property('charset', element.has('charset') ? charset(element.attribute('charset'), context) : undefined)
      .copyPresent(element, 'resource-loader-path', 'shared-engine'),
  ),
};

export const tilesConfigurer = configurer('Tiles', 'tiles3', (built, element) =>
  built
    .property('definitions', locations(element, 'definitions'))
    .copyPresent(element, 'check-refresh', 'validate-definitions', {
      'definitions-factory': 'definitionsFactoryClass',
      'preparer-factory': 'preparerFactoryClass',
    }),
);

function configurer(name: string, folder: string, fill: Fill): Parser {
  const className = `org.springframework.web.servlet.view.${folder}.${name}Configurer`;
  return singleBean(className, fill, { resolveId: () => `mvc${name}Configurer` });
}

function locations(element: Element, name: string): Value | undefined {
  const paths = element.children(name).map((child) => child.attribute('location'));
  return paths.length > 0 ? array(paths) : undefined;
}

/** The character sets that every JVM has, with their commonest aliases. */
const charsets = [
  ['UTF-8', 'UTF8'],
  ['ISO-8859-1', 'LATIN1'],
  ['US-ASCII', 'ASCII'],
  ['UTF-16'],
  ['UTF-16BE'],
  ['UTF-16LE'],
];

function charset(name: string, context: ParserContext): Value {
  const canonical = charsets.find((names) =>
    names.includes(name.replace(/[a-z]/g, (letter) => letter.toUpperCase())),
  )?.[0];
  return typed('java.nio.charset.Charset', canonical ?? context.keep(`only a JVM knows the character set '${name}'`));
}
