package springdump.wire;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.springframework.beans.Mergeable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.ConstructorArgumentValues.ValueHolder;
import org.springframework.beans.factory.config.RuntimeBeanNameReference;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import springdump.reflect.Classes;
import springdump.reflect.Reflection;

/** Reads the values of definitions, and names their parts as the reports do. */
final class Definitions {
  /** Null before Spring 5. */
  static final Method SUPPLIER = Reflection.method(AbstractBeanDefinition.class, "getInstanceSupplier");
  private static final Method REFERENCE_TYPE = Reflection.method(RuntimeBeanReference.class, "getBeanType");

  private Definitions() {
  }

  /** Null if the definition does not set it. */
  static Object property(BeanDefinition definition, String name) {
    PropertyValue property = definition.getPropertyValues().getPropertyValue(name);
    return property == null ? null : property.getValue();
  }

  /** Null unless the value is a literal. */
  static String text(Object value) {
    if (value instanceof TypedStringValue) {
      return ((TypedStringValue) value).getValue();
    }
    if (value instanceof RuntimeBeanNameReference) {
      return ((RuntimeBeanNameReference) value).getBeanName();
    }
    return value instanceof Class ? ((Class<?>) value).getName()
        : value instanceof String || value instanceof Number || value instanceof Boolean ? value.toString() : null;
  }

  /** The members of a list or array of literals, or the parts of a text with commas. */
  static List<String> texts(Object value) {
    List<String> texts = new ArrayList<>();
    if (value instanceof Collection || value instanceof Object[]) {
      for (Object item : value instanceof Collection ? ((Collection<?>) value).toArray() : (Object[]) value) {
        texts.addAll(texts(item));
      }
    } else if (text(value) != null) {
      texts.addAll(Arrays.asList(text(value).trim().split("\\s*,\\s*")));
    }
    return texts;
  }

  /** Null unless the value is a reference by type, which only code can make. */
  static Class<?> typeAskedFor(Object value) {
    return value instanceof RuntimeBeanReference ? (Class<?>) Reflection.call(REFERENCE_TYPE, value) : null;
  }

  /** Whether only the running application knows the text. */
  static boolean isDynamic(String text) {
    return text.indexOf('{') > 0;
  }

  /** Gives each constructor argument with its path. */
  static void forEachArgument(BeanDefinition definition, BiConsumer<String, ValueHolder> action) {
    ConstructorArgumentValues arguments = definition.getConstructorArgumentValues();
    arguments.getIndexedArgumentValues().forEach((at, value) -> action.accept("constructor-arg[" + at + "]", value));
    int position = arguments.getIndexedArgumentValues().size();
    for (ValueHolder value : arguments.getGenericArgumentValues()) {
      action.accept("constructor-arg[" + (value.getName() == null ? position : value.getName()) + "]", value);
      position++;
    }
  }

  /** Gives each inner bean of the definition itself, with its path. */
  static void forEachInner(BeanDefinition definition, BiConsumer<String, Object> action) {
    forEachValue(definition, (path, value) -> findInner(path, value, action));
  }

  static void forEachValue(BeanDefinition definition, BiConsumer<String, Object> action) {
    forEachArgument(definition, (path, argument) -> action.accept(path, argument.getValue()));
    for (PropertyValue property : definition.getPropertyValues().getPropertyValueList()) {
      action.accept(property.getName(), property.getValue());
    }
  }

  private static void findInner(String path, Object value, BiConsumer<String, Object> action) {
    if (value instanceof BeanDefinition || value instanceof BeanDefinitionHolder) {
      action.accept(path, value);
    } else if (value instanceof Collection && isManaged(value)) {
      int index = 0;
      for (Object item : (Collection<?>) value) {
        findInner(path + "[" + index++ + "]", item, action);
      }
    } else if (value instanceof Map && isManaged(value)) {
      int index = 0;
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        String key = text(entry.getKey()) == null ? "" + index : "'" + text(entry.getKey()) + "'";
        findInner(path + "[" + index++ + "].key", entry.getKey(), action);
        findInner(path + "[" + key + "]", entry.getValue(), action);
      }
    }
  }

  private static boolean isManaged(Object value) {
    return value instanceof Mergeable;
  }

  static boolean sameParameters(Executable one, Executable other) {
    return Arrays.equals(one.getParameterTypes(), other.getParameterTypes());
  }

  /** Such as `find(long,String)`. */
  static String signature(Executable member) {
    String name = member instanceof Method ? member.getName() : simpleName(member.getDeclaringClass());
    return Arrays.stream(member.getParameterTypes()).map(Definitions::simpleName)
        .collect(Collectors.joining(",", name + "(", ")"));
  }

  /** Unlike `getSimpleName`, this loads no enclosing class. */
  static String simpleName(Class<?> type) {
    String name = type.getTypeName();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Whether the class is neither the JDK's nor that of a Spring project. */
  static boolean isApplication(Class<?> type) {
    String name = type.getName();
    if (!name.startsWith("org.springframework.") || name.startsWith("org.springframework.samples.")) {
      return !Classes.isJdk(type) && !name.startsWith("javax.") && !name.startsWith("jakarta.");
    }
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source != null && source.getLocation() != null && source.getLocation().getPath().endsWith("/");
  }
}
