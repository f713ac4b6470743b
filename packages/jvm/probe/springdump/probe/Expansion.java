package springdump.probe;

import springdump.boot.Expander;
import springdump.boot.Failure;
import springdump.boot.Settings;
import springdump.boot.Step;

/** Expands one context, once, or runs the initializers that set up the contexts. */
public final class Expansion implements Expander {
  @Override
  public Result expand(Settings job, Settings context) {
    if (!context.all("initializer").isEmpty()) {
      return runInitializers(context);
    }
    Run run = new Run(job, context, null);
    Step step = Step.enter("the expansion", null, null);
    try {
      if (run.runsProcessors()) {
        PackageScan.replacePackages(job, context);
        new Processing(run).process();
      } else {
        new ContextReader(run).loadRoots();
      }
      return new Result(new ModelWriter(run).write(), true, run.isForeign());
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      return new Result(((Failure) step.fail(thrown)).toOutcome(), false, run.isForeign());
    }
  }

  private static Result runInitializers(Settings request) {
    Step step = Step.enter("the start of the web application", null, null);
    try {
      return new Result(new Startup(request).run(), true, false);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError thrown) {
      return new Result(((Failure) step.fail(thrown)).toOutcome(), false, false);
    }
  }
}
