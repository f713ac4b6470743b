package springdump.wire;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.ClassUtils;

/** What is known of a bean's class before it is created. */
final class BeanType {
  /** The type that Spring finds the bean by, which for a FactoryBean is that of its product. Null if there is none. */
  Class<?> declared;
  /** A second type that a FactoryBean supplies, or null. */
  Class<?> alsoSupplied;
  /** The class of the FactoryBean, or null. */
  Class<?> factory;
  /** The class whose members Spring injects, as far as it is known. For a FactoryBean, that of the factory. */
  Class<?> instance;
  /** Null unless exactly one method can be the factory method. */
  Method method;
  boolean mayBeNull;
  /** The bean is of one of these classes, or of a subclass of one of `bounds`. */
  final List<Class<?>> classes = new ArrayList<>();
  final List<Class<?>> bounds = new ArrayList<>();

  static BeanType exactly(Class<?> type) {
    BeanType made = new BeanType();
    made.declared = type;
    made.instance = type;
    made.classes.add(type);
    return made;
  }

  static BeanType unknown() {
    BeanType made = new BeanType();
    made.bounds.add(Object.class);
    return made;
  }

  void addBound(Class<?> type) {
    (Modifier.isFinal(type.getModifiers()) ? classes : bounds).add(type);
  }

  /** Null unless the bean has one class for certain. */
  Class<?> exact() {
    return bounds.isEmpty() && classes.stream().distinct().count() == 1 ? classes.get(0) : null;
  }

  /** The narrowest type that the bean is sure to have. */
  Class<?> narrowest() {
    Class<?> only = classes.isEmpty() && bounds.size() == 1 ? bounds.get(0) : exact();
    return only == null ? declared : only;
  }

  boolean declares(Class<?> type) {
    return declared != null && ClassUtils.isAssignable(type, declared)
        || alsoSupplied != null && type.isAssignableFrom(alsoSupplied);
  }

  /** Whether the bean can turn out to be of a type. */
  boolean mayBe(Class<?> type) {
    for (Class<?> bound : bounds) {
      if (type.isAssignableFrom(bound) || bound.isAssignableFrom(type)) {
        return true;
      }
    }
    return classes.stream().anyMatch(type::isAssignableFrom);
  }
}
