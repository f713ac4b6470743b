package springdump.record;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the places of the project and its jars on this machine out of the dump. */
public final class MachinePaths {
  private final Run run;
  private Pattern paths;

  MachinePaths(Run run) {
    this.run = run;
  }

  /** `classpath:a/b` or `file:a/b` for a file below a classpath root or the project; otherwise null. */
  public String portable(String file) {
    int root = run.resources.rootOf(file);
    String base = root < 0 ? run.resources.projectRoot : run.resources.roots.get(root);
    if (!Resources.isBelow(file, base)) {
      return null;
    }
    String below = file.substring(base.length()).replace(File.separatorChar, '/').replaceFirst("^!?/", "");
    return (root < 0 ? "file:" : "classpath:") + below;
  }

  /** Rewrites the paths that custom code has put into text. A path that the user wrote stays. */
  public String hideIn(String text) {
    if (!run.ranCustomCode() || text.indexOf('/') < 0 && text.indexOf('\\') < 0) {
      return text;
    }
    Matcher match = paths().matcher(text);
    StringBuffer hidden = new StringBuffer();
    while (match.find()) {
      String file = match.group(1) == null ? match.group(2) : decode(match.group(2));
      String portable = portable(file);
      if (portable != null && new File(file.split("!/")[0]).exists() && !isWritten(match.group())) {
        match.appendReplacement(hidden, Matcher.quoteReplacement(portable));
      }
    }
    return match.appendTail(hidden).toString();
  }

  private boolean isWritten(String path) {
    return run.texts.stream().anyMatch(text -> text.contains(path))
        || run.context.all("property").stream().anyMatch(text -> text.contains(path));
  }

  private Pattern paths() {
    if (paths == null) {
      StringBuilder roots = new StringBuilder(spellings(run.resources.projectRoot));
      for (String root : run.resources.roots) {
        roots.append('|').append(spellings(root));
      }
      paths = Pattern.compile("(?<![\\w./-])((?:jar:)?file:(?://)?)?((?=/|\\w:)(?:" + roots + ")[^\\s\\]\\[\"',;)]*)");
    }
    return paths;
  }

  private static String spellings(String path) {
    return Pattern.quote(path) + "|" + Pattern.quote(new File(path).toURI().getRawPath().replaceFirst("(.)/$", "$1"));
  }

  private static String decode(String url) {
    try {
      return new File(Resources.decode(url)).getPath();
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
