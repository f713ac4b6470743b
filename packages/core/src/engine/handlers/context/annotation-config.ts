import type { ParserContext } from '../../handler-api/index.js';
import { commonAnnotations, entityManagerFactory } from '../../spring/context.js';
import { infrastructure, registerOnce } from '../common/support.js';

const persistence = 'orm.jpa.support.PersistenceAnnotationBeanPostProcessor';

/** Registers the annotation post-processors that the context does not have yet. */
export function annotationConfig(context: ParserContext): void {
  const add = (name: string, className: string): void =>
    registerOnce(context, `org.springframework.context.${name}`, infrastructure(className));
  add('annotation.internalConfigurationAnnotationProcessor', 'context.annotation.ConfigurationClassPostProcessor');
  add(
    'annotation.internalAutowiredAnnotationProcessor',
    'beans.factory.annotation.AutowiredAnnotationBeanPostProcessor',
  );
  if (commonAnnotations(context.spring).some((name) => context.hasClass(name))) {
    add('annotation.internalCommonAnnotationProcessor', 'context.annotation.CommonAnnotationBeanPostProcessor');
  }
  if (
    context.hasClass(entityManagerFactory(context.spring)) &&
    context.hasClass(`org.springframework.${persistence}`)
  ) {
    add('annotation.internalPersistenceAnnotationProcessor', persistence);
  }
  add('event.internalEventListenerProcessor', 'context.event.EventListenerMethodProcessor');
  add('event.internalEventListenerFactory', 'context.event.DefaultEventListenerFactory');
}
