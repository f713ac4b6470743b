package springdump.write;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.Mergeable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.RuntimeBeanNameReference;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.ManagedArray;
import org.springframework.beans.factory.support.ManagedList;
import org.springframework.beans.factory.support.ManagedMap;
import org.springframework.beans.factory.support.ManagedSet;
import springdump.launch.Failure;
import springdump.launch.Json;
import springdump.record.MachinePaths;
import springdump.record.Run;
import springdump.reflect.Classes;
import springdump.reflect.Reflection;

/** Writes anything that a definition can hold as the model's `Value`. */
final class ValueWriter {
  private static final Method BEAN_TYPE = Reflection.method(RuntimeBeanReference.class, "getBeanType");
  private static final int MAX_DEPTH = 400;
  private static final int MAX_OBJECTS = 100_000;

  /** Something was written that the launcher has to sort or turn into text. */
  boolean unfinished;

  private final Run run;
  private final Json json;
  private final DefinitionWriter definitions;
  private final LiveObjects objects;
  private final MachinePaths paths;
  /** The values being written, each with its depth. */
  private final Map<Object, Integer> enclosing = new IdentityHashMap<>();
  private int objectCount;
  /** The classes of the objects being written, outermost first. */
  private final List<String> path = new ArrayList<>();

  ValueWriter(Run run, Json json, DefinitionWriter definitions) {
    this.run = run;
    this.json = json;
    this.definitions = definitions;
    this.paths = run.paths;
    this.objects = new LiveObjects(run);
  }

  /** Where the model has room for text only, anything else is left to the launcher to turn into text. */
  void writeAsText(Object value) {
    if (value instanceof String) {
      json.text(portable((String) value));
    } else {
      unfinished = true;
      write(value);
    }
  }

  void write(Object value) {
    if (value instanceof TypedStringValue) {
      text(((TypedStringValue) value).getValue(), ((TypedStringValue) value).getTargetTypeName());
    } else if (value == null || value instanceof String) {
      text((String) value, null);
    } else if (value instanceof RuntimeBeanReference && Reflection.call(BEAN_TYPE, value) == null) {
      RuntimeBeanReference reference = (RuntimeBeanReference) value;
      open("ref").put("bean", reference.getBeanName()).put("parent", reference.isToParent()).close('}');
    } else if (value instanceof RuntimeBeanNameReference) {
      open("idref").put("bean", ((RuntimeBeanNameReference) value).getBeanName()).close('}');
    } else if (run.standIns.containsKey(value)) {
      open("ref").put("bean", run.standIns.get(value)).close('}');
    } else if (enclosing.containsKey(value)) {
      int levelsUp = enclosing.size() - enclosing.get(value);
      object(new LiveObjects.State(Classes.nameOf(value.getClass())).with("spring-dump:cycle", levelsUp));
    } else {
      objectCount = enclosing.isEmpty() ? 0 : objectCount;
      enclosing.put(value, enclosing.size());
      if (enclosing.size() > MAX_DEPTH || objectCount > MAX_OBJECTS) {
        throw tooLarge();
      }
      composite(value);
      enclosing.remove(value);
    }
  }

  private Failure tooLarge() {
    Failure failure = new Failure("limit", "a definition holds a value that is too deep or too large to write");
    if (path.isEmpty()) {
      return failure.remedy("Make some of the inner beans top-level beans.");
    }
    return failure.note("through " + String.join(" > ", path.subList(0, Math.min(path.size(), 3))))
        .remedy("To leave out the state of one of these classes, add -Dspring-dump.opaque=CLASS to \"jvmArgs\".");
  }

  private void composite(Object value) {
    if (value instanceof BeanDefinitionHolder) {
      BeanDefinitionHolder holder = (BeanDefinitionHolder) value;
      bean(holder.getBeanName(), holder.getAliases(), holder.getBeanDefinition());
    } else if (value instanceof BeanDefinition) {
      bean(null, null, (BeanDefinition) value);
    } else if (value instanceof LiveObjects.State) {
      object((LiveObjects.State) value);
    } else if (value instanceof Collection && LiveObjects.isPlainContainer(value)) {
      collection((Collection<?>) value);
    } else if (value instanceof Map && LiveObjects.isPlainContainer(value)) {
      map((Map<?, ?>) value);
    } else if (value.getClass().isArray() && !(value instanceof byte[] || value instanceof char[])) {
      List<Object> items = new ArrayList<>();
      for (int index = 0; index < Array.getLength(value); index++) {
        items.add(Array.get(value, index));
      }
      open("array");
      items(items);
    } else {
      Object described = objects.describe(value);
      if (described instanceof LiveObjects.State) {
        object((LiveObjects.State) described);
      } else {
        write(described);
      }
    }
  }

  private void text(String text, String type) {
    if (text == null) {
      open("null").close('}');
    } else {
      open("text").put("text", portable(text)).put("type", type).close('}');
    }
  }

  private String portable(String text) {
    String hidden = paths.hideIn(text);
    for (Map.Entry<String, String> secret : run.secrets.entrySet()) {
      hidden = hidden.replaceAll("(?<![\\w.])" + Pattern.quote(secret.getKey()) + "(?!\\.?\\w)",
          Matcher.quoteReplacement(secret.getValue()));
    }
    return hidden;
  }

  private void bean(String name, String[] aliases, BeanDefinition definition) {
    run.innerNames.see(name, definition);
    open("bean").put("name", name).put("aliases", aliases == null ? Collections.emptyList() : Arrays.asList(aliases));
    json.key("definition");
    definitions.write(definition);
    json.close('}');
  }

  private void object(LiveObjects.State state) {
    objectCount++;
    path.add(state.className);
    open("object").put("class", state.className).key("fields").open('[');
    for (Map.Entry<String, Object> field : state.fields.entrySet()) {
      json.open('{').put("name", field.getKey()).key("value");
      write(field.getValue());
      json.close('}');
    }
    path.remove(path.size() - 1);
    json.close(']').close('}');
  }

  private void collection(Collection<?> items) {
    open(items instanceof ManagedArray ? "array" : items instanceof Set ? "set" : "list");
    if (items instanceof ManagedList) {
      json.put("valueType", ((ManagedList<?>) items).getElementTypeName());
    } else if (items instanceof ManagedSet) {
      json.put("valueType", ((ManagedSet<?>) items).getElementTypeName());
    }
    mergeAndOrder(items, items);
    items(items);
  }

  private void items(Collection<?> items) {
    json.key("items").open('[');
    for (Object item : items) {
      write(item);
    }
    json.close(']').close('}');
  }

  private void map(Map<?, ?> map) {
    if (map instanceof Properties && props((Properties) map)) {
      return;
    }
    open("map");
    if (map instanceof ManagedMap) {
      ManagedMap<?, ?> managed = (ManagedMap<?, ?>) map;
      json.put("keyType", managed.getKeyTypeName()).put("valueType", managed.getValueTypeName());
    }
    mergeAndOrder(map, map.keySet());
    json.key("entries").open('[');
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      json.open('{').key("key");
      write(entry.getKey());
      json.key("value");
      write(entry.getValue());
      json.close('}');
    }
    json.close(']').close('}');
  }

  /** False if the properties hold anything but text, which only a map can say. */
  private boolean props(Properties properties) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (String name : properties.stringPropertyNames()) {
      entries.put(name, properties.getProperty(name));
    }
    for (Map.Entry<Object, Object> entry : properties.entrySet()) {
      if (plainText(entry.getKey()) == null || plainText(entry.getValue()) == null) {
        return false;
      }
      entries.put(plainText(entry.getKey()), plainText(entry.getValue()));
    }
    open("props").put("merge", properties instanceof Mergeable && ((Mergeable) properties).isMergeEnabled());
    json.key("entries").open('[');
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      json.open('{').put("key", entry.getKey()).put("value", portable(entry.getValue())).close('}');
    }
    json.close(']').close('}');
    return true;
  }

  private static String plainText(Object value) {
    if (value instanceof TypedStringValue && ((TypedStringValue) value).getTargetTypeName() == null) {
      return ((TypedStringValue) value).getValue();
    }
    return value instanceof String ? (String) value : null;
  }

  private void mergeAndOrder(Object container, Collection<?> members) {
    json.put("merge", container instanceof Mergeable && ((Mergeable) container).isMergeEnabled());
    if (!isOrdered(members)) {
      json.put("unordered", true);
      unfinished = true;
    }
  }

  static boolean isOrdered(Collection<?> members) {
    return members.size() < 2 || members instanceof List || members instanceof CopyOnWriteArraySet
        || members.spliterator().hasCharacteristics(Spliterator.ORDERED);
  }

  private Json open(String kind) {
    return json.open('{').put("kind", kind);
  }
}
