package springdump.process;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.beans.PropertyValue;
import springdump.record.Origins;

/** Keeps the values of secret-like keys out of the dump. */
final class Secrets {
  private static final Pattern SECRET = Pattern.compile("passw(or)?d|pass ?phrase|secret|token|credential"
      + "|\\b(pass|pwd|pw|pin|salt|auth|\\w*(store|key|db)pass"
      + "|(api|access|private|signing|encryption|license)?keys?)\\b");

  private Secrets() {
  }

  static boolean isSecret(String key) {
    String words = key.replaceAll("(?<=[a-z])(?=[A-Z])|[^a-zA-Z]+", " ").toLowerCase(Locale.ROOT);
    return SECRET.matcher(words).find() || SECRET.matcher(key.toLowerCase(Locale.ROOT)).find();
  }

  /** An override has no placeholder to stay as written, so its value is masked instead. */
  static void maskOverrides(Origins origins, Runnable override) {
    Set<PropertyValue> before = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Origins.Entry entry : origins.entries.values()) {
      before.addAll(entry.definition.getPropertyValues().getPropertyValueList());
    }
    override.run();
    for (Origins.Entry entry : origins.entries.values()) {
      List<PropertyValue> properties = entry.definition.getPropertyValues().getPropertyValueList();
      properties.replaceAll(property -> before.contains(property) || !isSecret(property.getName())
          || String.valueOf(property.getValue()).matches("\\$\\{[^}]*}") ? property
          : new PropertyValue(property, "spring-dump:masked"));
    }
  }
}
