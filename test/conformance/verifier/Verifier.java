import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Has plain Spring load a context and its dumps, and compares the definitions. It shares no code with the product.
 * Each line of the input is a job, as tab-separated files, profiles, properties and dumps. Each line of the output is a
 * verdict, as JSON.
 */
public final class Verifier {
  private static final String INVENTED = "spring-dump:invented";
  private static final int MOST_DIFFERENCES = 8;

  private Verifier() {}

  public static void main(String[] args) throws Exception {
    Loader.refuseTheNetwork();
    try (PrintWriter out = new PrintWriter(args[1], "UTF-8")) {
      for (String job : Files.readAllLines(Paths.get(args[0]), StandardCharsets.UTF_8)) {
        out.println(verdict(job.split("\t", -1)));
      }
    }
    // A handler may have left a thread running.
    System.exit(0);
  }

  private static String verdict(String[] job) throws ReflectiveOperationException {
    Loader loader = new Loader(items(job[1]), items(job[2]));
    Set<String> unordered = new HashSet<>();
    Map<String, String> original;
    try {
      original = Facts.of(loader.load(items(job[0])), unordered);
    } catch (Loader.Rejected e) {
      String place = loader.placeOfRejection(items(job[0]));
      return "{\"accepted\":false,\"reason\":" + Json.quote(e.getMessage()) + ",\"place\":" + place + "}";
    }
    List<String> dumps = new ArrayList<>();
    for (String dump : items(job[3])) {
      List<String> differences = new ArrayList<>();
      try {
        Map<String, String> copy = Facts.of(new Loader(items(""), items("")).load(dump), unordered);
        boolean marked = copy.values().stream().anyMatch(value -> value.contains(INVENTED));
        compare(original, marked ? Facts.of(loader.load(items(job[0])), unordered) : original, copy, differences);
      } catch (Loader.Rejected e) {
        differences.add(Json.quote("Spring rejects the dump: " + e.getMessage()));
      }
      dumps.add(differences.subList(0, Math.min(differences.size(), MOST_DIFFERENCES)).toString());
    }
    return "{\"accepted\":true,\"differences\":" + dumps + "}";
  }

  /** The marker of an invented value is right only where a second load of the original gives another value. */
  private static void compare(
      Map<String, String> original, Map<String, String> again, Map<String, String> copy, List<String> differences) {
    TreeSet<String> paths = new TreeSet<>(original.keySet());
    paths.addAll(copy.keySet());
    for (String path : paths) {
      String expected = original.get(path);
      String actual = copy.get(path);
      boolean invented = actual != null && actual.contains(INVENTED) && !Objects.equals(expected, again.get(path));
      if (!invented && !Objects.equals(expected, actual)) {
        differences.add(Json.quote(path + ": Spring has " + shown(expected) + ", the dump " + shown(actual)));
      }
    }
  }

  private static String shown(String fact) {
    return fact == null ? "nothing" : "'" + fact + "'";
  }

  /** The items of a field are separated by U+001F. */
  private static String[] items(String field) {
    return field.isEmpty() ? new String[0] : field.split("\u001f");
  }
}
