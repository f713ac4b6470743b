package springdump.write;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.LookupOverride;
import org.springframework.beans.factory.support.MethodOverride;
import org.springframework.beans.factory.support.ReplaceOverride;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.type.MethodMetadata;
import springdump.reflect.Reflection;

/** What a definition holds that the bean element cannot say. docs/live-objects.md lists these. */
public final class Traits {
  private static final Method FALLBACK = later("isFallback");
  private static final Method DEFAULT_CANDIDATE = later("isDefaultCandidate");
  private static final Method BACKGROUND_INIT = later("isBackgroundInit");
  private static final Method INIT_METHODS = later("getInitMethodNames");
  private static final Method DESTROY_METHODS = later("getDestroyMethodNames");
  private static final Method SUPPLIER = later("getInstanceSupplier");
  private static final String[] DEPENDENCY_CHECKS = {null, "objects", "simple", "all"};

  private final Map<String, Object> traits = new LinkedHashMap<>();

  private Traits() {
  }

  public static Map<String, Object> of(AbstractBeanDefinition definition) {
    Traits found = new Traits();
    found.flag("init-method-optional", definition.getInitMethodName() != null && !definition.isEnforceInitMethod());
    found.flag("destroy-method-optional",
        definition.getDestroyMethodName() != null && !definition.isEnforceDestroyMethod());
    found.put("further-init-methods", further(Reflection.call(INIT_METHODS, definition)));
    found.put("further-destroy-methods", further(Reflection.call(DESTROY_METHODS, definition)));
    found.flag("synthetic", definition.isSynthetic());
    found.flag("fallback", Boolean.TRUE.equals(Reflection.call(FALLBACK, definition)));
    found.flag("background-init", Boolean.TRUE.equals(Reflection.call(BACKGROUND_INIT, definition)));
    found.unless("default-candidate", !Boolean.FALSE.equals(Reflection.call(DEFAULT_CANDIDATE, definition)));
    found.unless("lenient-constructor-resolution", definition.isLenientConstructorResolution());
    found.unless("non-public-access", definition.isNonPublicAccessAllowed());
    found.put("dependency-check", DEPENDENCY_CHECKS[definition.getDependencyCheck()]);
    found.put("instance-supplier", Reflection.call(SUPPLIER, definition));
    if (definition instanceof RootBeanDefinition) {
      found.put("target-type", Reflection.field(definition, "targetType"));
      found.put("qualified-element", Reflection.field(definition, "qualifiedElement"));
    }
    MethodMetadata method = beanMethodOf(definition);
    found.put("factory-method-returns", method == null ? null : Reflection.get(method, "getReturnTypeName"));
    for (MethodOverride override : definition.getMethodOverrides().getOverrides()) {
      if (!(override instanceof LookupOverride || override instanceof ReplaceOverride)) {
        found.put("method-override-" + override.getMethodName(), override);
      }
    }
    return found.traits;
  }

  /** The `@Bean` method, or null. Spring keeps it from 4.1, and its return type from 4.2. */
  public static MethodMetadata beanMethodOf(BeanDefinition definition) {
    return definition instanceof AnnotatedBeanDefinition
        ? (MethodMetadata) Reflection.get(definition, "getFactoryMethodMetadata") : null;
  }

  private void put(String name, Object value) {
    if (value != null) {
      traits.put(name, value);
    }
  }

  private void flag(String name, boolean set) {
    put(name, set ? "true" : null);
  }

  private void unless(String name, boolean set) {
    put(name, set ? null : "false");
  }

  private static String further(Object methodNames) {
    String[] names = (String[]) methodNames;
    return names == null || names.length < 2 ? null : String.join(",", Arrays.copyOfRange(names, 1, names.length));
  }

  private static Method later(String getter) {
    return Reflection.method(AbstractBeanDefinition.class, getter);
  }
}
