package springdump.launch;

import java.util.Collection;

/** Writes JSON as it goes. `put` leaves out null, false and empty collections. */
public final class Json {
  private final StringBuilder out = new StringBuilder();
  private boolean needsComma;

  public Json open(char bracket) {
    separate();
    out.append(bracket);
    return this;
  }

  public Json close(char bracket) {
    out.append(bracket);
    needsComma = true;
    return this;
  }

  public Json key(String name) {
    text(name);
    out.append(':');
    needsComma = false;
    return this;
  }

  public Json put(String name, String value) {
    return value == null ? this : key(name).text(value);
  }

  public Json put(String name, int value) {
    return key(name).raw(Integer.toString(value));
  }

  public Json put(String name, boolean value) {
    return value ? key(name).raw("true") : this;
  }

  public Json put(String name, Collection<String> values) {
    return values.isEmpty() ? this : key(name).texts(values);
  }

  public Json texts(Collection<String> values) {
    open('[');
    for (String value : values) {
      text(String.valueOf(value));
    }
    return close(']');
  }

  public Json raw(String json) {
    separate();
    out.append(json);
    needsComma = true;
    return this;
  }

  public Json text(String value) {
    separate();
    out.append('"');
    int start = 0;
    for (int index = 0; index < value.length(); index++) {
      char unit = value.charAt(index);
      // Surrogates are escaped because UTF-8 cannot carry a lone one.
      if (unit < ' ' || unit == '"' || unit == '\\' || Character.isSurrogate(unit)) {
        out.append(value, start, index).append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
        start = index + 1;
      }
    }
    out.append(start == 0 ? value : value.substring(start));
    return close('"');
  }

  private void separate() {
    if (needsComma) {
      out.append(',');
    }
    needsComma = false;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
