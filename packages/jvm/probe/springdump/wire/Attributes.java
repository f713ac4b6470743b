package springdump.wire;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.util.ObjectUtils;
import springdump.reflect.Reflection;

/** Writes the settings of advice in one form for all versions of Spring, leaving out the defaults. */
final class Attributes {
  private static final String[] PROPAGATIONS =
      {"", "SUPPORTS", "MANDATORY", "REQUIRES_NEW", "NOT_SUPPORTED", "NEVER", "NESTED"};
  private static final String[] ISOLATIONS = {"READ_UNCOMMITTED", "READ_COMMITTED", "REPEATABLE_READ", "SERIALIZABLE"};

  private final List<String> parts = new ArrayList<>();

  private Attributes() {
  }

  /** `source` is a TransactionAttributeSource. */
  static Rule transactions(Object source) {
    Method find = Reflection.method(source.getClass(), "getTransactionAttribute", Method.class, Class.class);
    return (method, type) -> {
      Object found = Reflection.call(find, source, method, type);
      return found == null ? null : new Attributes().transaction(found).after("transactional");
    };
  }

  /** `source` is a CacheOperationSource. */
  static Rule caching(Object source) {
    Method find = Reflection.method(source.getClass(), "getCacheOperations", Method.class, Class.class);
    return (method, type) -> {
      Collection<?> found = (Collection<?>) Reflection.call(find, source, method, type);
      return found == null || found.isEmpty() ? null
          : found.stream().map(Attributes::cacheOperation).sorted().collect(Collectors.joining(", "));
    };
  }

  private Attributes transaction(Object attribute) {
    int isolation = (Integer) Reflection.get(attribute, "getIsolationLevel");
    int timeout = (Integer) Reflection.get(attribute, "getTimeout");
    add(null, PROPAGATIONS[(Integer) Reflection.get(attribute, "getPropagationBehavior")]);
    add("isolation", isolation > 0 ? ISOLATIONS[Integer.numberOfTrailingZeros(isolation)] : null);
    add("readOnly", Reflection.get(attribute, "isReadOnly"));
    add("timeout", timeout >= 0 ? (Object) timeout : Reflection.get(attribute, "getTimeoutString"));
    add("manager", Reflection.get(attribute, "getQualifier"));
    add("labels", Reflection.get(attribute, "getLabels"));
    Collection<?> rules = (Collection<?>) Reflection.get(attribute, "getRollbackRules");
    for (String kind : rules == null ? new String[0] : new String[] {"Rollback", "NoRollback"}) {
      add(kind.equals("Rollback") ? "rollbackFor" : "noRollbackFor", rules.stream()
          .filter(rule -> rule.getClass().getSimpleName().startsWith(kind))
          .map(rule -> (String) Reflection.get(rule, "getExceptionName")).sorted().collect(Collectors.toList()));
    }
    return this;
  }

  private static String cacheOperation(Object operation) {
    Attributes settings = new Attributes();
    settings.add(null, Reflection.get(operation, "getCacheNames"));
    for (String getter : new String[] {"getKey", "getKeyGenerator", "getCacheManager", "getCacheResolver",
        "getCondition", "getUnless", "isSync", "isCacheWide", "isBeforeInvocation"}) {
      String name = getter.equals("isCacheWide") ? "AllEntries" : getter.replaceFirst("get|is", "");
      settings.add(Character.toLowerCase(name.charAt(0)) + name.substring(1), Reflection.get(operation, getter));
    }
    String kind = operation.getClass().getSimpleName();
    return settings.after(kind.contains("Evict") ? "cacheEvict" : kind.contains("Put") ? "cachePut" : "cached");
  }

  /** Such as `asynchronous(mailExecutor)`. `first` leads the attributes, and may be null. */
  static String annotation(String name, String first, Annotation annotation) {
    Attributes settings = new Attributes();
    settings.add(null, first);
    Object value = Reflection.call(Reflection.method(annotation.annotationType(), "value"), annotation);
    Method[] attributes = annotation.annotationType().getDeclaredMethods();
    Arrays.sort(attributes, Comparator.comparing((Method one) -> !one.getName().equals("value"))
        .thenComparing(Method::getName));
    for (Method attribute : attributes) {
      Object given = attribute.getParameterCount() > 0 ? null : Reflection.call(attribute, annotation);
      boolean isValue = attribute.getName().equals("value");
      // An alias of `value` holds the same.
      if (!Objects.deepEquals(given, attribute.getDefaultValue()) && (isValue || !Objects.deepEquals(given, value))) {
        settings.add(isValue ? null : attribute.getName(), given instanceof Boolean ? given.toString() : given);
      }
    }
    return settings.after(name);
  }

  private void add(String name, Object value) {
    String text = text(value);
    if (Boolean.TRUE.equals(value)) {
      parts.add(name);
    } else if (!text.isEmpty() && !Boolean.FALSE.equals(value)) {
      parts.add(name == null ? text : name + "=" + text);
    }
  }

  private static String text(Object value) {
    if (value instanceof Collection || value != null && value.getClass().isArray()) {
      Object[] items =
          value instanceof Collection ? ((Collection<?>) value).toArray() : ObjectUtils.toObjectArray(value);
      return Arrays.stream(items).map(Attributes::text).collect(Collectors.joining("|"));
    }
    if (value instanceof Annotation) {
      return annotation("@" + ((Annotation) value).annotationType().getSimpleName(), null, (Annotation) value);
    }
    return value == null ? "" : value instanceof Class ? ((Class<?>) value).getName() : value.toString();
  }

  private String after(String name) {
    return parts.isEmpty() ? name : name + "(" + String.join(",", parts) + ")";
  }
}
