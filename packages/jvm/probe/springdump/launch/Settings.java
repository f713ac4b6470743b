package springdump.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One section of the launcher's request: the job, or one context. A key may have several values. */
public final class Settings {
  /** Of a context's parent, or null. */
  public final Settings parent;
  private final Map<String, List<String>> values = new HashMap<>();

  private Settings(String line) throws IOException {
    for (String pair : line.split("&")) {
      String[] parts = pair.split("=", 2);
      values.putIfAbsent(parts[0], new ArrayList<>());
      values.get(parts[0]).add(URLDecoder.decode(parts[1], "UTF-8"));
    }
    parent = all("parent").isEmpty() ? null : new Settings(get("parent"));
  }

  /** Reads a line for each section, in the form of a URL's query, up to an empty line. */
  static List<Settings> read(InputStream input) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8));
    List<Settings> sections = new ArrayList<>();
    for (String line = lines.readLine(); line != null && !line.isEmpty(); line = lines.readLine()) {
      sections.add(new Settings(line));
    }
    return sections;
  }

  public List<String> all(String key) {
    return values.getOrDefault(key, Collections.emptyList());
  }

  void turnOff(String key) {
    values.put(key, Collections.singletonList("false"));
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** The values of a key that holds names and their values in turn. */
  public Map<String, String> pairs(String key) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (int index = 0; index < all(key).size(); index += 2) {
      pairs.put(all(key).get(index), all(key).get(index + 1));
    }
    return pairs;
  }

  public String get(String key) {
    return all(key).get(0);
  }

  public int number(String key) {
    return Integer.parseInt(get(key));
  }

  public boolean is(String key) {
    return Boolean.parseBoolean(get(key));
  }
}
