package springdump.write;

import static springdump.write.LiveObjects.typed;

import java.beans.PropertyEditorSupport;
import java.io.File;
import java.lang.annotation.Annotation;
import java.lang.ref.Reference;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.security.Key;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.TypedStringValue;
import org.w3c.dom.Node;
import springdump.launch.Failure;
import springdump.record.MachinePaths;
import springdump.record.Run;
import springdump.reflect.Classes;
import springdump.reflect.Reflection;
import springdump.write.LiveObjects.State;

/** Describes the JDK's own types through their public methods, since their fields are closed and vary by version. */
final class JdkValues {
  /** Types with no state that a reader of the dump could want. */
  private static final Pattern STATELESS = Pattern.compile("java\\.lang\\.(Object|\\w*ThreadLocal.*)"
      + "|java\\.util\\.concurrent\\.locks\\..*|java\\.(util|security)\\.\\w*Random");
  private static final String IDENTITY = "(\\.[A-Z][\\w$/]*)@\\p{XDigit}{1,8}\\b";

  private final Run run;
  private final MachinePaths paths;

  JdkValues(Run run) {
    this.run = run;
    this.paths = run.paths;
  }

  /** Null for an object whose fields can be read. */
  Object describe(Object value) {
    Object known = asText(value);
    if (known == null) {
      known = asState(value);
    }
    if (known != null || !Classes.isJdk(value.getClass())) {
      return known;
    }
    String name = Classes.nameOf(value.getClass());
    if (STATELESS.matcher(name).matches() || !hasFields(value.getClass()) && !describesItself(value)) {
      return new State(name);
    }
    if (describesItself(value)) {
      return new TypedStringValue(value.toString().replaceAll(IDENTITY, "$1"), name);
    }
    return opaque(new State(name), name);
  }

  /** Marks an object whose class inherits closed fields from this class of the JDK. */
  void inherited(State state, Class<?> type, Object value) {
    if (type == PropertyEditorSupport.class && ((PropertyEditorSupport) value).getValue() == null) {
      // An editor that holds no value yet has no state to miss. Existing snapshots have the mark.
      state.with("spring-dump:opaque", true);
    } else if (hasFields(type) && !STATELESS.matcher(type.getName()).matches()) {
      opaque(state, type.getName());
    }
  }

  private State opaque(State state, String name) {
    run.warn(new Failure("opaque-value", "the state of a " + name + " cannot be read, so a change in it goes unseen")
        .remedy("Have the handler register a definition for the object instead of the object itself."));
    return state.with("spring-dump:opaque", true);
  }

  private static boolean describesItself(Object value) {
    return !value.toString().contains(value.getClass().getName() + "@");
  }

  private static boolean hasFields(Class<?> type) {
    return type != null && (hasFields(type.getSuperclass())
        || Arrays.stream(type.getDeclaredFields()).anyMatch(field -> !Modifier.isStatic(field.getModifiers())));
  }

  private Object asText(Object value) {
    if (value instanceof Enum) {
      return typed(((Enum<?>) value).name(), ((Enum<?>) value).getDeclaringClass());
    } else if (value instanceof Class) {
      return typed(Classes.nameOf((Class<?>) value), Class.class);
    } else if (value instanceof Type && Classes.isJdk(value.getClass())) {
      return typed(((Type) value).getTypeName(), Type.class);
    } else if (value instanceof Charset) {
      return typed(((Charset) value).name(), Charset.class);
    } else if (value instanceof TimeZone) {
      return typed(((TimeZone) value).getID(), TimeZone.class);
    } else if (value instanceof ZoneId) {
      return typed(((ZoneId) value).getId(), ZoneId.class);
    } else if (value instanceof Date) {
      return typed(new Date(((Date) value).getTime()).toInstant().toString(), value.getClass());
    } else if (value instanceof InetAddress) {
      return typed(value.toString().replaceFirst("(?<=.)/.*|^/", ""), InetAddress.class);
    } else if (value instanceof char[]) {
      return new TypedStringValue(new String((char[]) value), "char[]");
    } else if (value instanceof byte[]) {
      return new TypedStringValue(hex((byte[]) value), "byte[]");
    } else if (value instanceof File || value instanceof Path) {
      String portable = paths.portable(value.toString());
      return typed(portable == null ? value.toString().replace(File.separatorChar, '/') : portable,
          value instanceof File ? File.class : Path.class);
    }
    return null;
  }

  private Object asState(Object value) {
    State state = new State(Classes.nameOf(value.getClass()));
    if (value instanceof Pattern) {
      return state.with("pattern", ((Pattern) value).pattern()).with("flags", ((Pattern) value).flags());
    } else if (value instanceof Optional) {
      return state.with("value", ((Optional<?>) value).orElse(null));
    } else if (value instanceof AtomicReference) {
      return state.with("value", ((AtomicReference<?>) value).get());
    } else if (value instanceof Reference) {
      return state.with("value", ((Reference<?>) value).get());
    } else if (value instanceof Map.Entry) {
      return state.with("key", ((Map.Entry<?, ?>) value).getKey()).with("value", ((Map.Entry<?, ?>) value).getValue());
    } else if (value instanceof Calendar) {
      return state.with("time", ((Calendar) value).getTime()).with("zone", ((Calendar) value).getTimeZone());
    } else if (value instanceof SimpleDateFormat) {
      SimpleDateFormat format = (SimpleDateFormat) value;
      return state.with("pattern", format.toPattern()).with("zone", format.getTimeZone())
          .with("lenient", format.isLenient());
    } else if (value instanceof DecimalFormat) {
      return state.with("pattern", ((DecimalFormat) value).toPattern());
    } else if (value instanceof MessageFormat) {
      return state.with("pattern", ((MessageFormat) value).toPattern());
    } else if (value instanceof InetSocketAddress) {
      InetSocketAddress address = (InetSocketAddress) value;
      return state.with("host", address.getHostString()).with("port", address.getPort());
    } else if (value instanceof Key) {
      return state.with("algorithm", ((Key) value).getAlgorithm()).with("encoded", ((Key) value).getEncoded());
    } else if (value instanceof Node) {
      return DomValues.describe((Node) value);
    } else if (value instanceof Annotation) {
      return annotation((Annotation) value);
    } else if (Proxy.isProxyClass(value.getClass())) {
      return new State(Proxy.class.getName()).with("interfaces", value.getClass().getInterfaces())
          .with("handler", Proxy.getInvocationHandler(value));
    }
    return null;
  }

  private static State annotation(Annotation annotation) {
    State state = new State(annotation.annotationType().getName());
    for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
      if (attribute.getParameterCount() == 0 && !attribute.isSynthetic()) {
        attribute.setAccessible(true);
        state.with(attribute.getName(), Reflection.call(attribute, annotation));
      }
    }
    return state;
  }

  private static String hex(byte[] bytes) {
    StringBuilder hex = new StringBuilder();
    for (byte each : bytes) {
      hex.append(Integer.toHexString(0x100 | each & 0xFF), 1, 3);
    }
    return hex.toString();
  }
}
