import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.transaction.TransactionDefinition;

/** The fields of a live object that a dump must state. */
final class LiveState {
  /** Fields that only repeat others of the same object. */
  private static final List<String> DERIVED = Arrays.asList(
      "CacheOperation.toString", "CorsConfiguration.resolvedMethods", "MimeType.toStringValue");

  private LiveState() {}

  /** A field that is null or false goes without saying. */
  static Map<String, Object> of(Object object) throws ReflectiveOperationException {
    Map<String, Object> state = new TreeMap<>();
    for (Field field : Fields.of(object.getClass())) {
      Object value = field.get(object);
      String name = field.getDeclaringClass().getSimpleName() + "." + field.getName();
      boolean unset = value == null || field.getType() == boolean.class && value.equals(false);
      if (unset || DERIVED.contains(name) || field.getType().getName().equals("org.apache.commons.logging.Log")) {
        continue;
      }
      if (name.equals("DefaultTransactionDefinition.propagationBehavior")) {
        value = constant("PROPAGATION_", value);
      } else if (name.equals("DefaultTransactionDefinition.isolationLevel")) {
        value = constant("ISOLATION_", value);
      }
      state.put(field.getName(), value);
    }
    return state;
  }

  private static Object constant(String prefix, Object value) throws ReflectiveOperationException {
    for (Field constant : TransactionDefinition.class.getFields()) {
      if (constant.getName().startsWith(prefix) && constant.get(null).equals(value)) {
        return constant.getName().substring(prefix.length());
      }
    }
    return value;
  }
}
