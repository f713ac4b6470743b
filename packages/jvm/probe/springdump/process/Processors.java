package springdump.process;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.PlaceholderConfigurerSupport;
import org.springframework.beans.factory.config.PropertyOverrideConfigurer;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.PatternMatchUtils;
import springdump.launch.Failure;
import springdump.launch.Json;
import springdump.launch.Step;
import springdump.record.Origins;
import springdump.record.Run;
import springdump.reflect.Callers;
import springdump.reflect.ClassCode;
import springdump.reflect.Classes;
import springdump.reflect.Reflection;
import springdump.write.DefinitionWriter;
import springdump.write.Traits;

/** Runs each post-processor as a step of its own, and notes what it added and changed. */
final class Processors {
  private static final String CONFIGURATION = "org.springframework.context.annotation.ConfigurationClassPostProcessor";
  private static final String CHANNEL_INITIALIZER = "org.springframework.integration.config.ChannelInitializer";
  /** These change no definition, and would create beans or start a weaver. */
  private static final String[] NEVER_RUN = {
    "org.springframework.context.event.EventListenerMethodProcessor",
    "org.springframework.context.weaving.AspectJWeavingEnabler",
  };

  private final Run run;
  private final Origins origins;
  private final GuardedRegistry registry;
  /** Each definition as it was last seen. */
  private final Map<Origins.Entry, String> seen = new IdentityHashMap<>();
  private String running;
  private Class<?> runningType;
  private boolean creating;

  Processors(Run run, GuardedRegistry registry) {
    this.run = run;
    this.origins = run.origins;
    this.registry = registry;
  }

  void start() {
    noteChanges(null);
  }

  boolean isRunning(String name) {
    return name.equals(running);
  }

  /** Null between processors. */
  Class<?> runningType() {
    return runningType;
  }

  boolean isCreating() {
    return creating;
  }

  /** A stand-in of `type` that sorts as the processor does. That of a skipped processor does nothing. */
  Object watch(String name, Class<?> type, Supplier<BeanFactoryPostProcessor> create) {
    return watch(name, type, registry.getType(name), create);
  }

  /** The same for a processor that was handed to the context, and is no bean. */
  BeanFactoryPostProcessor watch(BeanFactoryPostProcessor processor) {
    Class<?> type = processor instanceof BeanDefinitionRegistryPostProcessor
        ? BeanDefinitionRegistryPostProcessor.class : BeanFactoryPostProcessor.class;
    Class<?> actual = processor.getClass();
    return (BeanFactoryPostProcessor) watch(Classes.nameOf(actual), type, actual, () -> processor);
  }

  private Object watch(String name, Class<?> type, Class<?> actual, Supplier<BeanFactoryPostProcessor> create) {
    String className = actual == null ? name : Classes.nameOf(actual);
    boolean generated = name.contains("#") || name.startsWith("org.springframework.") || name.equals(className);
    String label = generated ? className : className + " (" + name + ")";
    BeanFactoryPostProcessor[] made = new BeanFactoryPostProcessor[1];
    if (!isSkipped(name, className) && !PatternMatchUtils.simpleMatch(NEVER_RUN, className)) {
      creating = true;
      step(name, label, actual, () -> made[0] = create.get());
      creating = false;
    }
    BeanFactoryPostProcessor processor = made[0];
    Class<?>[] faces = {type, processor instanceof PriorityOrdered ? PriorityOrdered.class : Ordered.class};
    return Proxy.newProxyInstance(run.loader, faces, (proxy, method, arguments) -> {
      if (method.getName().equals("getOrder")) {
        return orderOf(processor);
      }
      if (method.getDeclaringClass() == Object.class) {
        return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(label);
      }
      if (processor != null) {
        step(name, label, actual, () -> call(name, processor, method));
        noteChanges(label);
      }
      return null;
    });
  }

  /**
   * MyBatis runs the placeholder configurers early, on its own settings. One that is skipped, or cannot run here, must
   * not bring it down. The configurer's own turn comes later, and reports what is wrong.
   */
  boolean canRunEarly(String name) {
    Class<?> type = registry.getType(name);
    if (isSkipped(name, type == null ? name : Classes.nameOf(type))) {
      return false;
    }
    if (run.context.is("resolvePlaceholders")) {
      return true;
    }
    Failure earlier = registry.refusal;
    try {
      Object configurer = registry.getBean(name);
      if (configurer instanceof PlaceholderConfigurerSupport) {
        ((PlaceholderConfigurerSupport) configurer).postProcessBeanFactory(new DefaultListableBeanFactory());
      }
      return registry.refusal == earlier;
    } catch (RuntimeException reportedLater) {
      return false;
    } finally {
      registry.refusal = earlier;
    }
  }

  /** Runs the beans of a library that only exist to register definitions as they are initialised. */
  void runInitializers() {
    for (String name : registry.getBeanDefinitionNames()) {
      String className = registry.getBeanDefinition(name).getBeanClassName();
      if (registersDefinitions(className) && !isSkipped(name, className)) {
        step(name, className, Reflection.type(className), () -> registry.getBean(name));
      }
    }
  }

  /** Older versions of Spring Integration define the channels that are only named. Newer ones make singletons. */
  private static boolean registersDefinitions(String className) {
    Class<?> type = CHANNEL_INITIALIZER.equals(className) ? Reflection.type(className) : null;
    ClassCode code = type == null ? null : ClassCode.of(type);
    return code != null && code.methods.values().stream().flatMap(List::stream)
        .noneMatch(call -> call.method.startsWith("registerSingleton("));
  }

  private void call(String name, BeanFactoryPostProcessor processor, Method method) {
    if (method.getName().equals("postProcessBeanDefinitionRegistry")) {
      ((BeanDefinitionRegistryPostProcessor) processor).postProcessBeanDefinitionRegistry(registry);
    } else if (processor instanceof PlaceholderConfigurerSupport) {
      registry.placeholders.apply(name, (PlaceholderConfigurerSupport) processor);
    } else if (processor instanceof PropertyOverrideConfigurer) {
      Secrets.maskOverrides(run, () -> processor.postProcessBeanFactory(registry));
    } else {
      processor.postProcessBeanFactory(registry);
    }
  }

  private void step(String name, String label, Class<?> type, Runnable work) {
    Origins.Entry entry = origins.entries.get(name);
    running = name;
    runningType = type;
    origins.processor = entry;
    origins.addedBy = label;
    origins.addedAt = entry == null ? null : entry.place();
    registry.refusal = null;
    Step step = Step.enter("the post-processor " + label, origins.addedAt,
        "Correct the cause, or list " + Classes.stableName(type == null ? name : type.getName())
        + " in the context's \"skipProcessors\".");
    try {
      work.run();
      if (registry.refusal != null) {
        throw registry.refusal;
      }
      step.leave();
    } catch (Throwable thrown) {
      Failure failure = (Failure) step.fail(registry.refusal == null ? thrown : registry.refusal);
      if (!registry.placeholders.tolerates(type, failure)) {
        throw failure;
      }
    } finally {
      running = null;
      runningType = null;
      origins.processor = null;
      origins.addedBy = null;
      origins.addedAt = null;
    }
  }

  private boolean isSkipped(String name, String className) {
    String[] globs = run.context.all("skipProcessor").toArray(new String[0]);
    String simpleName = className.substring(className.lastIndexOf('.') + 1);
    boolean skipped = PatternMatchUtils.simpleMatch(globs, name) || PatternMatchUtils.simpleMatch(globs, className)
        || PatternMatchUtils.simpleMatch(globs, simpleName);
    for (String alias : registry.getAliases(name)) {
      skipped |= PatternMatchUtils.simpleMatch(globs, alias);
    }
    return skipped;
  }

  private int orderOf(Object processor) {
    if (processor instanceof Ordered) {
      return ((Ordered) processor).getOrder();
    }
    Class<?> orders = Reflection.type("org.springframework.core.annotation.OrderUtils");
    if (processor == null || orders == null || Reflection.get(registry, "getDependencyComparator") == null) {
      return Ordered.LOWEST_PRECEDENCE;
    }
    Integer order = (Integer) Reflection.call(Reflection.method(orders, "getOrder", Class.class), null,
        processor.getClass());
    return order == null ? Ordered.LOWEST_PRECEDENCE : order;
  }

  /** Names the `@Bean` method, importing class or registrar, which tell more than the processor that read them. */
  void attribute(Origins.Entry entry) {
    if (!CONFIGURATION.equals(entry.addedBy)) {
      return;
    }
    entry.addedAt = null;
    String registrar = Callers.registrar();
    if (registrar != null) {
      entry.addedBy = registrar;
    } else if (entry.definition instanceof AnnotatedBeanDefinition) {
      AnnotatedBeanDefinition definition = (AnnotatedBeanDefinition) entry.definition;
      MethodMetadata method = Traits.beanMethodOf(definition);
      if (definition.getFactoryMethodName() != null) {
        String owner = method == null ? definition.getMetadata().getClassName() : method.getDeclaringClassName();
        entry.addedBy = "@Bean " + owner + "." + definition.getFactoryMethodName() + "()";
      } else {
        entry.addedBy = Callers.include("ComponentScanAnnotationParser", "parse") ? "@ComponentScan" : "@Import";
      }
    }
  }

  /** The import registry only exists once the configuration classes have all been read. */
  private void nameImporter(Origins.Entry entry) {
    Object imports = registry.getSingleton(CONFIGURATION + ".importRegistry");
    Method importer = imports == null ? null
        : Reflection.method(imports.getClass(), "getImportingClassFor", String.class);
    Object found = Reflection.call(importer, imports, entry.definition.getBeanClassName());
    if (found != null) {
      entry.addedBy = "@Import in " + ((AnnotationMetadata) found).getClassName();
    }
  }

  private void noteChanges(String label) {
    for (Origins.Entry entry : origins.entries.values()) {
      if ("@Import".equals(entry.addedBy)) {
        nameImporter(entry);
      }
      Json json = new Json();
      new DefinitionWriter(run, json).write(entry.definition);
      String now = json.toString();
      String before = seen.put(entry, now);
      if (before != null && !before.equals(now) && !entry.changedBy.contains(label)) {
        entry.changedBy.add(label);
      }
    }
  }
}
