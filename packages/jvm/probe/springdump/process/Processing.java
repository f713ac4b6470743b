package springdump.process;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import springdump.launch.Failure;
import springdump.launch.Settings;
import springdump.launch.Step;
import springdump.read.ContextReader;
import springdump.record.Origins;
import springdump.record.Run;
import springdump.reflect.Classes;
import springdump.reflect.Reflection;

/** Takes the first steps of an application context's refresh, and stops before any bean is created. */
public final class Processing {
  public final ContextReader reader;
  private final Run run;
  private final GuardedRegistry registry;
  private final GenericApplicationContext context;

  public Processing(Run run) {
    this(run, newContext(run));
  }

  /** For a context that has the run's registry and environment. */
  public Processing(Run run, GenericApplicationContext context) {
    this.run = run;
    this.reader = new ContextReader(run);
    this.registry = (GuardedRegistry) run.registry;
    this.context = context;
    context.setResourceLoader(new ContextResources(run, reader, registry.missingProperties));
    context.setClassLoader(run.loader);
  }

  private static GenericApplicationContext newContext(Run run) {
    GenericApplicationContext web = WebContext.create(run);
    GenericApplicationContext context = web == null ? new GenericApplicationContext(run.registry) : web;
    context.setId("application");
    context.setEnvironment(run.environment);
    return context;
  }

  /** `child` is the run that this one is the parent context of, or null. */
  public static Run newRun(Settings job, Settings context, Run child) {
    return new Run(job, context, child, GuardedRegistry::new);
  }

  /** Gives the context, refreshed as far as the request's stage asks. */
  public GenericApplicationContext process() {
    run.noteCustomCode();
    reader.loadRoots();
    if (run.context.parent != null) {
      adoptParent();
    }
    for (String className : run.context.all("class")) {
      register(className);
    }
    refreshStep("prepareRefresh");
    refreshStep("obtainFreshBeanFactory");
    factoryStep("prepareBeanFactory");
    factoryStep("postProcessBeanFactory");
    registry.processors.start();
    if (run.context.is("processed")) {
      context.getBeanFactoryPostProcessors().replaceAll(registry.processors::watch);
      factoryStep("invokeBeanFactoryPostProcessors");
      registry.processors.runInitializers();
      warnOfMissingClasses();
    } else if (!run.context.all("class").isEmpty()) {
      registry.getBean(AnnotationConfigUtils.CONFIGURATION_ANNOTATION_PROCESSOR_BEAN_NAME,
          BeanDefinitionRegistryPostProcessor.class).postProcessBeanDefinitionRegistry(registry);
    }
    return context;
  }

  /** A processor or condition may look into the parent, and a definition may inherit from one there. */
  private void adoptParent() {
    Step step = Step.enter("the parent context", null, null);
    try {
      if (run.context.parent.has("application")) {
        throw new Failure("no-application", "a Spring Boot application cannot be read as a parent context");
      }
      Processing parent = new Processing(newRun(run.job, run.context.parent, run));
      parent.process();
      context.setParent(parent.context);
      WebContext.publishRoot(context, parent.context);
      step.leave();
    } catch (RuntimeException | LinkageError error) {
      run.warn(((Failure) step.fail(error)).remedy("Until the parent context " + run.context.parent.get("name")
          + " expands, the post-processors of " + run.context.get("name") + " run without it."));
    }
  }

  private void register(String className) {
    if (!exists(className)) {
      throw new Failure("missing-class", "the configuration class " + className + " is not on the classpath")
          .remedy("Correct its name, or compile the project and put its classes on the classpath.");
    }
    Step step = Step.enter("reading the class " + className, null, null);
    try {
      run.origins.addedBy = AnnotationConfigUtils.class.getName();
      AnnotatedBeanDefinitionReader classes = new AnnotatedBeanDefinitionReader(context, run.environment);
      run.origins.addedBy = className;
      classes.register(ClassUtils.forName(className, run.loader));
      run.origins.addedBy = null;
      step.leave();
    } catch (ClassNotFoundException | RuntimeException | LinkageError error) {
      throw step.fail(error);
    }
  }

  /** The steps of a refresh are protected methods. */
  private void refreshStep(String name) {
    ReflectionUtils.invokeMethod(Reflection.method(context.getClass(), name), context);
  }

  private void factoryStep(String name) {
    Method step = Reflection.method(context.getClass(), name, ConfigurableListableBeanFactory.class);
    ReflectionUtils.invokeMethod(step, context, registry);
  }

  /** Spring passes over such a bean when it looks for processors, and fails later, when it creates the bean. */
  private void warnOfMissingClasses() {
    List<String> missing = new ArrayList<>();
    Origins.Entry first = null;
    for (String name : registry.getBeanDefinitionNames()) {
      BeanDefinition definition = registry.getBeanDefinition(name);
      String className = Classes.stableName(definition.getBeanClassName());
      if (className != null && !definition.isAbstract() && !className.contains("{") && !exists(className)) {
        missing.add(className);
        first = first == null ? run.origins.entries.get(name) : first;
      }
    }
    if (first != null) {
      String more = missing.size() == 1 ? "" : " (nor are the classes of " + (missing.size() - 1) + " more beans)";
      run.warn(new Failure("missing-class", missing.get(0) + " is not on the classpath" + more).at(first.place())
          .note("a post-processor or configuration class that is missing has not run")
          .remedy("Compile the project, and put its classes and libraries on the classpath."));
    }
  }

  private boolean exists(String className) {
    String path = className.replace('.', '/');
    return run.loader.getResource(path + ".class") != null
        || run.loader.getResource(path.replaceFirst("/([^/]*)$", "\\$$1") + ".class") != null;
  }
}
