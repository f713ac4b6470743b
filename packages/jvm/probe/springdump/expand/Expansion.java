package springdump.expand;

import org.springframework.context.support.GenericApplicationContext;
import springdump.boot.BootApplication;
import springdump.foresee.Foresight;
import springdump.foresee.Losers;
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
    if (context.is("foresee")) {
      Losers.installHooks();
    }
    if (context.has("application")) {
      BootApplication.installHooks();
      return expandApplication(Processing.newRun(job, context, null));
    }
    boolean runsProcessors = context.is("processed") || !context.all("class").isEmpty();
    Run run = runsProcessors ? Processing.newRun(job, context, null)
        : new Run(job, context, null, made -> new Registry(made.origins));
    Losers losers = run.context.is("foresee") ? new Losers(run) : null;
    Step step = Step.enter("the expansion", null, null);
    try {
      GenericApplicationContext processed = null;
      if (runsProcessors) {
        PackageScan.replacePackages(job, context);
        processed = new Processing(run).process();
      } else {
        new ContextReader(run).loadRoots();
      }
      return new Result(toJson(run, processed, new ModelWriter(run), losers), true, run.ranCustomCode());
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      return new Result(((Failure) step.fail(thrown)).toOutcome(), false, run.ranCustomCode());
    }
  }

  private static Result expandApplication(Run run) {
    Losers losers = run.context.is("foresee") ? new Losers(run) : null;
    Step step = Step.enter("the expansion", null, null);
    try (BootApplication application = new BootApplication(run)) {
      GenericApplicationContext processed = application.process();
      ModelWriter model = new ModelWriter(run);
      application.addFactsTo(model);
      return new Result(toJson(run, processed, model, losers), true, true);
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      return new Result(((Failure) step.fail(thrown)).toOutcome(), false, true);
    }
  }

  /** Adds the facts of the wired stage, which are the same for a Boot application as for any other context. */
  private static String toJson(Run run, GenericApplicationContext processed, ModelWriter model, Losers losers) {
    String wiring = run.context.is("wired") ? Wiring.toJson(run, processed) : null;
    if (losers != null) {
      model.add("losers", losers.toJson());
      model.add("foresight", run.context.is("foreseeStart") ? Foresight.toJson(run) : null);
    }
    return model.write(wiring);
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
