package springdump.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.springframework.util.ReflectionUtils;

/** Reaches what only some versions of Spring have, or what Spring keeps private. */
public final class Reflection {
  private Reflection() {
  }

  /** Null if this version has no such method. */
  public static Method method(Class<?> owner, String name, Class<?>... parameters) {
    Method method = ReflectionUtils.findMethod(owner, name, parameters);
    if (method != null) {
      method.setAccessible(true);
    }
    return method;
  }

  /** Calls a method that has no parameters. Null if this version has no such method. */
  public static Object get(Object target, String getter) {
    return call(method(target.getClass(), getter), target);
  }

  /** Null if the class is not on the classpath. */
  public static Class<?> type(String name) {
    try {
      return Class.forName(name, false, Reflection.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }

  /** Whether the class is, or extends, the class of that name. */
  public static boolean isA(Class<?> type, String className) {
    return type != null && (type.getName().equals(className) || isA(type.getSuperclass(), className));
  }

  /** Null if the method is. */
  public static Object call(Method method, Object target, Object... arguments) {
    try {
      return method == null ? null : method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      throw new IllegalStateException(thrown.getCause());
    } catch (IllegalAccessException closed) {
      throw new IllegalStateException(closed);
    }
  }

  /** Null if this version has no such field. */
  public static Object field(Object target, String name) {
    Field field = ReflectionUtils.findField(target.getClass(), name);
    return field == null ? null : read(field, target);
  }

  /** A field of `owner`, even if the target's class has another of that name. */
  public static Object field(Object target, Class<?> owner, String name) {
    return read(ReflectionUtils.findField(owner, name), target);
  }

  public static Object read(Field field, Object target) {
    field.setAccessible(true);
    return ReflectionUtils.getField(field, target);
  }

  /** The field may be final. */
  public static void set(Object target, String name, Object value) {
    Field field = ReflectionUtils.findField(target.getClass(), name);
    field.setAccessible(true);
    ReflectionUtils.setField(field, target, value);
  }

  public static Object instantiate(Class<?> type) throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }
}
