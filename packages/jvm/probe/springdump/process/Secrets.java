package springdump.process;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.beans.PropertyValue;
import springdump.record.Origins;
import springdump.record.Run;

/** Keeps the values of secret-like keys out of the dump. */
public final class Secrets {
  private Secrets() {
  }

  public static boolean isSecret(Run run, String key) {
    Pattern names = Pattern.compile(run.job.get("secretNames"));
    String words = key.replaceAll("(?<=[a-z])(?=[A-Z])|[^a-zA-Z]+", " ").toLowerCase(Locale.ROOT);
    return names.matcher(words).find() || names.matcher(key.toLowerCase(Locale.ROOT)).find();
  }

  /** An override has no placeholder to stay as written, so its value is masked instead. */
  static void maskOverrides(Run run, Runnable override) {
    Set<PropertyValue> before = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Origins.Entry entry : run.origins.entries.values()) {
      before.addAll(entry.definition.getPropertyValues().getPropertyValueList());
    }
    override.run();
    for (Origins.Entry entry : run.origins.entries.values()) {
      List<PropertyValue> properties = entry.definition.getPropertyValues().getPropertyValueList();
      properties.replaceAll(property -> before.contains(property) || !isSecret(run, property.getName())
          || String.valueOf(property.getValue()).matches("\\$\\{[^}]*}") ? property
          : new PropertyValue(property, "spring-dump:masked"));
    }
  }
}
