package springdump.web;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import springdump.launch.Failure;
import springdump.launch.Json;
import springdump.launch.Settings;
import springdump.launch.Step;
import springdump.reflect.Reflection;
import springdump.reflect.Variables;

/** Runs `WebApplicationInitializer`s as SpringServletContainerInitializer does, and tells what they registered. */
public final class Startup {
  private interface Action {
    void run() throws ReflectiveOperationException;
  }

  private final Settings request;
  private final NoRefreshLoader loader = new NoRefreshLoader((URLClassLoader) Startup.class.getClassLoader());
  /** By the name of the class whose code failed. */
  private final Map<String, Failure> failures = new LinkedHashMap<>();

  public Startup(Settings request) {
    this.request = request;
  }

  public String run() throws ReflectiveOperationException {
    Thread.currentThread().setContextClassLoader(loader);
    // The contexts must not depend on the variables of the machine.
    System.setProperty("spring.getenv.ignore", "true");
    Variables.clear();
    // Spring would look these up in JNDI.
    request.pairs("envEntry").forEach(System::setProperty);
    Properties before = (Properties) System.getProperties().clone();
    Method onStartup = Arrays.stream(loader.loadClass("org.springframework.web.WebApplicationInitializer").getMethods())
        .filter(method -> method.getName().equals("onStartup")).findFirst().get();
    RecordingContainer container = new RecordingContainer(onStartup.getParameterTypes()[0], request);

    List<Object> initializers = new ArrayList<>();
    for (String name : request.all("initializer")) {
      attempt(name, () -> initializers.add(Reflection.instantiate(loader.loadClass(name))));
    }
    loader.loadClass("org.springframework.core.annotation.AnnotationAwareOrderComparator")
        .getMethod("sort", List.class).invoke(null, initializers);
    for (Object initializer : initializers) {
      container.initializer = initializer.getClass().getName();
      attempt(container.initializer, () -> onStartup.invoke(initializer, container.servletContext));
    }
    List<RecordingContainer.Part> parts = new ArrayList<>(container.listeners);
    parts.addAll(container.servlets.values());
    for (RecordingContainer.Part part : parts) {
      if (part.addedBy != null && part.instance == null) {
        attempt(part.addedBy, () -> part.instance = contextHolder(part.className));
      }
    }

    Json json = new Json().open('{').put("status", "expanded").key("warnings").texts(new ArrayList<>());
    new StartupWriter(json, loader.refreshed).write(container, before);
    json.key("failures").open('{');
    failures.forEach((name, failure) -> failure.write(json.key(name), "error"));
    return json.close('}').close('}').toString();
  }

  /** An instance of a listener or servlet that has a context, since its constructor may say which. Otherwise null. */
  private Object contextHolder(String className) throws ReflectiveOperationException {
    if (loader.getResource(className.replace('.', '/') + ".class") == null) {
      return null;
    }
    Class<?> type = loader.loadClass(className);
    boolean holdsContext =
        Reflection.isA(type, StartupWriter.LISTENER) || Reflection.isA(type, StartupWriter.SERVLET);
    return holdsContext ? Reflection.instantiate(type) : null;
  }

  private void attempt(String name, Action action) {
    Step step = Step.enter("the initializer " + name, null, null);
    try {
      action.run();
      step.leave();
    } catch (ReflectiveOperationException | RuntimeException | LinkageError error) {
      Throwable thrown = error instanceof InvocationTargetException ? error.getCause() : error;
      failures.putIfAbsent(name, (Failure) step.fail(thrown));
    }
  }
}
