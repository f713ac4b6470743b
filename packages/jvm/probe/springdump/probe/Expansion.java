package springdump.probe;

import springdump.boot.Expander;
import springdump.boot.Failure;
import springdump.boot.Settings;
import springdump.boot.Step;

/** Expands one context, once. */
public final class Expansion implements Expander {
  @Override
  public Result expand(Settings job, Settings context) {
    Run run = new Run(job, context, null);
    Step step = Step.enter("the expansion", null, null);
    try {
      if (run.runsProcessors()) {
        new Processing(run).process();
      } else {
        new ContextReader(run).loadRoots();
      }
      return new Result(new ModelWriter(run).write(), true, run.isForeign());
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      return new Result(((Failure) step.fail(thrown)).toOutcome(), false, run.isForeign());
    }
  }
}
