package springdump.foresee;

import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.beans.BeanUtils;

/** The properties of a class, as Spring's BeanWrapper finds them. */
final class Setters {
  private Setters() {
  }

  /** A path such as `pool.size` or `hosts[0]` starts with a getter, and only the object tells what follows. */
  static boolean accepts(Class<?> type, String property) {
    String first = property.replaceFirst("[.\\[].*", "");
    PropertyDescriptor descriptor = BeanUtils.getPropertyDescriptor(type, first);
    return descriptor != null
        && (first.equals(property) ? descriptor.getWriteMethod() : descriptor.getReadMethod()) != null;
  }

  /** The type that a value is converted to. Null for a path, and where Spring may choose among overloads. */
  static Type typeOf(Class<?> type, String property) {
    PropertyDescriptor descriptor = BeanUtils.getPropertyDescriptor(type, property);
    Method setter = descriptor == null ? null : descriptor.getWriteMethod();
    if (setter == null || Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals(setter.getName()) && !method.isBridge()).count() > 1) {
      return null;
    }
    return setter.getGenericParameterTypes()[0];
  }

  static List<PropertyDescriptor> writable(Class<?> type) {
    return Arrays.stream(BeanUtils.getPropertyDescriptors(type)).filter(one -> one.getWriteMethod() != null)
        .collect(Collectors.toList());
  }
}
