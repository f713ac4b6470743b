package springdump.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Loads the project's classpath, and the probe's Spring-facing classes without showing them to wildcards. */
public final class ProjectLoader extends URLClassLoader {
  /** Whether any run has called code from outside the Spring Framework. */
  public static volatile boolean ranCustomCode;

  private static final String ANNOTATIONS = "org.springframework.context.annotation.";
  private static final ClassLoader PROBE = ProjectLoader.class.getClassLoader();
  private static final ProtectionDomain DOMAIN = ProjectLoader.class.getProtectionDomain();

  /** Whether a scan has loaded a `@Conditional`'s class, other than that of `@Profile`. */
  public volatile boolean loadedCondition;

  /** By class, the starts of the names and descriptors of the methods that call `Hooks`. */
  private final Map<String, List<String>> intercepted = new HashMap<>();

  static {
    registerAsParallelCapable();
  }

  ProjectLoader(List<String> roots) {
    super(urls(roots), PROBE.getParent());
  }

  Expander expander() throws ReflectiveOperationException {
    return (Expander) loadClass("springdump.expand.Expansion").getConstructor().newInstance();
  }

  /** Each row is a class that is not loaded yet, then the methods that are to call `Hooks`. */
  public void intercept(String[][] methods) {
    for (String[] row : methods) {
      if (findLoadedClass(row[0]) != null) {
        throw new IllegalStateException(row[0] + " is loaded already");
      }
      intercepted.putIfAbsent(row[0], new ArrayList<>());
      intercepted.get(row[0]).addAll(Arrays.asList(row).subList(1, row.length));
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    URL toIntercept = intercepted.containsKey(name) ? findResource(name.replace('.', '/') + ".class") : null;
    if (toIntercept != null) {
      return defineWithHooks(name, toIntercept);
    }
    if (name.startsWith("springdump.launch.")) {
      return PROBE.loadClass(name);
    }
    if (!name.startsWith("springdump.")) {
      return noted(super.findClass(name));
    }
    try (InputStream input = PROBE.getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (input == null) {
        return noted(super.findClass(name));
      }
      byte[] bytes = readUpTo(input, Integer.MAX_VALUE);
      return defineClass(name, bytes, 0, bytes.length, new ProtectionDomain(DOMAIN.getCodeSource(), null, this, null));
    } catch (IOException error) {
      throw new ClassNotFoundException(name, error);
    }
  }

  @SuppressWarnings("deprecation")
  private Class<?> defineWithHooks(String name, URL file) throws ClassNotFoundException {
    try (InputStream input = file.openStream()) {
      byte[] bytes = readUpTo(input, Integer.MAX_VALUE);
      for (String start : intercepted.get(name)) {
        bytes = new Prologue(bytes, Hooks.class.getName()).addTo(method -> method.startsWith(start));
        if (bytes == null) {
          throw new Failure("no-application", name + " lacks the method " + start.replaceFirst("\\(.*", "")
              + ", so this version of Spring Boot cannot be read").remedy("Upgrade spring-dump.");
        }
      }
      URLConnection connection = file.openConnection();
      JarURLConnection jar = connection instanceof JarURLConnection ? (JarURLConnection) connection : null;
      String packageName = name.substring(0, name.lastIndexOf('.'));
      // Libraries read Boot's version from its package.
      if (jar != null && jar.getManifest() != null && getPackage(packageName) == null) {
        definePackage(packageName, jar.getManifest(), jar.getJarFileURL());
      }
      CodeSource source = new CodeSource(jar == null ? file : jar.getJarFileURL(), (CodeSigner[]) null);
      return defineClass(name, bytes, 0, bytes.length, source);
    } catch (IOException error) {
      throw new ClassNotFoundException(name, error);
    }
  }

  private Class<?> noted(Class<?> type) {
    if (!type.getName().startsWith(ANNOTATIONS)) {
      for (Class<?> face : type.getInterfaces()) {
        loadedCondition |= face.getName().startsWith(ANNOTATIONS) && face.getName().endsWith("Condition");
      }
    }
    return type;
  }

  /** The stream's bytes, or null if there are more than `limit`. */
  public static byte[] readUpTo(InputStream input, int limit) throws IOException {
    byte[] bytes = new byte[Math.max(8192, Math.min(input.available(), limit) + 1)];
    int size = 0;
    for (int count = 0; count >= 0; count = input.read(bytes, size, bytes.length - size)) {
      size += count;
      if (size > limit) {
        return null;
      }
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(size * 2L, limit + 1L));
      }
    }
    return Arrays.copyOf(bytes, size);
  }

  private static URL[] urls(List<String> roots) {
    URL[] urls = new URL[roots.size()];
    for (int index = 0; index < urls.length; index++) {
      try {
        // A folder whose name ends in "!" would otherwise read as the end of a jar's path.
        urls[index] = new URL(new File(roots.get(index)).toURI().toString().replace("!", "%21"));
      } catch (MalformedURLException error) {
        throw new IllegalArgumentException(error);
      }
    }
    return urls;
  }
}
