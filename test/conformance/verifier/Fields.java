import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Reads the fields of objects, whatever their access. */
final class Fields {
  private Fields() {}

  static List<Field> declaredBy(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        field.setAccessible(true);
        fields.add(field);
      }
    }
    return fields;
  }

  /** The fields of a class and of its ancestors outside the JDK. */
  static List<Field> of(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; owner.getClassLoader() != null; owner = owner.getSuperclass()) {
      fields.addAll(declaredBy(owner));
    }
    return fields;
  }

  static Object read(Object object, String name) throws ReflectiveOperationException {
    for (Field field : of(object.getClass())) {
      if (field.getName().equals(name)) {
        return field.get(object);
      }
    }
    throw new NoSuchFieldException(name);
  }
}
