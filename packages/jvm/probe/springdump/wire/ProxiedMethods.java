package springdump.wire;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.Aware;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.util.ClassUtils;

/** The methods that the application declares for a class, and how a proxy reaches each. */
final class ProxiedMethods {
  /** As ProxyProcessorSupport has them. */
  private static final String NOT_PROXIED = "org\\.springframework\\.beans\\.factory\\.(Initializing|Disposable)Bean"
      + "|java\\.io\\.Closeable|java\\.lang\\.AutoCloseable|groovy\\.lang\\.GroovyObject";

  final List<Method> methods = new ArrayList<>();
  private final Class<?> type;
  /** Null where Spring would make a subclass in any case. */
  private Map<List<Object>, Method> ofInterfaces;

  ProxiedMethods(Class<?> type) {
    this.type = type;
    Map<List<Object>, Method> unique = new LinkedHashMap<>();
    for (Class<?> one = type; one != null && Definitions.isApplication(one); one = one.getSuperclass()) {
      addAll(one.getDeclaredMethods(), unique);
    }
    addAll(type.getMethods(), unique);
    unique.values().stream().filter(method -> !method.isSynthetic()).forEach(methods::add);
    for (Class<?> face : type.isInterface() ? new Class<?>[0] : ClassUtils.getAllInterfacesForClass(type)) {
      if (!face.getName().matches(NOT_PROXIED) && !Arrays.asList(face.getInterfaces()).contains(Aware.class)) {
        for (Method method : face.getMethods()) {
          ofInterfaces = ofInterfaces == null ? new HashMap<>() : ofInterfaces;
          ofInterfaces.putIfAbsent(
              keyOf(BridgeMethodResolver.findBridgedMethod(ClassUtils.getMostSpecificMethod(method, type))), method);
        }
      }
    }
  }

  /** A bridge is kept only to hide the generic method that it overrides. */
  private static void addAll(Method[] declared, Map<List<Object>, Method> unique) {
    for (Method method : declared) {
      boolean repeats =
          method.isBridge() && Definitions.sameParameters(method, BridgeMethodResolver.findBridgedMethod(method));
      if (!repeats && Definitions.isApplication(method.getDeclaringClass())) {
        unique.putIfAbsent(keyOf(method), method);
      }
    }
  }

  private static List<Object> keyOf(Method method) {
    return Arrays.asList(method.getName(), Arrays.asList(method.getParameterTypes()));
  }

  static boolean isAdvisable(Method method) {
    return (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0;
  }

  /** The method that a proxy is called through, or null if calls pass it by. */
  Method through(Method method, boolean prefersSubclass) {
    if (ofInterfaces != null && !prefersSubclass) {
      return ofInterfaces.get(keyOf(method));
    }
    return Modifier.isFinal(method.getModifiers()) && !type.isInterface() ? null : method;
  }

  /** For a proxy whose kind is not known. */
  Method throughEither(Method method) {
    Method found = through(method, false);
    return found == null ? through(method, true) : found;
  }
}
