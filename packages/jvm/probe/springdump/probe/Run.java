package springdump.probe;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import springdump.boot.Failure;
import springdump.boot.ProjectLoader;
import springdump.boot.Settings;

/** What the parts of one expansion share. */
final class Run {
  final Settings job;
  final Settings context;
  /** The run that this one is the parent context of, or null. */
  final Run child;
  final ClassLoader loader = Run.class.getClassLoader();
  final Ledger ledger = new Ledger();
  final InnerNames innerNames = new InnerNames();
  final Registry registry;
  final ClosedEnvironment environment;
  final Resources resources;
  final MachinePaths paths = new MachinePaths(this);
  /** The text of each XML file that was read. */
  final List<String> texts = new ArrayList<>();
  /** By place and message, since a definition may be written more than once. */
  final Map<String, Failure> warnings = new LinkedHashMap<>();
  /** The name of the bean behind each stand-in, in this context and those around it. */
  final Map<Object, String> standIns;
  private boolean foreign;

  Run(Settings job, Settings context, Run child) {
    this.job = job;
    this.child = child;
    this.context = context;
    this.standIns = child == null ? new IdentityHashMap<>() : child.standIns;
    this.environment = new ClosedEnvironment(context);
    this.resources = new Resources(job, context, loader);
    this.registry = runsProcessors() ? GuardedRegistry.create(this) : new Registry(ledger);
  }

  boolean runsProcessors() {
    return child != null || context.is("processed") || !context.all("class").isEmpty();
  }

  /** Notes that code from outside the Spring Framework is about to run. */
  void markForeign() {
    foreign = true;
    ProjectLoader.ranForeignCode = true;
  }

  boolean isForeign() {
    return foreign || ((ProjectLoader) loader).loadedCondition;
  }

  void warn(Failure warning) {
    warnings.putIfAbsent(warning.identity(), warning);
  }
}
