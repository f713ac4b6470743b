package springdump.wire;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import springdump.launch.ProjectLoader;
import springdump.reflect.Classes;

/**
 * Tells from their class files which of Spring's own classes have injected members. Few have, and reflection would load
 * every class that their methods name.
 */
final class SpringClasses {
  private static final String[] ANNOTATIONS = {"/annotation/Autowired;", "/inject/Inject;", "/annotation/Lookup;",
      "x/annotation/Resource;", "a/annotation/Resource;", "/persistence/PersistenceContext;",
      "/persistence/PersistenceUnit;"};

  private final Map<Class<?>, Boolean> answers = new HashMap<>();

  /** True for any class of the application or of another library, which may have annotations of its own. */
  boolean mayBeAnnotated(Class<?> type) {
    if (type == null || Classes.isJdk(type)) {
      return false;
    }
    if (!answers.containsKey(type)) {
      answers.put(type, Definitions.isApplication(type) || mayBeAnnotated(type.getSuperclass()) || mentionsAny(type));
    }
    return answers.get(type);
  }

  private static boolean mentionsAny(Class<?> type) {
    try (InputStream input = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return input == null || Arrays.stream(ANNOTATIONS).anyMatch(
          new String(ProjectLoader.readUpTo(input, Integer.MAX_VALUE), StandardCharsets.ISO_8859_1)::contains);
    } catch (IOException unreadable) {
      return true;
    }
  }
}
