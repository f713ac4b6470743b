package springdump.process;

import java.io.IOException;
import org.springframework.core.io.DescriptiveResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import springdump.read.ContextReader;
import springdump.record.Run;
import springdump.reflect.Callers;

/** The resource loader of the application context, through which configuration classes read their files. */
final class ContextResources implements ResourcePatternResolver {
  private final Run run;
  private final ContextReader reader;
  private final MissingProperties missing;

  ContextResources(Run run, ContextReader reader, MissingProperties missing) {
    this.run = run;
    this.reader = reader;
    this.missing = missing;
  }

  @Override
  public Resource getResource(String location) {
    Resource resource = run.resources.getResource(location);
    boolean hidden = run.context.has("application") && run.resources.isMachineFile(resource);
    return missing.orEmpty(location, hidden ? new DescriptiveResource(location + ", outside the project,") : resource);
  }

  /** For `@ImportResource` Spring makes a reader of its own, which is not watched. It gets nothing, and ours reads. */
  @Override
  public Resource[] getResources(String location) throws IOException {
    boolean imported = Callers.include("AbstractBeanDefinitionReader", "loadBeanDefinitions")
        && Callers.include("ConfigurationClassBeanDefinitionReader", "loadBeanDefinitionsFromImportedResources");
    if (imported && !location.matches("(?i).*\\.(groovy|properties)")) {
      reader.loadLocation(location);
      return new Resource[0];
    }
    Resource[] found = run.resources.getResources(location);
    return found.length == 1 ? new Resource[] {missing.orEmpty(location, found[0])} : found;
  }

  @Override
  public ClassLoader getClassLoader() {
    return run.loader;
  }
}
