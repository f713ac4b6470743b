package springdump.boot;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import springdump.launch.Settings;
import springdump.reflect.Variables;

/** Hides the machine's variables, system properties and home folder from an application, and keeps its logs off. */
final class Machine {
  private static final String LOGGING_SYSTEM = "org.springframework.boot.logging.LoggingSystem";
  /** What the JDK, the network and the probe's silent logging need. Boot's environment is not shown these either. */
  private static final Pattern KEPT = Pattern.compile("(java|javax\\.net|jdk|sun|os|user|file|line|path|native|std\\w+"
      + "|https?|spring-dump|logback|log4j|org\\.apache\\.commons\\.logging)\\..*|socks\\w+");

  private final Runnable restoreVariables = Variables.clear();
  private final Properties baseline;
  private String ownLoggingSystem;

  Machine(Settings job) {
    System.getProperties().keySet()
        .removeIf(key -> !KEPT.matcher(key.toString()).matches() && !job.all("givenProperty").contains(key));
    try {
      Path scratch = Files.createTempDirectory(new File(job.get("scratch")).toPath(), "home");
      System.setProperty("user.home", scratch.toString());
      // Micrometer's auto-configuration asks whether Log4j has its real implementation.
      Path log4j = Files.write(scratch.resolve("log4j2.xml"), "<Configuration/>".getBytes(StandardCharsets.UTF_8));
      System.setProperty("log4j2.configurationFile", log4j.toUri().toString());
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
    System.setProperty("spring.backgroundpreinitializer.ignore", "true");
    // In case the jar of Devtools goes by another name, and so is still on the classpath.
    System.setProperty("spring.devtools.restart.enabled", "false");
    baseline = (Properties) System.getProperties().clone();
    job.all("givenProperty").forEach(baseline::remove);
  }

  void restore() {
    restoreVariables.run();
  }

  /** Boot then registers a LoggingSystem that does nothing, where a real one would open `logging.file.name`. */
  void holdLogging() {
    ownLoggingSystem = System.setProperty(LOGGING_SYSTEM, "none");
  }

  /** The condition of the loggers endpoint reads the property too. */
  void releaseLogging() {
    if (ownLoggingSystem == null) {
      System.clearProperty(LOGGING_SYSTEM);
    } else {
      System.setProperty(LOGGING_SYSTEM, ownLoggingSystem);
    }
  }

  /** A live view of the system properties that the application has set itself. */
  Map<String, Object> ownProperties() {
    return new AbstractMap<String, Object>() {
      @Override
      public Object get(Object key) {
        Object value = System.getProperties().get(key);
        return value == null || value.equals(baseline.get(key)) ? null : value;
      }

      @Override
      public boolean containsKey(Object key) {
        return get(key) != null;
      }

      @Override
      public Set<Map.Entry<String, Object>> entrySet() {
        Map<String, Object> own = new TreeMap<>();
        System.getProperties().stringPropertyNames().stream().filter(this::containsKey)
            .forEach(key -> own.put(key, get(key)));
        return own.entrySet();
      }
    };
  }
}
