import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out of names the identity hashes of definitions, and nothing that merely looks like one. */
final class Hashes {
  private static final Pattern SUFFIX = Pattern.compile("#([0-9a-f]{4,8})\\b");
  private static final Pattern INNER_NAME = Pattern.compile(".*" + SUFFIX);

  private final Set<String> known = new HashSet<>();

  void add(Object definition) {
    known.add(Integer.toHexString(System.identityHashCode(definition)));
  }

  /** An inner bean whose name is made up has none. A registered name that was built on one is numbered. */
  Map<String, String> remove(Map<String, String> facts, String[] registered) {
    Map<String, String> numbered = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (String name : registered) {
      Matcher match = SUFFIX.matcher(name);
      if (match.find() && known.contains(match.group(1)) && !numbered.containsKey(match.group())) {
        String stem = name.substring(0, match.start()).replace("scopedTarget.", "");
        numbered.put(match.group(), "#inner" + (counts.merge(stem, 1, Integer::sum) - 1));
      }
    }
    UnaryOperator<String> settle = text -> {
      StringBuffer settled = new StringBuffer();
      Matcher match = SUFFIX.matcher(text);
      while (match.find()) {
        match.appendReplacement(settled, numbered.getOrDefault(match.group(), match.group()));
      }
      return match.appendTail(settled).toString();
    };
    Map<String, String> result = new TreeMap<>();
    facts.forEach((path, fact) -> {
      if (!path.endsWith(Values.INNER_NAME) || !isMadeUp(fact)) {
        result.put(settle.apply(path), settle.apply(fact));
      }
    });
    return result;
  }

  private boolean isMadeUp(String name) {
    Matcher match = INNER_NAME.matcher(name);
    return match.matches() && known.contains(match.group(1)) && !name.startsWith("scopedTarget.");
  }
}
