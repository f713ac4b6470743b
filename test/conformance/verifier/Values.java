import java.lang.reflect.Array;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.Spliterator;
import org.springframework.beans.Mergeable;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.RuntimeBeanNameReference;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.ManagedArray;
import org.springframework.beans.factory.support.ManagedList;
import org.springframework.beans.factory.support.ManagedMap;
import org.springframework.beans.factory.support.ManagedSet;

/** Describes a value so that a live object and the form that a dump gives it come out alike. */
final class Values {
  static final String INNER_NAME = " / inner name";

  private final Facts facts;
  private final Set<String> unordered;
  private final Set<Object> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());

  Values(Facts facts, Set<String> unordered) {
    this.facts = facts;
    this.unordered = unordered;
  }

  static String text(Object value) {
    if (value instanceof Class) {
      return ((Class<?>) value).getName();
    }
    return value instanceof Enum ? ((Enum<?>) value).name() : String.valueOf(value);
  }

  void describe(String path, Object value) throws ReflectiveOperationException {
    if (value == null) {
      facts.put(path, "null");
    } else if (value instanceof TypedStringValue) {
      TypedStringValue typed = (TypedStringValue) value;
      facts.put(path, typed.getValue() == null ? "null" : "text " + typed.getValue());
      facts.put(path + " / as", typed.getTargetTypeName());
    } else if (value instanceof String) {
      facts.put(path, "text " + value);
    } else if (value instanceof RuntimeBeanReference) {
      RuntimeBeanReference reference = (RuntimeBeanReference) value;
      facts.put(path, (reference.isToParent() ? "parent's " : "reference ") + reference.getBeanName());
    } else if (value instanceof RuntimeBeanNameReference) {
      facts.put(path, "name " + ((RuntimeBeanNameReference) value).getBeanName());
    } else if (!enclosing.add(value)) {
      facts.put(path, "cycle");
    } else {
      compound(path, value);
      enclosing.remove(value);
    }
  }

  private void compound(String path, Object value) throws ReflectiveOperationException {
    if (value instanceof Mergeable && ((Mergeable) value).isMergeEnabled()) {
      facts.put(path + " / merge", true);
    }
    if (value instanceof BeanDefinitionHolder) {
      holder(path, (BeanDefinitionHolder) value);
    } else if (value instanceof BeanDefinition) {
      facts.definition(path, (BeanDefinition) value);
    } else if (value instanceof Properties) {
      facts.put(path, "props");
      for (Map.Entry<?, ?> entry : ((Properties) value).entrySet()) {
        facts.put(path + " / key " + plain(entry.getKey()), plain(entry.getValue()));
      }
    } else if (value instanceof Map) {
      map(path, (Map<?, ?>) value);
    } else if (value instanceof Collection) {
      collection(path, (Collection<?>) value);
    } else if (value.getClass().isArray()) {
      array(path, value);
    } else if (value instanceof Enum || value.getClass().getClassLoader() == null) {
      facts.put(path, "text " + text(value));
      facts.put(path + " / as", scalarType(value).getName());
    } else if (value.getClass().getName().endsWith("CorsConfiguration$OriginPattern")) {
      describe(path, Fields.read(value, "declaredPattern"));
    } else if (value instanceof BeanFactory) {
      facts.put(path, "object " + BeanFactory.class.getName());
    } else if (value.getClass().getName().matches("com\\.fasterxml\\.jackson\\..*Factory")) {
      // Spring has just made it, and its fields are buffers and hash seeds.
      facts.put(path, "object " + value.getClass().getName());
    } else {
      live(path, value);
    }
  }

  private void holder(String path, BeanDefinitionHolder holder) throws ReflectiveOperationException {
    BeanDefinition definition = holder.getBeanDefinition();
    if ("true".equals(definition.getAttribute("spring-dump:object"))) {
      facts.put(path, "object " + definition.getBeanClassName());
      for (PropertyValue field : definition.getPropertyValues().getPropertyValues()) {
        describe(path + " / field " + field.getName(), field.getValue());
      }
      return;
    }
    facts.put(path + INNER_NAME, holder.getBeanName());
    if (holder.getAliases() != null && holder.getAliases().length > 0) {
      facts.put(path + " / inner aliases", holder.getAliases());
    }
    facts.definition(path, definition);
  }

  private void live(String path, Object object) throws ReflectiveOperationException {
    facts.put(path, "object " + object.getClass().getName());
    for (Map.Entry<String, Object> field : LiveState.of(object).entrySet()) {
      describe(path + " / field " + field.getKey(), field.getValue());
    }
  }

  private void map(String path, Map<?, ?> map) throws ReflectiveOperationException {
    facts.put(path, "map");
    if (map instanceof ManagedMap) {
      facts.put(path + " / key type", named(((ManagedMap<?, ?>) map).getKeyTypeName()));
      facts.put(path + " / value type", named(((ManagedMap<?, ?>) map).getValueTypeName()));
    }
    int position = 0;
    Map<Object, Object> valueOf = new IdentityHashMap<>(map);
    // A handler's plain text and the same text from the file are two keys here, and one in the map that Spring builds.
    Map<Object, Object> entries = new LinkedHashMap<>();
    for (Object key : ordered(path, map.keySet())) {
      entries.put(key instanceof String ? new TypedStringValue((String) key) : key, valueOf.get(key));
    }
    for (Map.Entry<Object, Object> entry : entries.entrySet()) {
      describe(path + " / key " + position, entry.getKey());
      describe(path + " / value " + position++, entry.getValue());
    }
  }

  private void collection(String path, Collection<?> items) throws ReflectiveOperationException {
    facts.put(path, items instanceof ManagedArray ? "array" : items instanceof Set ? "set" : "list");
    if (items instanceof ManagedList) {
      facts.put(path + " / value type", named(((ManagedList<?>) items).getElementTypeName()));
    } else if (items instanceof ManagedSet) {
      facts.put(path + " / value type", named(((ManagedSet<?>) items).getElementTypeName()));
    }
    items(path, items);
  }

  private void array(String path, Object array) throws ReflectiveOperationException {
    facts.put(path, "array");
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      items.add(Array.get(array, i));
    }
    items(path, items);
  }

  private void items(String path, Collection<?> items) throws ReflectiveOperationException {
    int position = 0;
    for (Object item : ordered(path, items)) {
      describe(path + " / item " + position++, item);
    }
  }

  private Collection<?> ordered(String path, Collection<?> members) throws ReflectiveOperationException {
    if (!members.spliterator().hasCharacteristics(Spliterator.ORDERED)) {
      unordered.add(path);
    }
    if (!unordered.contains(path)) {
      return members;
    }
    Map<Object, String> keys = new IdentityHashMap<>();
    for (Object member : members) {
      keys.put(member, Facts.sortKey(member));
    }
    List<Object> sorted = new ArrayList<>(members);
    sorted.sort(Comparator.comparing(keys::get));
    return sorted;
  }

  private static Class<?> scalarType(Object value) {
    if (value instanceof Enum) {
      return ((Enum<?>) value).getDeclaringClass();
    }
    return value instanceof Charset ? Charset.class : value.getClass();
  }

  private static String plain(Object value) {
    return value instanceof TypedStringValue ? ((TypedStringValue) value).getValue() : text(value);
  }

  private static String named(String type) {
    return type == null || type.isEmpty() ? null : type;
  }
}
