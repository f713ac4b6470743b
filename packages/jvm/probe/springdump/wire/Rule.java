package springdump.wire;

import java.lang.reflect.Method;

/** One source of advice, such as an advisor or an annotation that is switched on. */
interface Rule {
  /** The advice in words, or null for none. `method` is the one that the proxy is called through. */
  String adviceOn(Method method, Class<?> type);
}
