package springdump.web;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import springdump.launch.Json;
import springdump.reflect.Reflection;

/** Writes the listeners, servlets and contexts that initializers set up, from fields, as getters add defaults. */
final class StartupWriter {
  static final String LISTENER = "org.springframework.web.context.ContextLoader";
  static final String SERVLET = "org.springframework.web.servlet.FrameworkServlet";
  private static final String WEB_CONTEXT = "org.springframework.web.context.WebApplicationContext";
  private static final String STANDARD_SOURCES =
      "servlet(Config|Context)InitParams|jndiProperties|system(Properties|Environment)";

  private final Json json;
  private final List<Object> refreshed;
  /** A context is written once, and named elsewhere by its index here. */
  private final List<Object> contexts = new ArrayList<>();

  StartupWriter(Json json, List<Object> refreshed) {
    this.json = json;
    this.refreshed = refreshed;
  }

  void write(RecordingContainer container, Properties before) {
    Map<String, String> changed = new TreeMap<>();
    for (String name : System.getProperties().stringPropertyNames()) {
      if (!System.getProperty(name).equals(before.getProperty(name))) {
        changed.put(name, System.getProperty(name));
      }
    }
    writeMap("systemProperties", changed);
    writeMap("parameters", container.parameters);
    writeParts("listeners", container.listeners);
    writeParts("servlets", container.servlets.values());
    writeReference("root", container.attributes.get(WEB_CONTEXT + ".ROOT"));
    refreshed.forEach(this::indexOf);
    json.key("contexts").open('[');
    for (int index = 0; index < contexts.size(); index++) {
      writeContext(contexts.get(index));
    }
    json.close(']');
  }

  private void writeParts(String key, Collection<RecordingContainer.Part> parts) {
    json.key(key).open('[');
    for (RecordingContainer.Part part : parts) {
      json.open('{').put("name", part.name).put("className", part.className).put("addedBy", part.addedBy);
      writeMap("parameters", part.parameters);
      Class<?> type = part.instance == null ? null : part.instance.getClass();
      if (Reflection.isA(type, LISTENER) || Reflection.isA(type, SERVLET)) {
        writeHolder(part.instance, Reflection.isA(type, SERVLET));
      }
      json.close('}');
    }
    json.close(']');
  }

  private void writeHolder(Object holder, boolean isServlet) {
    json.put("holdsContext", true).put("contextInitializers", names(holder, "contextInitializers"));
    writeReference("context", contextOf(holder, isServlet ? SERVLET : LISTENER));
    if (isServlet) {
      Map<String, Object> settings = new TreeMap<>();
      for (String name : Arrays.asList("contextConfigLocation", "contextClass", "contextAttribute", "namespace",
          "contextInitializerClasses")) {
        Object value = Reflection.field(holder, name);
        settings.put(name, value instanceof Class ? ((Class<?>) value).getName() : value);
      }
      writeMap("settings", settings);
      writeEnvironment(Reflection.field(holder, "environment"));
    }
  }

  /** The field is found by its type, as its name differs between versions of Spring. */
  private static Object contextOf(Object holder, String baseName) {
    Class<?> base = holder.getClass();
    while (!base.getName().equals(baseName)) {
      base = base.getSuperclass();
    }
    Field field = Arrays.stream(base.getDeclaredFields())
        .filter(each -> each.getType().getName().equals(WEB_CONTEXT) && !Modifier.isStatic(each.getModifiers()))
        .findFirst().orElseThrow(() -> new IllegalStateException(baseName + " keeps its context in no known field"));
    return Reflection.read(field, holder);
  }

  private void writeContext(Object context) {
    json.open('{').key("classNames").open('[');
    for (Class<?> type = context.getClass(); type != Object.class; type = type.getSuperclass()) {
      json.text(type.getName());
    }
    json.close(']').put("refreshed", refreshed.stream().anyMatch(each -> each == context));
    Object locations = Reflection.field(context, "configLocations");
    if (locations instanceof String[]) {
      json.key("locations").texts(Arrays.asList((String[]) locations));
    }
    json.put("classes", names(context, "annotatedClasses", "componentClasses", "basePackages"));
    json.put("namespace", (String) Reflection.field(context, "namespace"));
    json.put("customisers",
        names(context, "beanFactoryPostProcessors", "beanNameGenerator", "scopeMetadataResolver", "beanRegistrars"));
    writeReference("parent", Reflection.field(context, "parent"));
    writeEnvironment(Reflection.field(context, "environment"));
    json.close('}');
  }

  private void writeEnvironment(Object environment) {
    if (environment == null
        || !Reflection.isA(environment.getClass(), "org.springframework.core.env.AbstractEnvironment")) {
      return;
    }
    json.key("environment").open('{');
    json.put("active", names(environment, "activeProfiles")).put("defaults", names(environment, "defaultProfiles"));
    json.key("sources").open('[');
    for (Object source : (Iterable<?>) call(environment, "getPropertySources")) {
      String name = (String) call(source, "getName");
      json.open('{').put("name", name).put("standard", name.matches(STANDARD_SOURCES));
      if (!name.matches(STANDARD_SOURCES) && Reflection.method(source.getClass(), "getPropertyNames") != null) {
        Map<String, Object> values = new TreeMap<>();
        Method getProperty = Reflection.method(source.getClass(), "getProperty", String.class);
        for (String key : (String[]) call(source, "getPropertyNames")) {
          values.put(key, Reflection.call(getProperty, source, key));
        }
        writeMap("values", values);
      }
      json.close('}');
    }
    json.close(']').close('}');
  }

  private void writeReference(String key, Object context) {
    if (context != null) {
      json.put(key, indexOf(context));
    }
  }

  private int indexOf(Object context) {
    if (!contexts.contains(context)) {
      contexts.add(context);
    }
    return contexts.indexOf(context);
  }

  private void writeMap(String key, Map<String, ?> values) {
    json.key(key).open('{');
    values.forEach((name, value) -> json.put(name, value == null ? null : value.toString()));
    json.close('}');
  }

  /** What these fields hold, alone or in a collection: texts as they are, and classes and objects by class name. */
  private static List<String> names(Object owner, String... fields) {
    List<String> names = new ArrayList<>();
    for (String field : fields) {
      Object value = Reflection.field(owner, field);
      for (Object each : value instanceof Collection ? (Collection<?>) value : Arrays.asList(value)) {
        if (each != null) {
          Class<?> type = each instanceof Class ? (Class<?>) each : each.getClass();
          names.add(each instanceof String ? (String) each : type.getName().replaceFirst("\\$\\$Lambda.*", ""));
        }
      }
    }
    return names;
  }

  private static Object call(Object target, String getter) {
    return Reflection.call(Reflection.method(target.getClass(), getter), target);
  }
}
