import {
  type BeanBuilder,
  beanParser,
  defineHandler,
  type Element,
  list,
  type ParserContext,
} from '../handler-api/index.js';
import { emptyPopulatorIsNull } from '../spring/jdbc.js';
import { required, requiringModules, spring } from './common/support.js';

export default defineHandler({
  parsers: requiringModules(['spring-context'], {
    'embedded-database': beanParser(
      (element, context) => {
        const database = spring('jdbc.datasource.embedded.EmbeddedDatabaseFactoryBean')
          .copy(element, { 'generate-name': 'generateUniqueDatabaseName' })
          .property('databaseName', element.optional('database-name') ?? element.optional('id'))
          .copy(element, { type: 'databaseType' });
        return withScripts(database, element, context);
      },
      { id: 'fallback' },
    ),
    'initialize-database': beanParser(
      (element, context) => {
        const initializer = spring('jdbc.datasource.init.DataSourceInitializer')
          .ref('dataSource', required(element, 'data-source', context))
          .property('enabled', element.attribute('enabled'));
        return withScripts(initializer, element, context);
      },
      { id: 'generated' },
    ),
  }),
  defaults: {
    'embedded-database': { 'database-name': '', 'generate-name': 'false', type: 'HSQL' },
    'initialize-database': { 'data-source': 'dataSource', enabled: 'true', 'ignore-failures': 'NONE' },
  },
});

function withScripts(built: BeanBuilder, element: Element, context: ParserContext): BeanBuilder {
  const scripts = element.children('script');
  if (scripts.length === 0) return built;
  const populators = (execution: string) => {
    const chosen = scripts.filter((script) => (script.optional('execution') ?? 'INIT') === execution);
    if (chosen.length === 0 && emptyPopulatorIsNull(context.spring)) return null;
    const items = list(chosen.map((script) => populator(script, element)));
    return spring('jdbc.datasource.init.CompositeDatabasePopulator').property('populators', items);
  };
  return built.properties({ databasePopulator: populators('INIT'), databaseCleaner: populators('DESTROY') });
}

function populator(script: Element, parent: Element): BeanBuilder {
  return spring('jdbc.datasource.init.ResourceDatabasePopulator').properties({
    ignoreFailedDrops: parent.attribute('ignore-failures') === 'DROPS',
    continueOnError: parent.attribute('ignore-failures') === 'ALL',
    scripts: spring('jdbc.config.SortedResourcesFactoryBean').args(script.attribute('location')),
    sqlScriptEncoding: script.attribute('encoding') || undefined,
    separator: script.attribute('separator') || parent.attribute('separator') || undefined,
  });
}
