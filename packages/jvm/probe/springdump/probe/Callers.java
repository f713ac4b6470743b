package springdump.probe;

/** Asks who is calling, where Spring offers no hook that would tell. */
final class Callers {
  private Callers() {
  }

  /** `*` stands for any class. */
  static boolean include(String simpleClassName, String method) {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().equals(method)
          && (simpleClassName.equals("*") || frame.getClassName().endsWith("." + simpleClassName))) {
        return true;
      }
    }
    return false;
  }

  /** The outermost class of a `registerBeanDefinitions` call, as an ImportBeanDefinitionRegistrar has; or null. */
  static String registrar() {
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
