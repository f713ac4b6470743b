package springdump.boot;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import springdump.launch.Failure;
import springdump.launch.Failures;
import springdump.launch.Place;
import springdump.reflect.Reflection;

/** The ways in which an application cannot be taken over. */
final class BootFailures {
  static final String REMEDY = "Correct the cause. If the application needs a property, variable or profile to start, "
      + "give it in the context's \"properties\" or \"profiles\".";
  private static final String LIST_CLASSES = "List each context in the config with its \"classes\" and its \"parent\". "
      + "They then lack what Boot's own start adds.";
  private static final Pattern UNRESOLVED = Pattern.compile("Could not resolve placeholder '([^']+)'");

  private BootFailures() {
  }

  static Failure neverCallsBoot(String entry) {
    return new Failure("no-application", entry + " returned without calling SpringApplication.run")
        .note("it was given no arguments and no environment variables")
        .remedy("Set the context's \"application\" to the class whose main method starts Spring Boot.");
  }

  static Failure hierarchy(String name) {
    return new Failure("no-application", name + " starts a parent and a child context with SpringApplicationBuilder, "
        + "and only an application of one context can be read").remedy(LIST_CLASSES);
  }

  static Failure secondApplication(String name) {
    return new Failure("no-application", name + " runs a second SpringApplication while the first is starting, "
        + "and only an application of one context can be read").note(caller()).remedy(LIST_CLASSES);
  }

  static Failure ownContext(String name, Class<?> type) {
    return new Failure("no-application", name + " was stopped as it refreshed a context of its own, of the class "
        + type.getName() + ", before any call of SpringApplication.run").note(caller())
        .remedy("List that context's \"files\" or \"classes\" in the config, in place of \"application\".");
  }

  static Failure unknownContext(String name, Class<?> type) {
    return new Failure("no-application", name + " has Boot start a " + type.getName()
        + ", which is not a GenericApplicationContext")
        .remedy("List the context's \"files\" or \"classes\" in the config, in place of \"application\".");
  }

  /** Places a YAML error in `lastFile`, and adds the remedy for a placeholder that has no value. */
  static Failure explain(RuntimeException failed, Throwable thrown, String lastFile) {
    Failure failure = (Failure) failed;
    for (Throwable cause : Failures.causes(thrown)) {
      if (lastFile != null && Reflection.isA(cause.getClass(), "org.yaml.snakeyaml.error.MarkedYAMLException")) {
        Object mark = Reflection.get(cause, "getProblemMark");
        String problem = "the YAML cannot be read: " + Reflection.get(cause, "getProblem");
        // The parser's own message quotes the line, which may hold a secret.
        return new Failure("bad-properties", problem).remedy("Correct the file.").at(new Place(lastFile,
            (Integer) Reflection.get(mark, "getLine") + 1, (Integer) Reflection.get(mark, "getColumn") + 1, null));
      }
    }
    Matcher unresolved = UNRESOLVED.matcher(failure.getMessage());
    return !unresolved.find() ? failure : failure.remedy("No environment variable is read. Give " + unresolved.group(1)
        + " a value in the context's \"properties\", or with --property.");
  }

  private static String caller() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (!frame.getClassName().matches("(springdump|java|jdk|sun|org\\.springframework\\.(boot|context))\\..*")) {
        return "in " + Failures.describe(frame);
      }
    }
    return null;
  }
}
