package springdump.reflect;

import java.util.regex.Pattern;

/** Names classes, and tells the JDK's from the others. */
public final class Classes {
  private static final Pattern JDK = Pattern.compile("(java|jdk|sun|com\\.sun)\\..*");

  private Classes() {
  }

  public static String nameOf(Class<?> type) {
    return stableName(type.getTypeName());
  }

  /** A class name without the part that a code generator made up. */
  public static String stableName(String name) {
    if (name == null || !name.contains("$$")) {
      return name;
    }
    return name.replaceFirst("\\$\\$Lambda.*", "\\$\\$Lambda").replaceFirst("\\$\\$\\w*CGLIB\\$\\$.*", "");
  }

  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getSystemClassLoader().getParent() && JDK.matcher(type.getName())
        .matches();
  }
}
