package springdump.reflect;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The environment variables, as `System.getenv` gives them. */
public final class Variables {
  private Variables() {
  }

  /** Removes them all, and gives the way to put them back. */
  @SuppressWarnings("unchecked")
  public static Runnable clear() {
    List<Runnable> undo = new ArrayList<>();
    for (Field field : Reflection.type("java.lang.ProcessEnvironment").getDeclaredFields()) {
      if (field.getName().matches("the(CaseInsensitive)?Environment")) {
        Map<Object, Object> variables = (Map<Object, Object>) Reflection.read(field, null);
        Map<Object, Object> before = new HashMap<>(variables);
        variables.clear();
        undo.add(() -> before.forEach(variables::put));
      }
    }
    return () -> undo.forEach(Runnable::run);
  }
}
