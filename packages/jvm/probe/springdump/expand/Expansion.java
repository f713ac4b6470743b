package springdump.expand;

import org.springframework.context.support.GenericApplicationContext;
import springdump.boot.BootApplication;
import springdump.launch.Expander;
import springdump.launch.Failure;
import springdump.launch.Settings;
import springdump.launch.Step;
import springdump.process.PackageScan;
import springdump.process.Processing;
import springdump.read.ContextReader;
import springdump.record.Registry;
import springdump.record.Run;
import springdump.web.Startup;
import springdump.wire.Wiring;
import springdump.write.ModelWriter;

/** Expands one context, once, or runs the initializers that set up the contexts. */
public final class Expansion implements Expander {
  @Override
  public Result expand(Settings job, Settings context) {
    if (!context.all("initializer").isEmpty()) {
      return runInitializers(context);
    }
    if (context.has("application")) {
      BootApplication.installHooks();
      return expandApplication(Processing.newRun(job, context, null));
    }
    boolean runsProcessors = context.is("processed") || !context.all("class").isEmpty();
    Run run = runsProcessors ? Processing.newRun(job, context, null)
        : new Run(job, context, null, made -> new Registry(made.origins));
    Step step = Step.enter("the expansion", null, null);
    try {
      String wiring = null;
      if (runsProcessors) {
        PackageScan.replacePackages(job, context);
        GenericApplicationContext processed = new Processing(run).process();
        wiring = context.is("wired") ? Wiring.toJson(run, processed) : null;
      } else {
        new ContextReader(run).loadRoots();
      }
      return new Result(new ModelWriter(run).write(wiring), true, run.ranCustomCode());
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      return new Result(((Failure) step.fail(thrown)).toOutcome(), false, run.ranCustomCode());
    }
  }

  private static Result expandApplication(Run run) {
    Step step = Step.enter("the expansion", null, null);
    try (BootApplication application = new BootApplication(run)) {
      GenericApplicationContext processed = application.process();
      ModelWriter model = new ModelWriter(run);
      application.addFactsTo(model);
      return new Result(model.write(run.context.is("wired") ? Wiring.toJson(run, processed) : null), true, true);
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      return new Result(((Failure) step.fail(thrown)).toOutcome(), false, true);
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
