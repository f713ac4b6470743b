package springdump.process;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.support.GenericApplicationContext;
import springdump.record.Run;
import springdump.reflect.Proxies;
import springdump.reflect.Reflection;

/**
 * Makes the context of a web application. Its `ServletContext` reads the webapp folder, and has the request's
 * properties as its parameters. It goes by reflection, since the servlet API is in `javax`, in `jakarta` or absent.
 */
public final class WebContext implements InvocationHandler {
  private static final String WEB = "org.springframework.web.context.";

  private final List<File> folders;
  private final Map<String, Object> parameters = new LinkedHashMap<>();
  private final Map<String, Object> attributes = new LinkedHashMap<>();

  private WebContext(Run run) {
    List<File> found = run.resources.webappFolders;
    this.folders = found.isEmpty() ? Arrays.asList(new File(run.resources.projectRoot, "src/main/webapp")) : found;
    parameters.putAll(run.context.pairs("property"));
  }

  /** Null if the context is not that of a web application. */
  static GenericApplicationContext create(Run run) {
    Class<?> type = run.resources.webappFolders.isEmpty() ? null
        : Reflection.type(WEB + "support.GenericWebApplicationContext");
    if (type == null) {
      return null;
    }
    try {
      Class<?> servletContext = type.getMethod("getServletContext").getReturnType();
      Object context = type.getConstructor(DefaultListableBeanFactory.class).newInstance(run.registry);
      type.getMethod("setServletContext", servletContext).invoke(context, servletContext(run, servletContext));
      return (GenericApplicationContext) context;
    } catch (ReflectiveOperationException | NoClassDefFoundError noServletApi) {
      return null;
    }
  }

  /** `type` is the interface, of `javax` or `jakarta`. */
  public static Object servletContext(Run run, Class<?> type) {
    return Proxies.create(type, new WebContext(run));
  }

  /** As ContextLoader does once the root context has started. */
  static void publishRoot(GenericApplicationContext child, GenericApplicationContext root) {
    Object servletContext = Reflection.get(child, "getServletContext");
    if (servletContext != null && root.getClass() == child.getClass()) {
      Reflection.call(Reflection.method(servletContext.getClass(), "setAttribute", String.class, Object.class),
          servletContext, WEB + "WebApplicationContext.ROOT", root);
    }
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) throws IOException {
    String first = arguments == null ? null : String.valueOf(arguments[0]);
    switch (method.getName()) {
      case "getInitParameter":
        return parameters.get(first);
      case "getInitParameterNames":
        return Collections.enumeration(parameters.keySet());
      case "setInitParameter":
        return parameters.putIfAbsent(first, arguments[1]) == null;
      case "getAttribute":
        return attributes.get(first);
      case "getAttributeNames":
        return Collections.enumeration(attributes.keySet());
      case "setAttribute":
        return attributes.put(first, arguments[1]);
      case "removeAttribute":
        return attributes.remove(first);
      case "getRealPath":
        return fileAt(first).getPath();
      case "getResource":
        return fileAt(first).exists() ? fileAt(first).toURI().toURL() : null;
      case "getResourceAsStream":
        return fileAt(first).isFile() ? new FileInputStream(fileAt(first)) : null;
      case "getResourcePaths":
        return list(first.endsWith("/") ? first : first + "/");
      case "getClassLoader":
        return WebContext.class.getClassLoader();
      case "getContextPath":
      case "getServerInfo":
      case "toString":
        return "";
      case "equals":
        return proxy == arguments[0];
      default:
        return emptyValueOf(method.getReturnType());
    }
  }

  private File fileAt(String path) {
    return folders.stream().map(folder -> new File(folder, path)).filter(File::exists).findFirst()
        .orElse(new File(folders.get(0), path));
  }

  private Set<String> list(String path) {
    Set<String> paths = new TreeSet<>();
    for (File folder : folders) {
      File[] files = new File(folder, path).listFiles();
      for (File file : files == null ? new File[0] : files) {
        paths.add(path + file.getName() + (file.isDirectory() ? "/" : ""));
      }
    }
    return paths.isEmpty() ? null : paths;
  }

  private static Object emptyValueOf(Class<?> type) {
    if (type.isPrimitive() && type != void.class) {
      return Array.get(Array.newInstance(type, 1), 0);
    }
    return type == Map.class ? Collections.emptyMap() : type == Set.class ? Collections.emptySet() : null;
  }
}
