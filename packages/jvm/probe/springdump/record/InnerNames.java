package springdump.record;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.beans.factory.config.BeanDefinition;

/** Finds the names that end in the identity hash of a definition, as Spring's names for inner beans do. */
public final class InnerNames {
  private final Set<String> hashes = new HashSet<>();
  private final Set<String> candidates = new LinkedHashSet<>();

  public void see(String name, BeanDefinition definition) {
    hashes.add(Integer.toHexString(System.identityHashCode(definition)));
    if (name != null && name.indexOf('#') >= 0) {
      candidates.add(name);
    }
  }

  /** Longest first, so that `class#hash` has the last word over `scopedTarget.class#hash`. */
  public List<String> hashed() {
    List<String> hashed = new ArrayList<>();
    for (String name : candidates) {
      if (hashes.contains(name.substring(name.lastIndexOf('#') + 1))) {
        hashed.add(name);
      }
    }
    hashed.sort((a, b) -> b.length() - a.length());
    return hashed;
  }
}
