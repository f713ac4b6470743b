package springdump.wire;

import java.lang.reflect.Method;
import java.util.List;
import springdump.reflect.Reflection;

/** What this package can read from classes, for the layers after it. */
public final class ClassFacts {
  private static final Returns RETURNS = new Returns();

  private ClassFacts() {
  }

  /** Whether the class is not one of Spring's or the JDK's. */
  public static boolean isApplication(Class<?> type) {
    return Definitions.isApplication(type);
  }

  /** Whether an object of the class may register beans once the post-processors have run. */
  public static boolean registersBeans(Class<?> type) {
    return Doubts.registersBeans(type);
  }

  /** The class of the new object that the method always returns, or null. */
  public static Class<?> constructedBy(Method method) {
    List<Returns.Source> sources = RETURNS.of(method);
    Object first = sources.get(0).value;
    return sources.stream().allMatch(source -> source.kind == Returns.Kind.NEW && source.value.equals(first))
        ? Reflection.type((String) first) : null;
  }
}
