package springdump.launch;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a crash, hang or exit in the project's code into a failure. */
public final class Failures {
  private static final int FIRST_CLASS_FILE_VERSION = 44;

  private Failures() {
  }

  static Failure timedOut(long millis, Thread worker) {
    String seconds = BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString();
    return atStep("limit", "did not finish within " + seconds + " s")
        .note(projectFrame(worker.getStackTrace()))
        .remedy("If it is only slow, raise the time limit.");
  }

  static Failure unwatched(String reason) {
    return new Failure("network", "this Java cannot keep the project's code off the network: " + reason)
        .note("running " + System.getProperty("java.home"))
        .remedy("Set JAVA_HOME to a whole JDK, or set \"network\": true in the config.");
  }

  /** Null if a signal, and not a call, is ending the JVM. */
  static Failure exited() {
    for (Map.Entry<Thread, StackTraceElement[]> thread : Thread.getAllStackTraces().entrySet()) {
      for (StackTraceElement frame : thread.getValue()) {
        if (frame.getClassName().equals("java.lang.Runtime") && frame.getMethodName().equals("exit")) {
          return atStep("handler-failed", "called System.exit")
              .note(projectFrame(thread.getValue()))
              .remedy("Make it throw an exception instead.");
        }
      }
    }
    return null;
  }

  /** The diagnostic for anything thrown during the current step. */
  public static Failure thrown(Throwable thrown) {
    List<Throwable> causes = causes(thrown);
    for (Throwable cause : causes) {
      if (cause instanceof Failure) {
        return (Failure) cause;
      }
      if (cause instanceof UnsupportedClassVersionError) {
        return javaTooOld(cause);
      }
      if (cause instanceof OutOfMemoryError) {
        return atStep("limit", "ran out of memory (" + cause.getMessage() + ")")
            .note(projectFrame(cause.getStackTrace()))
            .remedy("If it needs more, give the JVM a larger heap with an argument such as -Xmx4g.");
      }
    }
    Throwable root = causes.get(causes.size() - 1);
    Failure failure = atStep("handler-failed", "failed: " + firstLine(root.toString()));
    if (root != thrown && thrown.getMessage() != null) {
      failure.note(firstLine(thrown.getMessage()));
    }
    failure.note(projectFrame(root.getStackTrace()));
    if (root instanceof ClassNotFoundException || root instanceof NoClassDefFoundError) {
      return failure.remedy("Add the jar or folder that holds this class to the classpath.");
    }
    if (root instanceof LinkageError) {
      return failure.remedy("Check that the versions of the jars on the classpath belong together.");
    }
    String key = Step.current == null ? null : blamedPlaceholder(Step.current.place, causes);
    if (key != null) {
      return failure.remedy("If ${" + key + "} must have a value while the XML is read, give it under \"properties\" "
          + "in the config, or with --property " + key + "=VALUE.");
    }
    return failure.remedy(Step.current == null ? null : Step.current.remedy);
  }

  /** The key of a placeholder in the tag that one of the messages names, or null. */
  private static String blamedPlaceholder(Place tag, List<Throwable> causes) {
    String[] lines = tag == null || tag.text == null ? new String[0] : tag.text.split("\r\n|\r|\n");
    for (int line = tag == null ? 1 : tag.line; line <= lines.length && line <= tag.endLine; line++) {
      for (Matcher found = Pattern.compile("\\$\\{([^${}:]+)}").matcher(lines[line - 1]); found.find();) {
        Pattern quoted = Pattern.compile("['\"{\\[]" + Pattern.quote(found.group(1)) + "['\"}\\]]");
        if (causes.stream().anyMatch(cause -> quoted.matcher(String.valueOf(cause.getMessage())).find())) {
          return found.group(1);
        }
      }
    }
    return null;
  }

  /** The throwable and its causes, outermost first. */
  public static List<Throwable> causes(Throwable thrown) {
    List<Throwable> causes = new ArrayList<>();
    for (Throwable cause = thrown; cause != null && !causes.contains(cause); cause = cause.getCause()) {
      causes.add(cause);
    }
    return causes;
  }

  public static String firstLine(String text) {
    return text.trim().split("[\r\n]|; nested exception is ", 2)[0];
  }

  private static Failure javaTooOld(Throwable error) {
    Matcher match = Pattern.compile("(\\S+) has been .*?version (\\d+)").matcher(String.valueOf(error.getMessage()));
    String running = "Java " + System.getProperty("java.specification.version").replaceFirst("^1\\.", "");
    if (!match.find()) {
      return new Failure("no-java", running + " cannot load a class: " + error.getMessage());
    }
    int needed = Integer.parseInt(match.group(2)) - FIRST_CLASS_FILE_VERSION;
    return new Failure("no-java", running + " is too old for " + match.group(1).replace('/', '.'))
        .note("running " + System.getProperty("java.home"))
        .remedy("Set JAVA_HOME to Java " + needed + " or later.");
  }

  private static Failure atStep(String id, String predicate) {
    Step step = Step.current;
    return new Failure(id, (step == null ? "the expansion" : step.subject) + " " + predicate);
  }

  private static String projectFrame(StackTraceElement[] frames) {
    for (StackTraceElement frame : frames) {
      String owner = frame.getClassName();
      if (owner.startsWith("springdump.")) {
        break;
      }
      if (!owner.matches("(javax?|jdk|sun|com\\.sun|org\\.springframework\\.(util|core|beans))\\..*")) {
        return "in " + describe(frame);
      }
    }
    return null;
  }

  public static String describe(StackTraceElement frame) {
    String line = frame.getLineNumber() > 0 ? " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")" : "";
    return frame.getClassName() + "." + frame.getMethodName() + line;
  }
}
