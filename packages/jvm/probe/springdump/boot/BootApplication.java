package springdump.boot;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import springdump.launch.Failure;
import springdump.launch.Hooks;
import springdump.launch.Json;
import springdump.launch.ProjectLoader;
import springdump.launch.Step;
import springdump.process.Processing;
import springdump.record.Run;
import springdump.reflect.Callers;
import springdump.reflect.Reflection;
import springdump.write.ModelWriter;

/**
 * Calls a Spring Boot application's own `main`, and takes its context over as Boot begins to refresh it. The thread of
 * `main` never goes on from there, so no `catch`, `finally` or failure listener of the application runs.
 * Boot is reached by hooks and reflection, since the probe is compiled without it.
 */
public final class BootApplication implements AutoCloseable {
  private static final String BOOT = "org.springframework.boot.";
  private static final String APPLICATION = BOOT + "SpringApplication";
  /** A class, then the starts of its methods' names and descriptors. */
  private static final String[][] HOOKS = {
      {APPLICATION, "run([Ljava/lang/String;)", "prepareContext(", "handleRunFailure("},
      {BOOT + "SpringApplicationRunListeners", "environmentPrepared("},
      {BOOT + "BeanDefinitionLoader", "load()"},
      {BOOT + "builder.SpringApplicationBuilder", "run("},
      {BOOT + "context.config.ConfigDataLoaders", "load("},
      {BOOT + "autoconfigure.condition.SpringBootCondition", "matches(Lorg/springframework/context/annotation/"
          + "ConditionContext;Lorg/springframework/core/type/AnnotatedTypeMetadata;)"},
      {BOOT + "autoconfigure.condition.ConditionEvaluationReport", "recordConditionEvaluation(",
          "recordEvaluationCandidates("},
      {"org.springframework.context.support.AbstractApplicationContext", "refresh()"},
      {"org.springframework.context.annotation.ConfigurationClassBeanDefinitionReader",
          "loadBeanDefinitionsForConfigurationClass("},
  };
  private static final long STACK_BYTES = 64L << 20;

  private final Run run;
  private final String name;
  private final Machine machine;
  private final BootEnvironment environment;
  private final ConfigFiles configFiles;
  private final ConditionReport conditions;
  private final BootOrigins origins;
  private final CompletableFuture<Void> takenOver = new CompletableFuture<>();
  /** The first SpringApplication to run. */
  private volatile Object application;
  private volatile GenericApplicationContext context;
  private volatile Processing processing;

  public BootApplication(Run run) {
    this.run = run;
    this.name = run.context.get("application");
    this.machine = new Machine(run.job);
    this.environment = new BootEnvironment(run, machine);
    this.configFiles = new ConfigFiles(run);
    this.conditions = new ConditionReport(run, environment);
    this.origins = new BootOrigins(run);
  }

  /** To be called before any class of Spring is loaded. */
  public static void installHooks() {
    ((ProjectLoader) BootApplication.class.getClassLoader()).intercept(HOOKS);
  }

  /** Gives the context once its post-processors have run. */
  public GenericApplicationContext process() {
    run.noteCustomCode();
    EntryPoint entry = new EntryPoint(run, name);
    Hooks.listener = this::onCall;
    Step step = Step.enter(entry.description, null, BootFailures.REMEDY);
    Thread main = new Thread(new ThreadGroup("main"), () -> call(entry), "main", STACK_BYTES);
    Step.thread = main;
    main.start();
    try {
      takenOver.get();
      step.leave();
    } catch (ExecutionException | InterruptedException failed) {
      throw BootFailures.explain(step.fail(failed.getCause()), failed, configFiles.lastFile);
    } finally {
      Step.thread = null;
    }
    run.origins.addedBy = null;
    try {
      processing.process();
    } catch (Failure failure) {
      throw BootFailures.explain(failure, failure, null);
    }
    environment.hideSecrets();
    origins.trimInstances();
    return context;
  }

  public void addFactsTo(ModelWriter model) {
    model.add("conditions", conditions.toJson());
    model.add("activeProfiles", new Json().texts(environment.profiles()).toString());
  }

  @Override
  public void close() {
    Hooks.listener = null;
    machine.restore();
  }

  private void call(EntryPoint entry) {
    try {
      entry.call();
      if (!entry.awaitOtherThreads(takenOver)) {
        throw BootFailures.neverCallsBoot(entry.description);
      }
    } catch (Throwable thrown) {
      takenOver.completeExceptionally(thrown);
    }
  }

  private void onCall(String method, Object[] parameters) {
    switch (method) {
      case "matches":
        conditions.begin((AnnotatedTypeMetadata) parameters[2]);
        break;
      case "recordConditionEvaluation":
        conditions.end((String) parameters[1], parameters[3]);
        break;
      case "recordEvaluationCandidates":
        origins.addAutoConfigurations((List<?>) parameters[1]);
        break;
      case "loadBeanDefinitionsForConfigurationClass":
        origins.enter(parameters[1]);
        break;
      default:
        if (!takenOver.isDone()) {
          onStartUpCall(method, parameters);
        }
    }
  }

  private void onStartUpCall(String method, Object[] parameters) {
    Object target = parameters[0];
    if (method.equals("load") && parameters.length > 1) {
      configFiles.beforeLoad(parameters[2]);
      return;
    }
    try {
      if (method.equals("run")) {
        onRun(target);
      } else if (method.equals("refresh")) {
        onRefresh(target);
      } else if (method.equals("environmentPrepared") && !isCloudBootstrap()) {
        environment.prepare((ConfigurableEnvironment) parameters[2]);
      } else if (method.equals("prepareContext") && target == application) {
        adopt(parameters[2], (ConfigurableEnvironment) parameters[3]);
      } else if (method.equals("load") && processing != null) {
        Reflection.set(target, "xmlReader", processing.reader);
      } else if (method.equals("handleRunFailure") && target == application) {
        stop((Throwable) parameters[2]);
      }
    } catch (RuntimeException | LinkageError thrown) {
      stop(thrown);
    }
  }

  private void onRun(Object target) {
    if (isCloudBootstrap()) {
      return;
    }
    if (!Reflection.isA(target.getClass(), APPLICATION)) {
      if (Reflection.field(target, "parent") != null) {
        throw BootFailures.hierarchy(name);
      }
      return;
    }
    if (application != null) {
      throw BootFailures.secondApplication(name);
    }
    application = target;
    machine.holdLogging();
    ((List<?>) Reflection.field(target, "listeners"))
        .removeIf(listener -> Reflection.isA(listener.getClass(), BOOT + "context.ApplicationPidFileWriter"));
  }

  /** A context that a library refreshes while Boot prepares the environment only supplies properties. */
  private void onRefresh(Object target) {
    if (target == context) {
      stop(null);
    } else if (application == null) {
      throw BootFailures.ownContext(name, target.getClass());
    }
  }

  /** Spring Cloud runs a small application of its own to fetch the properties. */
  private static boolean isCloudBootstrap() {
    return Callers.include("BootstrapApplicationListener", "bootstrapServiceContext");
  }

  /** Puts the probe's registry in the place of the new context's own, before any initializer has seen that. */
  private void adopt(Object created, ConfigurableEnvironment prepared) {
    if (!(created instanceof GenericApplicationContext)) {
      throw BootFailures.unknownContext(name, created.getClass());
    }
    machine.releaseLogging();
    configFiles.lastFile = null;
    environment.adopt(prepared);
    origins.start();
    context = (GenericApplicationContext) created;
    DefaultListableBeanFactory stock = context.getDefaultListableBeanFactory();
    run.registry.copyConfigurationFrom(stock);
    run.registry.setParentBeanFactory(stock.getParentBeanFactory());
    for (String bean : stock.getBeanDefinitionNames()) {
      run.registry.registerBeanDefinition(bean, stock.getBeanDefinition(bean));
      Arrays.stream(stock.getAliases(bean)).forEach(alias -> run.registry.registerAlias(bean, alias));
    }
    for (String bean : stock.getSingletonNames()) {
      run.registry.registerSingleton(bean, stock.getSingleton(bean));
    }
    Reflection.set(context, "beanFactory", run.registry);
    processing = new Processing(run, context);
  }

  /** Hands over to the waiting thread, with what went wrong or null, and holds the calling thread for good. */
  private void stop(Throwable thrown) {
    if (thrown == null) {
      takenOver.complete(null);
    } else {
      takenOver.completeExceptionally(thrown);
    }
    while (true) {
      LockSupport.park();
      Thread.interrupted();
    }
  }
}
