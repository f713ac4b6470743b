import {
  array,
  camelCase,
  commaList,
  defineHandler,
  isTrue,
  type Parser,
  simpleBean,
  singleBean,
} from '../handler-api/index.js';

const config = 'org.springframework.beans.factory.config';

export default defineHandler({
  parsers: {
    constant: simpleBean(`${config}.FieldRetrievingFactoryBean`, {
      resolveId: (element, id) => id || element.attribute('static-field'),
    }),
    'property-path': singleBean(
      `${config}.PropertyPathFactoryBean`,
      (bean, element, context) => {
        const path = element.attribute('path');
        const dot = path.indexOf('.');
        if (dot < 0) context.error(`the path '${path}' is not of the form beanName.propertyName`);
        bean.properties({ targetBeanName: path.slice(0, dot), propertyPath: path.slice(dot + 1) });
      },
      { resolveId: (element, id) => id || element.attribute('path') },
    ),
    list: collection('list', 'List'),
    set: collection('set', 'Set'),
    map: collection('map', 'Map'),
    properties: singleBean(`${config}.PropertiesFactoryBean`, (bean, element, context) => {
      bean.property('properties', context.standard.props(element));
      const location = element.attribute('location');
      if (location) {
        bean.property('locations', array(commaList(context.resolvePlaceholders(location))));
      }
      for (const flag of ['ignore-resource-not-found', 'local-override']) {
        bean.property(camelCase(flag), isTrue(element.attribute(flag)));
      }
      bean.with({ scope: element.attribute('scope') || undefined });
    }),
  },
  defaults: { properties: { 'ignore-resource-not-found': 'false', 'local-override': 'false' } },
});

function collection(kind: 'list' | 'set' | 'map', type: string): Parser {
  return singleBean(`${config}.${type}FactoryBean`, (bean, element, context) =>
    bean
      .property(`source${type}`, context.standard[kind](element, bean))
      .copy(element, { [`${kind}-class`]: `target${type}Class` })
      .with({ scope: element.attribute('scope') || undefined }),
  );
}
