package springdump.foresee;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import springdump.launch.Hooks;
import springdump.launch.Json;
import springdump.launch.ProjectLoader;
import springdump.record.Origins;
import springdump.record.Run;
import springdump.reflect.Reflection;

/**
 * Notes the scanned classes and `@Bean` methods that lose their name to another definition. Spring passes over these
 * without telling the registry, so the places where it decides are hooked.
 */
public final class Losers {
  private static final String ANNOTATIONS = "org.springframework.context.annotation.";

  private final Run run;
  private final Set<String> losers = new LinkedHashSet<>();
  private final List<Contest> contests = new ArrayList<>();

  public Losers(Run run) {
    this.run = run;
    Hooks.observer = this::onCall;
  }

  /** To be called before any class of Spring is loaded. */
  public static void installHooks() {
    ProjectLoader loader = (ProjectLoader) Losers.class.getClassLoader();
    // Spring 3.2 has no conditions, and no method of its own for the decision.
    boolean hasConditions = loader.getResource(ANNOTATIONS.replace('.', '/') + "Conditional.class") != null;
    loader.intercept(new String[][] {
        {ANNOTATIONS + "ClassPathBeanDefinitionScanner", "checkCandidate("},
        {ANNOTATIONS + "ConfigurationClassBeanDefinitionReader",
            hasConditions ? "isOverriddenByExistingDefinition(" : "loadBeanDefinitionsForBeanMethod("},
    });
  }

  /** Ends the watch. */
  public String toJson() {
    Hooks.observer = null;
    contests.forEach(this::settle);
    return "[" + String.join(",", losers) + "]";
  }

  private void onCall(String method, Object[] parameters) {
    if (method.equals("checkCandidate") && isOwn(parameters[0])) {
      onCandidate((String) parameters[1], (BeanDefinition) parameters[2]);
    } else if (method.matches("isOverriddenByExistingDefinition|loadBeanDefinitionsForBeanMethod")
        && isOwn(parameters[0])) {
      Contest contest = new Contest(parameters[1]);
      contest.name = parameters.length > 2 ? (String) parameters[2] : nameOf(contest.method);
      contest.holder = run.origins.entries.get(contest.name);
      if (contest.holder != null) {
        contests.add(contest);
      }
    }
  }

  /** A parent context is read in the same run, into a registry of its own. */
  private boolean isOwn(Object reader) {
    Object registry = Reflection.field(reader, "registry");
    return registry == run.registry || registry != null && Reflection.get(registry, "getBeanFactory") == run.registry;
  }

  private void onCandidate(String name, BeanDefinition candidate) {
    Origins.Entry holder = run.origins.entries.get(name);
    if (holder != null && !candidate.getBeanClassName().equals(annotatedClassOf(holder.definition))) {
      addScanned(name, candidate.getBeanClassName(), run.origins.tag);
    }
  }

  private void addScanned(String name, String className, Origins.Component tag) {
    Json json = new Json().open('{').put("name", name).put("class", className);
    json = tag == null ? json.put("addedBy", "@ComponentScan") : json.put("tag", tag.index);
    losers.add(json.close('}').toString());
  }

  /** Whichever of the two is neither the bean nor among those that it overrode has lost unseen. */
  private void settle(Contest contest) {
    boolean methodIsKnown = false;
    boolean holderIsKnown = false;
    for (Origins.Entry entry = run.origins.entries.get(contest.name); entry != null; entry = entry.overrode) {
      methodIsKnown |= contest.made(target(entry.definition));
      holderIsKnown |= entry == contest.holder;
    }
    String scanned = annotatedClassOf(contest.holder.definition);
    if (holderIsKnown && !methodIsKnown) {
      String owner = contest.method.getDeclaringClassName();
      String method = contest.method.getMethodName();
      losers.add(new Json().open('{').put("name", contest.name).put("factoryMethod", method)
          .put("class", owner)
          .put("addedBy", "@Bean " + owner + "." + method + "()").close('}').toString());
    } else if (methodIsKnown && !holderIsKnown && scanned != null) {
      // From 6.2 Spring removes a scanned bean before a method of its type takes the name.
      addScanned(contest.name, scanned, contest.holder.tag);
    }
  }

  /** The class whose annotations gave the definition, or null if it came from elsewhere. */
  private static String annotatedClassOf(BeanDefinition definition) {
    BeanDefinition target = target(definition);
    return target instanceof AnnotatedBeanDefinition && target.getFactoryMethodName() == null
        ? ((AnnotatedBeanDefinition) target).getMetadata().getClassName() : null;
  }

  /** The definition behind a scoped proxy. */
  private static BeanDefinition target(BeanDefinition definition) {
    BeanDefinition origin = definition.getOriginatingBeanDefinition();
    return origin == null ? definition : origin;
  }

  private static String nameOf(MethodMetadata method) {
    Map<?, ?> attributes = (Map<?, ?>) Reflection.call(
        Reflection.method(method.getClass(), "getAnnotationAttributes", String.class), method, ANNOTATIONS + "Bean");
    String[] names = (String[]) attributes.get("name");
    return names.length > 0 ? names[0] : method.getMethodName();
  }

  /** A `@Bean` method whose name was taken when its turn came. */
  private static final class Contest {
    final MethodMetadata method;
    final String configuration;
    String name;
    Origins.Entry holder;

    Contest(Object beanMethod) {
      method = (MethodMetadata) Reflection.get(beanMethod, "getMetadata");
      Object owner = Reflection.get(beanMethod, "getConfigurationClass");
      configuration = ((AnnotationMetadata) Reflection.get(owner, "getMetadata")).getClassName();
    }

    /** Overloads, overriding methods, and one method that two classes inherit are the same definition. */
    boolean made(BeanDefinition definition) {
      if (!(definition instanceof AnnotatedBeanDefinition)
          || !method.getMethodName().equals(definition.getFactoryMethodName())) {
        return false;
      }
      MethodMetadata maker = (MethodMetadata) Reflection.get(definition, "getFactoryMethodMetadata");
      return ((AnnotatedBeanDefinition) definition).getMetadata().getClassName().equals(configuration)
          || maker != null && maker.getDeclaringClassName().equals(method.getDeclaringClassName());
    }
  }
}
