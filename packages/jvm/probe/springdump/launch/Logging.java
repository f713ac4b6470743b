package springdump.launch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;

/** Keeps the project's logging set-up, which may write files or call a log server, from being read. */
final class Logging {
  private Logging() {
  }

  static void silence(File scratch) throws IOException {
    File logback = new File(scratch, "logback.xml");
    Files.write(logback.toPath(), "<configuration/>".getBytes(StandardCharsets.UTF_8));
    unlessGiven("logback.configurationFile", logback.getPath());
    unlessGiven("log4j.defaultInitOverride", "true");
    unlessGiven("log4j2.loggerContextFactory", "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    unlessGiven("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
    unlessGiven("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
  }

  private static void unlessGiven(String key, String value) {
    System.setProperty(key, System.getProperty(key, value));
  }
}
