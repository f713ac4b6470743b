package springdump.wire;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import springdump.record.Run;
import springdump.reflect.ClassCode;
import springdump.reflect.Reflection;

/** Tells where a bean that cannot be seen from the definitions could supply an injection point. */
final class Doubts {
  /** The server, and Spring Integration, register beans of these types while the context starts. */
  private static final String LATE_TYPES = "(javax|jakarta)\\.(servlet|faces|portlet)\\..*"
      + "|org\\.springframework\\.(web\\.context\\..*|context\\..*LifecycleProcessor"
      + "|(messaging|integration)\\..*Channel)";

  private final DryFactory factory;
  private final boolean lacksDefinitions;
  private Boolean registersBeans;

  Doubts(Run run, DryFactory factory) {
    this.factory = factory;
    this.lacksDefinitions = !run.context.all("skipProcessor").isEmpty()
        || run.context.parent != null && (factory.parent == null || !run.context.parent.all("skipProcessor").isEmpty());
  }

  /** The beans that would be candidates if their class turned out to be of the type. */
  List<String> suspects(String bean, DependencyDescriptor point, Class<?> type) {
    List<String> names = new ArrayList<>();
    for (String name : factory.suspects(type)) {
      RootBeanDefinition definition = factory.merged(name);
      // With type arguments to match, Spring would turn the bean down for the type that it declares.
      boolean canAsk = type.getTypeParameters().length == 0 && point.getDependencyType() == type
          && factory.typeOf(name).factory != null;
      if (!name.equals(bean) && definition.isAutowireCandidate()
          && (!canAsk || factory.isAutowireCandidate(name, point))) {
        names.add(name);
      }
    }
    return names;
  }

  /** Whether a suspect would be preferred to `chosen`, which may be null. Any other could only stop the start. */
  boolean mayWin(List<String> suspects, DependencyDescriptor point, String chosen) {
    if (suspects.isEmpty() || chosen != null && factory.merged(chosen).isPrimary()) {
      return false;
    }
    return chosen != null && Boolean.TRUE.equals(Reflection.get(factory.merged(chosen), "isFallback"))
        || suspects.stream().anyMatch(name -> factory.merged(name).isPrimary() && !isQualified(point)
            || isNamed(name, point));
  }

  private boolean isQualified(DependencyDescriptor point) {
    return Arrays.stream(point.getAnnotations()).anyMatch(one -> one.annotationType().getName().endsWith(".Qualifier"))
        && factory.candidates.size() <= 1;
  }

  boolean isNamed(String bean, DependencyDescriptor point) {
    String name = point.getDependencyName();
    return name != null && factory.definitionName(name).equals(bean);
  }

  /** Whether a bean of the type could be there at the start, though no definition shows it. */
  boolean mayAppear(Class<?> type) {
    boolean mayBeImplemented = type.isInterface()
        && factory.hidesClassBehind(bound -> Modifier.isAbstract(bound.getModifiers()) && areRelated(bound, type));
    return mayBeImplemented || type.getName().matches(LATE_TYPES) || mayLackBeans();
  }

  /** The class behind an abstract type is taken to implement only interfaces from the same makers. */
  private static boolean areRelated(Class<?> one, Class<?> other) {
    int segments = one.getName().matches("(org|com|net|io)\\.(springframework|apache|google).*") ? 3 : 2;
    return Definitions.isApplication(one) == Definitions.isApplication(other)
        && packageOf(one, segments).equals(packageOf(other, segments));
  }

  private static List<String> packageOf(Class<?> type, int segments) {
    List<String> parts = Arrays.asList(type.getName().split("\\."));
    return parts.subList(0, Math.min(segments, parts.size() - 1));
  }

  /** Whether a processor was skipped, or some bean's own code registers more. */
  boolean mayLackBeans() {
    if (registersBeans == null) {
      registersBeans = false;
      for (DryFactory owner = factory; owner != null; owner = owner.parent) {
        for (String name : owner.getBeanDefinitionNames()) {
          registersBeans = registersBeans || registersBeans(owner.typeOf(name).instance);
        }
      }
    }
    return lacksDefinitions || registersBeans;
  }

  static boolean registersBeans(Class<?> type) {
    if (type == null || !Definitions.isApplication(type) || BeanFactoryPostProcessor.class.isAssignableFrom(type)) {
      return false;
    }
    ClassCode code = ClassCode.of(type);
    return code != null && code.methods.values().stream().flatMap(List::stream).anyMatch(call ->
        call.owner.startsWith("org.springframework.")
            && call.method.matches("register(Singleton|Bean|BeanDefinition|ResolvableDependency)\\(.*"))
        || registersBeans(type.getSuperclass());
  }
}
