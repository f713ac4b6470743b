package springdump.process;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.classreading.MetadataReader;
import springdump.launch.Settings;
import springdump.record.ClosedEnvironment;
import springdump.record.Resources;

/** Finds the components of a package among a context's classes, as AnnotationConfigWebApplicationContext does. */
public final class PackageScan extends ClassPathScanningCandidateComponentProvider {
  private static final ClassLoader LOADER = PackageScan.class.getClassLoader();

  private PackageScan(Settings job, Settings context) {
    super(false, new ClosedEnvironment(context));
    setResourceLoader(new Resources(job, context, LOADER));
  }

  /** Puts the components in place of each package, in a context and its parents. A name that has none stays. */
  public static void replacePackages(Settings job, Settings context) {
    List<String> names = context.all("class");
    if (!names.isEmpty()) {
      Set<String> classes = new LinkedHashSet<>();
      for (String name : names) {
        List<String> found = new ArrayList<>();
        if (LOADER.getResource(name.replace('.', '/') + ".class") == null) {
          for (BeanDefinition component : new PackageScan(job, context).findCandidateComponents(name)) {
            found.add(component.getBeanClassName());
          }
        }
        if (found.isEmpty() && LOADER.getResource(name.replace('.', '/') + "/") == null) {
          found.add(name);
        }
        classes.addAll(found);
      }
      if (!classes.isEmpty()) {
        names.clear();
        names.addAll(classes);
      }
    }
    if (context.parent != null) {
      replacePackages(job, context.parent);
    }
  }

  /** Conditions are left for when the class is registered, as they may look at the registry. */
  @Override
  protected boolean isCandidateComponent(MetadataReader reader) {
    return Stream.of("org.springframework.stereotype.Component", "javax.inject.Named", "jakarta.inject.Named",
        "javax.annotation.ManagedBean", "jakarta.annotation.ManagedBean")
        .anyMatch(reader.getAnnotationMetadata()::isAnnotated);
  }
}
