package springdump.wire;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ClassUtils;
import springdump.reflect.Reflection;

/** The advice that an annotation asks for, where the context has the bean that acts on that annotation. */
final class AnnotationRules {
  private static final String SPRING = "org.springframework.";
  private static final String PRE_POST = "PrePostAnnotationSecurityMetadataSource prePostEnabled"
      + " preAuthorizeAuthorizationMethodInterceptor"
      + " ReactiveMethodSecurityConfiguration ReactiveAuthorizationManagerMethodSecurityConfiguration";
  /** The advice's name, the marks of which the context needs one, and the annotations. These need an auto-proxy. */
  private static final String[][] ADVISORS = {
      {"secured", PRE_POST, SPRING + "security.access.prepost.", "PreAuthorize", "PostAuthorize", "PreFilter",
          "PostFilter"},
      {"secured", "SecuredAnnotationSecurityMetadataSource securedAuthorizationMethodInterceptor securedEnabled",
          SPRING + "security.access.annotation.", "Secured"},
      {"secured", "Jsr250MethodSecurityMetadataSource Jsr250MethodSecurityMetadataSourceBeanFactory"
          + " jsr250AuthorizationMethodInterceptor jsr250Enabled", "jakarta.annotation.security.", "RolesAllowed",
          "PermitAll", "DenyAll"},
      {"cached", "BeanFactoryJCacheOperationSourceAdvisor", "javax.cache.annotation.", "CacheResult", "CachePut",
          "CacheRemove", "CacheRemoveAll"},
      {"retried", "RetryConfiguration", SPRING + "retry.annotation.", "Retryable", "CircuitBreaker"},
  };
  /** The same for the post-processors that make their own proxies. */
  private static final String[][] PROCESSORS = {
      {"asynchronous", "AsyncAnnotationBeanPostProcessor AnnotationAsyncExecutionAspect",
          SPRING + "scheduling.annotation.", "Async"},
      {"validated", "MethodValidationPostProcessor", SPRING + "validation.annotation.", "Validated"},
      {"exceptionsTranslated", "PersistenceExceptionTranslationPostProcessor", SPRING + "stereotype.", "Repository"},
      {"retried", "RetryAnnotationBeanPostProcessor", SPRING + "resilience.annotation.", "Retryable"},
      {"limited", "ConcurrencyLimitBeanPostProcessor", SPRING + "resilience.annotation.", "ConcurrencyLimit"},
  };
  private static final Class<?> MERGING = Reflection.type(SPRING + "core.annotation.AnnotatedElementUtils");
  /** Null before Spring 4.2. */
  private static final Method FIND_MERGED = MERGING == null ? null
      : Reflection.method(MERGING, "findMergedAnnotation", AnnotatedElement.class, Class.class);

  private final DryFactory factory;
  /** The names of the beans, the simple names of their classes, and the attributes that switch security on. */
  private final Set<String> marks = new HashSet<>();

  AnnotationRules(DryFactory factory) {
    this.factory = factory;
    for (String name : factory.getBeanDefinitionNames()) {
      if (factory.isConcrete(name)) {
        marks.add(name);
        mark(factory.merged(name), factory.typeOf(name).instance);
      }
    }
    Annotation security =
        enabling(SPRING + "security.config.annotation.method.configuration.EnableGlobalMethodSecurity");
    for (String attribute : new String[] {"prePostEnabled", "securedEnabled", "jsr250Enabled"}) {
      if (security != null && Boolean.TRUE.equals(AnnotationUtils.getValue(security, attribute))) {
        marks.add(attribute);
      }
    }
  }

  private void mark(BeanDefinition definition, Class<?> type) {
    for (Class<?> one = type; one != null; one = one.getSuperclass()) {
      if (one.getName().startsWith(SPRING)) {
        marks.add(Definitions.simpleName(one).substring(Definitions.simpleName(one).lastIndexOf('$') + 1));
      }
    }
    Definitions.forEachInner(definition, (path, value) -> {
      RootBeanDefinition inner = factory.mergeInner(value);
      if (inner != null) {
        mark(inner, factory.types.of(DryFactory.INNER, inner).instance);
      }
    });
  }

  List<Rule> ofAdvisors() {
    return rules(ADVISORS);
  }

  List<Rule> ofProcessors() {
    List<Rule> rules = rules(PROCESSORS);
    // AspectJ weaves these into the classes.
    if (marks.contains("AnnotationTransactionAspect")) {
      rules.add(transactions(false));
    }
    if (marks.contains("AnnotationCacheAspect")) {
      rules.add(caching(false));
    }
    return rules;
  }

  Rule transactions(boolean publicOnly) {
    Object source = newSource("transaction.annotation.AnnotationTransactionAttributeSource", publicOnly);
    Annotation enabled = enabling(SPRING + "transaction.annotation.EnableTransactionManagement");
    if (enabled != null && "ALL_EXCEPTIONS".equals(String.valueOf(Reflection.get(enabled, "rollbackOn")))) {
      Class<?> rule = Reflection.type(SPRING + "transaction.interceptor.RollbackRuleAttribute");
      Reflection.call(Reflection.method(source.getClass(), "addDefaultRollbackRule", rule), source,
          BeanUtils.instantiateClass(ClassUtils.getConstructorIfAvailable(rule, Class.class), Exception.class));
    }
    return Attributes.transactions(source);
  }

  Rule caching(boolean publicOnly) {
    return Attributes.caching(newSource("cache.annotation.AnnotationCacheOperationSource", publicOnly));
  }

  private static Object newSource(String name, boolean publicOnly) {
    Class<?> source = Reflection.type(SPRING + name);
    return BeanUtils.instantiateClass(ClassUtils.getConstructorIfAvailable(source, boolean.class), publicOnly);
  }

  /** The first such annotation on a configuration class, or null. */
  private Annotation enabling(String annotationName) {
    Class<?> annotation = Reflection.type(annotationName);
    for (String name : annotation == null ? new String[0] : factory.getBeanDefinitionNames()) {
      Class<?> type = factory.typeOf(name).instance;
      boolean configures = factory.getBeanDefinition(name)
          .hasAttribute(SPRING + "context.annotation.ConfigurationClassPostProcessor.configurationClass");
      Annotation found = type != null && configures ? find(type, annotation.asSubclass(Annotation.class)) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private List<Rule> rules(String[][] table) {
    List<Rule> rules = new ArrayList<>();
    for (String[] row : table) {
      boolean isOn = Arrays.stream(row[1].split(" ")).anyMatch(marks::contains);
      for (int index = 3; isOn && index < row.length; index++) {
        String name = row[2] + row[index];
        Stream.of(name, name.replace("jakarta.", "javax.")).distinct().map(Reflection::type).filter(Objects::nonNull)
            .forEach(annotation -> rules.add(rule(row[0], annotation.asSubclass(Annotation.class))));
      }
    }
    return rules;
  }

  private static Rule rule(String name, Class<? extends Annotation> annotation) {
    boolean isNamed = name.equals("secured") || name.equals("cached");
    boolean marksClass = name.equals("validated") || name.equals("exceptionsTranslated");
    return (method, type) -> {
      Method specific = BridgeMethodResolver.findBridgedMethod(ClassUtils.getMostSpecificMethod(method, type));
      Annotation found = marksClass ? null : find(specific, annotation);
      found = found == null ? find(type, annotation) : found;
      return found == null ? null : name.equals("exceptionsTranslated") ? name
          : Attributes.annotation(name, isNamed ? "@" + annotation.getSimpleName() : null, found);
    };
  }

  private static Annotation find(AnnotatedElement element, Class<? extends Annotation> annotation) {
    if (FIND_MERGED != null) {
      return (Annotation) Reflection.call(FIND_MERGED, null, element, annotation);
    }
    return element instanceof Method ? AnnotationUtils.findAnnotation((Method) element, annotation)
        : AnnotationUtils.findAnnotation((Class<?>) element, annotation);
  }
}
