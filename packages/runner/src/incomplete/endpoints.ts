import type { Gap } from '../discovery/gap.js';
import type { Evidence } from './evidence.js';

const annotations = 'org.springframework.integration.annotation.';
const endpointAnnotations = new Set(
  ['ServiceActivator', 'Transformer', 'Filter', 'Router', 'Splitter', 'Aggregator', 'InboundChannelAdapter'].map(
    (name) => annotations + name,
  ),
);

/** MessagingAnnotationPostProcessor registers the endpoint of an annotated method only as it creates the method's bean. */
export function endpointGaps({ project, models, types }: Evidence): Gap[] {
  if (!project.classpath?.hasClass(`${annotations}ServiceActivator`)) return [];
  return [...models].flatMap(([context, { beans }]) => {
    if (!beans.some(({ definition }) => /\.MessagingAnnotation\w*PostProcessor$/.test(definition.class ?? '')))
      return [];
    return beans.flatMap(({ name, definition, origin }): Gap[] => {
      const type = definition.traits?.['factory-method-returns'] ?? definition.class;
      if (!type || definition.abstract) return [];
      const methods = types
        .filesOf(type)
        .flatMap((file) => file.methods)
        .filter((method) => {
          const carried = types.withMeta(method.annotations).map((one) => one.type);
          // The endpoint of a @Bean method is registered with the definitions.
          return carried.some((one) => endpointAnnotations.has(one)) && !carried.some((one) => one.endsWith('.Bean'));
        });
      if (methods.length === 0) return [];
      const listed = methods
        .map((method) => `${method.name}()`)
        .sort()
        .join(', ');
      return [
        {
          cause: `endpoint:${type}`,
          message: `Spring Integration adds the endpoints of ${listed} only as it creates ${name}, so ${context.name} lacks them`,
          location: origin.location,
          remedy: 'To have them checked, declare them in XML or on @Bean methods.',
        },
      ];
    });
  });
}
