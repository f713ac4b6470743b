package springdump.boot;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.core.type.AnnotationMetadata;
import springdump.record.Origins;
import springdump.record.Run;
import springdump.reflect.Callers;
import springdump.reflect.Reflection;

/** Tells which auto-configuration, initializer or listener led to each definition. */
final class BootOrigins {
  private static final String BOOT = "org.springframework.boot.";
  private static final String APPLICATION = BOOT + "SpringApplication";

  private final Run run;
  private final Set<Object> autoConfigurations = new HashSet<>();
  /** That of the configuration class whose definitions were loaded last. */
  private String current;

  BootOrigins(Run run) {
    this.run = run;
  }

  void start() {
    run.origins.addedBy = APPLICATION;
    run.origins.onEntry = this::attribute;
  }

  void addAutoConfigurations(List<?> classNames) {
    autoConfigurations.addAll(classNames);
  }

  /** Spring is about to load the definitions of this ConfigurationClass. */
  void enter(Object configuration) {
    current = null;
    Deque<Object> importers = new ArrayDeque<>(Collections.singleton(configuration));
    Set<Object> seen = new HashSet<>(importers);
    while (current == null && !importers.isEmpty()) {
      Object importer = importers.poll();
      String name = ((AnnotationMetadata) Reflection.get(importer, "getMetadata")).getClassName();
      current = autoConfigurations.contains(name) ? name : null;
      ((Collection<?>) Reflection.get(importer, "getImportedBy")).stream().filter(seen::add).forEach(importers::add);
    }
  }

  /** Spring's own singletons hold the state of one start. Any other may hold values of the environment. */
  void trimInstances() {
    run.origins.instances.values().removeIf(entry -> entry.definition.getBeanClassName().startsWith(BOOT)
        || isSprings(entry.definition.getBeanClassName()) && isSprings(entry.addedBy));
    run.origins.instances.values().forEach(entry -> entry.definition.getConstructorArgumentValues().clear());
  }

  private static boolean isSprings(String className) {
    return className != null && className.matches("org\\.springframework\\.(?!samples\\.).*");
  }

  private void attribute(Origins.Entry entry) {
    if (Callers.include("ConfigurationClassBeanDefinitionReader", "loadBeanDefinitionsForConfigurationClass")) {
      entry.autoConfiguration = current;
    } else if (APPLICATION.equals(entry.addedBy)) {
      entry.addedBy = initializer();
    } else if (run.origins.processor != null) {
      entry.autoConfiguration = run.origins.processor.autoConfiguration;
    }
  }

  private static String initializer() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      String owner = frame.getClassName();
      if (owner.equals(APPLICATION)) {
        break;
      }
      if (!owner.matches("(springdump|java|jdk|sun|org\\.springframework\\.(beans|context))\\..*")) {
        return owner.endsWith(".BeanDefinitionLoader") ? APPLICATION : owner;
      }
    }
    return APPLICATION;
  }
}
