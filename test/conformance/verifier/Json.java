import java.util.ArrayList;
import java.util.List;

/** As much JSON as the verifier reads and writes. */
final class Json {
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private Json() {}

  static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      json.append(c < ' ' || c > '~' || c == '"' || c == '\\' ? String.format("\\u%04x", (int) c) : c);
    }
    return json.append('"').toString();
  }

  /** The strings of a JSON text, in order and at any depth. */
  static List<String> strings(String json) {
    List<String> strings = new ArrayList<>();
    int at = json.indexOf('"');
    while (at >= 0) {
      StringBuilder text = new StringBuilder();
      at++;
      while (json.charAt(at) != '"') {
        at += readCharacter(json, at, text);
      }
      strings.add(text.toString());
      at = json.indexOf('"', at + 1);
    }
    return strings;
  }

  /** Returns the length of the character as it is written. */
  private static int readCharacter(String json, int at, StringBuilder text) {
    if (json.charAt(at) != '\\') {
      text.append(json.charAt(at));
      return 1;
    }
    if (json.charAt(at + 1) == 'u') {
      text.append((char) Integer.parseInt(json.substring(at + 2, at + 6), 16));
      return 6;
    }
    text.append(ESCAPED.charAt(ESCAPES.indexOf(json.charAt(at + 1))));
    return 2;
  }
}
