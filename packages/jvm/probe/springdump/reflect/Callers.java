package springdump.reflect;

/** Asks who is calling, where Spring offers no hook that would tell. */
public final class Callers {
  private static final String CONTAINER = "(springdump|java|jdk|sun|org\\.springframework\\.(beans|context))\\..*";

  private Callers() {
  }

  /** `*` stands for any class. */
  public static boolean include(String simpleClassName, String method) {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().equals(method)
          && (simpleClassName.equals("*") || frame.getClassName().endsWith("." + simpleClassName))) {
        return true;
      }
    }
    return false;
  }

  /** The class whose code is looking a bean up. Null if Spring is injecting the bean. */
  public static Class<?> beanRequester() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().matches("resolveReference|doResolveDependency|createBeanInstance|populateBean")) {
        return null;
      }
      if (!frame.getClassName().matches(CONTAINER)) {
        Class<?> type = Reflection.type(frame.getClassName());
        return type == null ? Object.class : type;
      }
    }
    return Object.class;
  }

  /** The outermost class of a `registerBeanDefinitions` call, as an ImportBeanDefinitionRegistrar has; or null. */
  public static String registrar() {
    String found = null;
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().equals("registerBeanDefinitions")
          && !frame.getClassName().endsWith(".ImportBeanDefinitionRegistrar")) {
        found = frame.getClassName();
      }
    }
    return found;
  }
}
