package springdump.boot;

import java.io.File;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import springdump.launch.Failure;
import springdump.launch.Place;
import springdump.record.Resources;
import springdump.record.Run;
import springdump.reflect.Reflection;

/**
 * Decides which of the files that Boot finds for its environment are read: those on the classpath, and those in the
 * project that the application cannot start without. An optional file elsewhere differs from machine to machine.
 */
final class ConfigFiles {
  private static final String CONFIG = "org.springframework.boot.context.config.";
  /** The libraries whose imports come from a server, such as `configserver:` and `vault:`. */
  private static final Pattern REMOTE =
      Pattern.compile("(org\\.springframework|io\\.awspring|com\\.(alibaba|google|azure\\.spring))\\.cloud\\.");

  /** The file that Boot last began to read. */
  volatile String lastFile;
  private final Run run;

  ConfigFiles(Run run) {
    this.run = run;
  }

  /** Throws what Boot takes for a missing file, if the `ConfigDataResource` is not to be read. */
  void beforeLoad(Object config) {
    if (Reflection.isA(config.getClass(), CONFIG + "ConfigTreeConfigDataResource")) {
      throw skip(config, Reflection.get(config, "getPath").toString(), "It holds the files of one machine.");
    }
    if (REMOTE.matcher(config.getClass().getName()).lookingAt() && !run.context.is("network")
        && Boolean.TRUE.equals(Reflection.get(config, "isOptional"))) {
      run.warn(new Failure("network", "the optional import of " + config.getClass().getSimpleName()
          + " was not fetched, so its properties decide on no bean").remedy("Give those that do in the context's "
          + "\"properties\". To fetch them at each dump and check, set \"network\": true in the config."));
      throw notFound(config);
    }
    if (!Reflection.isA(config.getClass(), CONFIG + "StandardConfigDataResource")) {
      return;
    }
    Resource resource = (Resource) Reflection.get(config, "getResource");
    String file = Resources.fileOf(resource);
    lastFile = file;
    if (resource instanceof ClassPathResource || !new File(file).isFile() || run.resources.rootOf(file) >= 0) {
      return;
    }
    Object location = Reflection.get(Reflection.get(config, "getReference"), "getConfigDataLocation");
    boolean inProject = !run.resources.isMachineFile(resource);
    if ((Boolean) Reflection.get(location, "isOptional")) {
      throw skip(config, file, !inProject ? "Give the properties that matter in the context's \"properties\"."
          : "If it is the same on every machine, name it without \"optional:\" as spring.config.additional-location "
          + "in the context's \"properties\".");
    }
    if (!inProject) {
      throw new Failure("machine-file", "the application needs " + location + ", which is outside the project")
          .remedy("Mark the location \"optional:\", or name a file in the project in the context's \"properties\".");
    }
  }

  private RuntimeException skip(Object config, String file, String remedy) {
    if (new File(file).exists()) {
      run.warn(new Failure("machine-file", "Boot would read this, but a snapshot takes nothing from the machine")
          .at(new Place(file, 0, 0, null)).remedy(remedy));
    }
    return notFound(config);
  }

  private static RuntimeException notFound(Object config) {
    try {
      return (RuntimeException) Reflection.type(CONFIG + "ConfigDataResourceNotFoundException")
          .getConstructor(Reflection.type(CONFIG + "ConfigDataResource")).newInstance(config);
    } catch (ReflectiveOperationException error) {
      throw new IllegalStateException(error);
    }
  }
}
