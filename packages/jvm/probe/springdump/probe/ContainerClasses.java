package springdump.probe;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.CommonAnnotationBeanPostProcessor;
import org.springframework.core.SpringVersion;

/**
 * Every servlet container supplies the common annotations, such as `@Resource`, even where the build has no jar for
 * them. AnnotationConfigUtils then registers their processor.
 */
final class ContainerClasses {
  private static final String PREFIX = "org.springframework.context.annotation.internal";
  private static final String COMMON = PREFIX + "CommonAnnotationProcessor";
  private static final String VERSION = String.valueOf(SpringVersion.getVersion());
  /** The processor that is registered just before. Spring 5.1 dropped the one for `@Required`. */
  private static final String PREVIOUS =
      PREFIX + (VERSION.matches("([34]|5\\.0)\\..*") ? "Required" : "Autowired") + "AnnotationProcessor";

  private ContainerClasses() {
  }

  static void afterRegistering(String name, BeanDefinition definition, BeanDefinitionRegistry registry) {
    if (name.equals(PREVIOUS) && !registry.containsBeanDefinition(COMMON)
        && Callers.include(AnnotationConfigUtils.class.getSimpleName(), "registerAnnotationConfigProcessors")) {
      RootBeanDefinition processor = new RootBeanDefinition(CommonAnnotationBeanPostProcessor.class);
      processor.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
      processor.setSource(definition.getSource());
      registry.registerBeanDefinition(COMMON, processor);
    }
  }
}
