package springdump.write;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentMap;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.parsing.ReaderContext;
import org.springframework.beans.factory.support.BeanDefinitionReader;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.springframework.beans.factory.xml.ParserContext;
import org.springframework.core.env.PropertyResolver;
import org.springframework.core.io.AbstractFileResolvingResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.ClassMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.util.PatternMatchUtils;
import springdump.record.MachinePaths;
import springdump.record.Resources;
import springdump.record.Run;
import springdump.record.Source;
import springdump.reflect.Classes;
import springdump.reflect.Reflection;

/** Describes the Java objects that handlers put in definitions. docs/live-objects.md has the rules. */
final class LiveObjects {
  /** The machinery around a definition, of which only the kind is told. */
  private static final Class<?>[] SURROUNDINGS = {
    BeanFactory.class, BeanDefinitionRegistry.class, PropertyResolver.class, ResourceLoader.class, ClassLoader.class,
    ParserContext.class, ReaderContext.class, BeanDefinitionParserDelegate.class, BeanDefinitionReader.class,
    MetadataReaderFactory.class, Thread.class,
  };
  private static final String SPRING = "org.springframework.";
  private static final String RESOLVABLE_TYPE = SPRING + "core.ResolvableType";
  private static final String[] PROPAGATIONS = {
    "REQUIRED", "SUPPORTS", "MANDATORY", "REQUIRES_NEW", "NOT_SUPPORTED", "NEVER", "NESTED",
  };

  private final Run run;
  private final MachinePaths paths;
  private final String[] opaque = System.getProperty("spring-dump.opaque", "").split(",");

  LiveObjects(Run run) {
    this.run = run;
    this.paths = run.paths;
  }

  /** A State, or a simpler value that stands for the object. */
  Object describe(Object value) {
    for (Class<?> surrounding : SURROUNDINGS) {
      if (surrounding.isInstance(value)) {
        return new State(surrounding.getName());
      }
    }
    if (value.getClass().getName().startsWith("springdump.")) {
      return new State(stockType(value.getClass()).getName());
    }
    if (PatternMatchUtils.simpleMatch(opaque, Classes.nameOf(value.getClass()))) {
      return new State(Classes.nameOf(value.getClass())).with("spring-dump:opaque", true);
    }
    Object known = springValue(value);
    if (known == null) {
      known = Libraries.describe(value);
    }
    if (known == null) {
      known = new JdkValues(run).describe(value);
    }
    return known == null ? byFields(value) : known;
  }

  /** What a part of the probe is to the library that holds it. */
  private static Class<?> stockType(Class<?> part) {
    Class<?>[] faces = part.getInterfaces();
    Class<?> type = faces.length == 0 ? part.getSuperclass() : faces[faces.length - 1];
    return type.getName().startsWith("springdump.") ? stockType(type) : type;
  }

  private Object springValue(Object value) {
    if (value instanceof ClassPathResource) {
      return typed("classpath:" + ((ClassPathResource) value).getPath(), Resource.class);
    }
    if (value instanceof AbstractFileResolvingResource || value instanceof FileSystemResource) {
      String file = Resources.fileOf((Resource) value);
      return typed(paths.portable(file) == null ? file : paths.portable(file), Resource.class);
    }
    if (Reflection.isA(value.getClass(), RESOLVABLE_TYPE)) {
      return new TypedStringValue(value.toString(), RESOLVABLE_TYPE);
    }
    if (value instanceof ClassMetadata) {
      return new State(ClassMetadata.class.getName()).with("className", ((ClassMetadata) value).getClassName());
    }
    if (value instanceof MethodMetadata) {
      MethodMetadata method = (MethodMetadata) value;
      return new State(MethodMetadata.class.getName()).with("className", method.getDeclaringClassName())
          .with("methodName", method.getMethodName());
    }
    if (value.getClass().getName().equals(SPRING + "web.cors.CorsConfiguration$OriginPattern")) {
      return Reflection.field(value, "declaredPattern");
    }
    return null;
  }

  private State byFields(Object value) {
    State state = new State(Classes.nameOf(value.getClass()));
    Class<?> owner = value.getClass();
    for (; !Classes.isJdk(owner); owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        Object held = Modifier.isStatic(field.getModifiers()) ? null : Reflection.read(field, value);
        if (held != null && !isNoise(field, held)) {
          String name = field.getName();
          state.with(state.fields.containsKey(name) ? name + "@" + Classes.nameOf(owner) : name, readable(field, held));
        }
      }
    }
    if (value instanceof Map) {
      state.with("spring-dump:contents", contents((Map<?, ?>) value));
    } else if (value instanceof Collection) {
      Collection<?> items = (Collection<?>) value;
      state.with("spring-dump:contents", items instanceof Set ? contents((Set<?>) items) : new ArrayList<>(items));
    } else {
      new JdkValues(run).inherited(state, owner, value);
    }
    return state;
  }

  private static Object contents(Map<?, ?> map) {
    return ValueWriter.isOrdered(map.keySet()) ? new LinkedHashMap<>(map) : new HashMap<>(map);
  }

  private static Object contents(Set<?> set) {
    return ValueWriter.isOrdered(set) ? new LinkedHashSet<>(set) : new HashSet<>(set);
  }

  private static boolean isNoise(Field field, Object held) {
    String name = field.getName();
    String owner = field.getDeclaringClass().getName();
    return field.getType() == boolean.class && held.equals(false)
        || held instanceof Source
        || Libraries.isNoise(field)
        || name.startsWith("CGLIB$")
        || name.matches("(cachedH|h)ashCode") && held instanceof Integer
        || name.matches("cache|.*Cache") && (held instanceof ConcurrentMap
            || held instanceof Map && Modifier.isTransient(field.getModifiers()))
        // These repeat other fields.
        || owner.startsWith(SPRING) && name.matches("toString|toStringValue|resolvedMethods");
  }

  private static Object readable(Field field, Object held) {
    if (!field.getDeclaringClass().getName().equals(SPRING + "transaction.support.DefaultTransactionDefinition")) {
      return held;
    }
    if (field.getName().equals("propagationBehavior")) {
      return PROPAGATIONS[(Integer) held];
    }
    if (field.getName().equals("isolationLevel")) {
      String[] levels = {"READ_UNCOMMITTED", "READ_COMMITTED", "REPEATABLE_READ", "SERIALIZABLE"};
      return (Integer) held < 0 ? "DEFAULT" : levels[Integer.numberOfTrailingZeros((Integer) held)];
    }
    return held;
  }

  /** False for a subclass of one of the JDK's collections that adds fields of its own. */
  static boolean isPlainContainer(Object container) {
    Class<?> owner = container.getClass();
    boolean hasFields = false;
    for (; !Classes.isJdk(owner); owner = owner.getSuperclass()) {
      if (owner.getName().startsWith(SPRING + "beans.") || owner.getName().startsWith(SPRING + "util.")
          || owner.getName().startsWith("com.google.common.")) {
        return true;
      }
      for (Field field : owner.getDeclaredFields()) {
        hasFields |= !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic();
      }
    }
    return !hasFields;
  }

  static TypedStringValue typed(String text, Class<?> type) {
    return new TypedStringValue(text, type.getName());
  }

  /** An object's class and fields. */
  static final class State {
    final String className;
    final Map<String, Object> fields = new TreeMap<>();

    State(String className) {
      this.className = className;
    }

    State with(String name, Object value) {
      if (value != null) {
        fields.put(name, value);
      }
      return this;
    }
  }
}
