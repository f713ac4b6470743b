package springdump.boot;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.concurrent.Future;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import springdump.launch.Failure;
import springdump.process.WebContext;
import springdump.record.Run;
import springdump.reflect.Reflection;

/** The method that starts an application: `main`, or the `onStartup` that a servlet container calls in a war. */
final class EntryPoint {
  private static final String INITIALIZER = "org.springframework.web.WebApplicationInitializer";
  private static final long OTHER_THREADS_MILLIS = 10_000;

  final String description;
  private final Run run;
  private final Class<?> type;
  /** Null for a `@SpringBootApplication` that has neither, and is handed to Boot as it is. */
  private final Method method;

  EntryPoint(Run run, String name) {
    this.run = run;
    this.type = load(name);
    Method main = Reflection.method(type, "main", String[].class);
    main = main == null ? Reflection.method(type, "main") : main;
    Class<?> initializer = Reflection.type(INITIALIZER);
    if (initializer != null && initializer.isAssignableFrom(type) && (main == null || run.context.is("war"))) {
      main = Arrays.stream(initializer.getMethods()).filter(each -> each.getName().equals("onStartup")).findAny().get();
    }
    this.method = main;
    this.description = main == null ? "SpringApplication.run(" + name + ")" : name + "." + main.getName();
    if (main == null && (Reflection.type(name + "Kt") != null || !enablesAutoConfiguration())) {
      throw new Failure("no-application", name + " has no main method, and is no SpringBootServletInitializer")
          .remedy("Set the context's \"application\" to " + (Reflection.type(name + "Kt") != null ? name + "Kt."
              : "the class whose main method starts Spring Boot."));
    }
  }

  private boolean enablesAutoConfiguration() {
    return AnnotatedElementUtils.isAnnotated(type, "org.springframework.boot.autoconfigure.EnableAutoConfiguration");
  }

  private Class<?> load(String name) {
    try {
      return ClassUtils.forName(name, run.loader);
    } catch (ClassNotFoundException absent) {
      throw new Failure("missing-class", "the application's class " + name + " is not on the classpath")
          .remedy("Correct its name, or compile the project and put its classes on the classpath.");
    }
  }

  void call() throws Throwable {
    try {
      if (method == null) {
        Reflection.type("org.springframework.boot.SpringApplication").getMethod("run", Class.class, String[].class)
            .invoke(null, type, new String[0]);
        return;
      }
      Object target = Modifier.isStatic(method.getModifiers()) ? null : Reflection.instantiate(type);
      if (method.getParameterCount() == 0) {
        method.invoke(target);
      } else if (method.getName().equals("main")) {
        method.invoke(target, (Object) new String[0]);
      } else {
        method.invoke(target, WebContext.servletContext(run, method.getParameterTypes()[0]));
      }
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause();
    }
  }

  /** `main` may have left the start to a thread of its own. True if that has come as far as `takenOver`. */
  boolean awaitOtherThreads(Future<?> takenOver) throws InterruptedException {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    long end = System.currentTimeMillis() + OTHER_THREADS_MILLIS;
    while (!takenOver.isDone() && group.activeCount() > 1 && (System.currentTimeMillis() < end || isBootRunning())) {
      Thread.sleep(20);
    }
    return takenOver.isDone();
  }

  private static boolean isBootRunning() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(thread -> thread.getKey().getThreadGroup() == Thread.currentThread().getThreadGroup())
        .flatMap(thread -> Arrays.stream(thread.getValue()))
        .anyMatch(frame -> frame.getClassName().equals("org.springframework.boot.SpringApplication"));
  }
}
