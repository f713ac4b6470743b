package springdump.wire;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.ClassUtils;

/** The beans of one context by type, so that no search has to go through them all. */
final class TypeIndex {
  private final Map<Class<?>, List<String>> declaring = new HashMap<>();
  /** By the types that they have, or may have, beyond the declared ones. */
  private final Map<Class<?>, List<String>> hiding = new HashMap<>();
  /** By the type that their unknown class extends. */
  private final Map<Class<?>, List<String>> bounded = new HashMap<>();

  void add(String name, BeanType bean) {
    Set<Class<?>> seen = new HashSet<>();
    add(declaring, name, supertypes(bean.declared), seen);
    add(declaring, name, supertypes(bean.alsoSupplied), seen);
    if (bean.declared != null || bean.factory != null) {
      add(declaring, name, supertypes(Object.class), seen);
    }
    add(declaring, BeanFactory.FACTORY_BEAN_PREFIX + name, supertypes(bean.factory), new HashSet<>(seen));
    bean.classes.forEach(type -> add(hiding, name, supertypes(type), seen));
    bean.bounds.forEach(type -> add(hiding, name, supertypes(type), seen));
    add(bounded, name, new HashSet<>(bean.bounds), new HashSet<>());
  }

  private static void add(Map<Class<?>, List<String>> index, String name, Set<Class<?>> types, Set<Class<?>> seen) {
    for (Class<?> type : types) {
      if (seen.add(type)) {
        index.computeIfAbsent(type, key -> new ArrayList<>()).add(name);
      }
    }
  }

  /** In the order of registration. */
  List<String> declaring(Class<?> type) {
    return declaring.getOrDefault(type == null ? null : ClassUtils.resolvePrimitiveIfNecessary(type),
        Collections.emptyList());
  }

  /** The beans whose class may be of the type. Some of them may declare it too. */
  Set<String> perhaps(Class<?> type) {
    Set<String> names = new LinkedHashSet<>(hiding.getOrDefault(type, Collections.emptyList()));
    supertypes(type).forEach(above -> names.addAll(bounded.getOrDefault(above, Collections.emptyList())));
    return names;
  }

  /** For each type that some unknown class extends, the beans of such a class. */
  Map<Class<?>, List<String>> bounds() {
    return bounded;
  }

  private static Set<Class<?>> supertypes(Class<?> type) {
    Set<Class<?>> all = new LinkedHashSet<>();
    if (type != null) {
      collect(ClassUtils.resolvePrimitiveIfNecessary(type), all);
      all.add(Object.class);
    }
    return all;
  }

  private static void collect(Class<?> type, Set<Class<?>> all) {
    if (type != null && all.add(type)) {
      collect(type.getSuperclass(), all);
      for (Class<?> face : type.getInterfaces()) {
        collect(face, all);
      }
    }
  }
}
