package springdump.record;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.core.env.ConfigurableEnvironment;
import springdump.launch.Failure;
import springdump.launch.ProjectLoader;
import springdump.launch.Settings;

/** What the parts of one expansion share. */
public final class Run {
  public final Settings job;
  public final Settings context;
  /** The run that this one is the parent context of, or null. */
  public final Run child;
  public final ClassLoader loader = Run.class.getClassLoader();
  public final Origins origins = new Origins();
  public final InnerNames innerNames = new InnerNames();
  public final Registry registry;
  /** Spring Boot brings its own. */
  public ConfigurableEnvironment environment;
  public final Resources resources;
  public final MachinePaths paths = new MachinePaths(this);
  /** The text of each XML file that was read. */
  public final List<String> texts = new ArrayList<>();
  /** By place and message, since a definition may be written more than once. */
  public final Map<String, Failure> warnings = new LinkedHashMap<>();
  /** The name of the bean behind each stand-in, in this context and those around it. */
  public final Map<Object, String> standIns;
  /** The placeholder to write for each secret value that a definition may have been given. */
  public final Map<String, String> secrets = new LinkedHashMap<>();
  private boolean customCode;

  public Run(Settings job, Settings context, Run child, Function<Run, Registry> newRegistry) {
    this.job = job;
    this.child = child;
    this.context = context;
    this.standIns = child == null ? new IdentityHashMap<>() : child.standIns;
    this.environment = new ClosedEnvironment(context);
    this.resources = new Resources(job, context, loader);
    this.registry = newRegistry.apply(this);
  }

  /** Notes that code from outside the Spring Framework is about to run. */
  public void noteCustomCode() {
    customCode = true;
    ProjectLoader.ranCustomCode = true;
  }

  public boolean ranCustomCode() {
    return customCode || ((ProjectLoader) loader).loadedCondition;
  }

  public void warn(Failure warning) {
    warnings.putIfAbsent(warning.identity(), warning);
  }
}
