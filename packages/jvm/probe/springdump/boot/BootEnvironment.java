package springdump.boot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import springdump.process.Secrets;
import springdump.record.Run;

/** Boot's own environment, with the context's properties and profiles first. It notes which keys are read. */
final class BootEnvironment {
  /** A shorter secret would be found by chance in other texts. */
  private static final int SHORTEST_SECRET = 6;

  private final Run run;
  private final Machine machine;
  /** The keys that were looked up outside any condition, and those of the condition that is running. */
  private final Set<String> otherReads = new LinkedHashSet<>();
  private Set<String> reads = new LinkedHashSet<>();

  BootEnvironment(Run run, Machine machine) {
    this.run = run;
    this.machine = machine;
  }

  /** Boot is about to read `application.properties`. */
  void prepare(ConfigurableEnvironment environment) {
    MutablePropertySources sources = environment.getPropertySources();
    String system = StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME;
    if (sources.contains(system)) {
      sources.replace(system, new MapPropertySource(system, machine.ownProperties()));
    }
    Map<String, Object> given = new LinkedHashMap<>(run.context.pairs("property"));
    if (!run.context.all("profile").isEmpty()) {
      given.put("spring.profiles.active", String.join(",", run.context.all("profile")));
    }
    given.put("spring.docker.compose.enabled", "false");
    sources.addFirst(new MapPropertySource("spring-dump", given) {
      @Override
      public Object getProperty(String key) {
        noteRead(key);
        return super.getProperty(key);
      }

      @Override
      public boolean containsProperty(String key) {
        noteRead(key);
        return super.containsProperty(key);
      }
    });
    environment.setIgnoreUnresolvableNestedPlaceholders(true);
  }

  /** Boot may have copied the sources into an environment of another class by now. */
  void adopt(ConfigurableEnvironment environment) {
    environment.setIgnoreUnresolvableNestedPlaceholders(true);
    run.environment = environment;
    endCondition();
  }

  private synchronized void noteRead(String key) {
    reads.add(key);
  }

  synchronized void beginCondition() {
    reads = new LinkedHashSet<>();
  }

  /** The keys that the condition looked up. */
  synchronized Set<String> endCondition() {
    Set<String> keys = reads == otherReads ? Collections.emptySet() : reads;
    reads = otherReads;
    return keys;
  }

  /** With its placeholders still in it, or null. */
  String writtenValue(String key) {
    return unnoted(() -> {
      for (PropertySource<?> source : run.environment.getPropertySources()) {
        Object value = source.getProperty(key);
        if (value != null) {
          return value.toString();
        }
      }
      return null;
    });
  }

  /** With the placeholders that have a value filled in, or null. */
  String value(String key) {
    return unnoted(() -> run.environment.getProperty(key));
  }

  private synchronized String unnoted(Supplier<String> lookUp) {
    Set<String> noted = reads;
    reads = new LinkedHashSet<>();
    try {
      return lookUp.get();
    } finally {
      reads = noted;
    }
  }

  /** A registrar that read a secret may have put it into a definition. The dump then has its placeholder. */
  void hideSecrets() {
    for (String key : new ArrayList<>(otherReads)) {
      String value = Secrets.isSecret(run, key) ? value(key) : null;
      if (value != null && value.length() >= SHORTEST_SECRET && !value.contains("${")) {
        run.secrets.putIfAbsent(value, "${" + key + "}");
      }
    }
  }

  List<String> profiles() {
    String[] active = run.environment.getActiveProfiles();
    return Arrays.asList(active.length > 0 ? active : run.environment.getDefaultProfiles());
  }
}
