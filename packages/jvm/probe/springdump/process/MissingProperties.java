package springdump.process;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderSupport;
import springdump.launch.Failure;
import springdump.record.Origins;
import springdump.record.Run;
import springdump.reflect.Callers;
import springdump.reflect.Reflection;

/** Where placeholders are kept, a properties file that only the server has is read as empty, with a warning. */
final class MissingProperties {
  private final Run run;
  private final boolean tolerated;

  MissingProperties(Run run) {
    this.run = run;
    this.tolerated = !run.context.is("resolvePlaceholders");
  }

  /** For a configurer or a `util:properties` that is about to be initialised. */
  void tolerate(String name, Object bean) {
    if (!tolerated || !(bean instanceof PropertiesLoaderSupport)
        || (Boolean) Reflection.field(bean, PropertiesLoaderSupport.class, "ignoreResourceNotFound")) {
      return;
    }
    Resource[] locations = (Resource[]) Reflection.field(bean, PropertiesLoaderSupport.class, "locations");
    for (Resource location : locations == null ? new Resource[0] : locations) {
      if (!location.exists()) {
        ((PropertiesLoaderSupport) bean).setIgnoreResourceNotFound(true);
        Origins.Entry entry = run.origins.entries.get(name);
        run.warn(warning(location).at(entry == null ? null : entry.place()));
      }
    }
  }

  /** For a resource that may be that of a `@PropertySource`. */
  Resource orEmpty(String location, Resource resource) {
    if (!tolerated || location.endsWith(".class") || !Callers.include("*", "processPropertySource")
        || resource.exists()) {
      return resource;
    }
    if (!isOptional(location)) {
      run.warn(warning(resource));
    }
    return new ByteArrayResource(new byte[0], location);
  }

  private boolean isOptional(String location) {
    for (String name : run.registry.getBeanDefinitionNames()) {
      String className = run.registry.getBeanDefinition(name).getBeanClassName();
      Class<?> type = className == null ? null : Reflection.type(className);
      for (Annotation source : type == null ? new Annotation[0] : type.getAnnotationsByType(PropertySource.class)) {
        if (Boolean.TRUE.equals(Reflection.get(source, "ignoreResourceNotFound"))
            && Arrays.stream(((PropertySource) source).value()).map(run.environment::resolvePlaceholders)
                .anyMatch(location::equals)) {
          return true;
        }
      }
    }
    return false;
  }

  private Failure warning(Resource resource) {
    return new Failure("missing-file", run.paths.hideIn(resource.getDescription()) + " does not exist")
        .note("post-processors and conditions run without its properties")
        .remedy("If they need one of them, give it in the context's \"properties\".");
  }
}
