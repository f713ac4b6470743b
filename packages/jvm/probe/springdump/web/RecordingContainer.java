package springdump.web;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import springdump.launch.Settings;
import springdump.reflect.Reflection;

/** A `ServletContext`, of javax or jakarta, that keeps what is registered with it and starts none of it. */
final class RecordingContainer {
  /** A servlet, filter or listener. */
  static final class Part {
    String name;
    String className;
    /** The initializer that added it, or null if a descriptor declares it. */
    String addedBy;
    Object instance;
    final Map<String, String> parameters = new LinkedHashMap<>();
    final List<String> mappings = new ArrayList<>();
  }

  private interface Answers {
    /** `NO_ANSWER` stands for the empty value of the method's type. */
    Object to(Method method, Object[] arguments) throws ReflectiveOperationException, IOException;
  }

  private static final Object NO_ANSWER = new Object();

  final Map<String, String> parameters;
  final Map<String, Object> attributes = new HashMap<>();
  final Map<String, Part> servlets = new LinkedHashMap<>();
  final List<Part> listeners = new ArrayList<>();
  final Object servletContext;
  /** The name of the initializer that is running. */
  String initializer;
  private final Map<String, Part> filters = new LinkedHashMap<>();
  private final Class<?> type;
  private final File webapp;

  RecordingContainer(Class<?> type, Settings request) {
    this.type = type;
    this.webapp = new File(request.get("webapp"));
    this.parameters = request.pairs("contextParameter");
    request.pairs("servlet").forEach((name, className) -> {
      Part servlet = new Part();
      servlet.name = name;
      servlet.className = className;
      servlet.parameters.putAll(request.pairs("servlet" + servlets.size()));
      servlets.put(name, servlet);
    });
    this.servletContext = proxy(type, this::answerAsContext);
  }

  private Object answerAsContext(Method method, Object[] arguments) throws ReflectiveOperationException, IOException {
    String first = arguments.length > 0 && arguments[0] instanceof String ? (String) arguments[0] : "";
    Map<String, Part> parts = method.getName().contains("Filter") ? filters : servlets;
    switch (method.getName()) {
      case "addListener":
        return listeners.add(part(null, arguments[0]));
      case "addServlet":
      case "addFilter":
      case "addJspFile":
        return register(parts, part(first, arguments[1]), method.getReturnType());
      case "getServletRegistration":
      case "getFilterRegistration":
        return parts.containsKey(first) ? registration(parts.get(first), method.getReturnType().getName()) : null;
      case "getServletRegistrations":
      case "getFilterRegistrations":
        Map<String, Object> registrations = new LinkedHashMap<>();
        for (Part part : parts.values()) {
          String kind = parts == filters ? "FilterRegistration" : "ServletRegistration";
          registrations.put(part.name, registration(part, type.getName().replace("ServletContext", kind)));
        }
        return registrations;
      case "createServlet":
      case "createFilter":
      case "createListener":
        return Reflection.instantiate((Class<?>) arguments[0]);
      case "setAttribute":
      case "removeAttribute":
        return arguments.length > 1 ? attributes.put(first, arguments[1]) : attributes.remove(first);
      case "getAttribute":
        return attributes.get(first);
      case "getAttributeNames":
        return Collections.enumeration(new TreeSet<>(attributes.keySet()));
      case "getClassLoader":
        return type.getClassLoader();
      case "getContextPath":
        return "";
      case "getServerInfo":
      case "getVirtualServerName":
        return "spring-dump";
      case "getMajorVersion":
      case "getEffectiveMajorVersion":
        return type.getName().startsWith("javax.") ? 4 : 6;
      case "getRealPath":
      case "getResource":
      case "getResourceAsStream":
      case "getResourcePaths":
        return resource(method.getName(), first);
      default:
        return answerOfParameters(parameters, method, arguments);
    }
  }

  private Object resource(String method, String path) throws IOException {
    File file = new File(webapp, path);
    if (method.equals("getRealPath")) {
      return file.getPath();
    }
    if (method.equals("getResource")) {
      return file.exists() ? file.toURI().toURL() : null;
    }
    if (method.equals("getResourceAsStream")) {
      return file.isFile() ? new FileInputStream(file) : null;
    }
    Set<String> paths = new TreeSet<>();
    for (File child : file.isDirectory() ? file.listFiles() : new File[0]) {
      paths.add(path.replaceFirst("/?$", "/") + child.getName() + (child.isDirectory() ? "/" : ""));
    }
    return paths.isEmpty() ? null : paths;
  }

  /** `given` is an instance, a class or the name of one. */
  private Part part(String name, Object given) {
    Part part = new Part();
    part.name = name;
    part.addedBy = initializer;
    part.instance = given instanceof String || given instanceof Class ? null : given;
    Class<?> partClass = given instanceof Class ? (Class<?>) given : given.getClass();
    part.className = given instanceof String ? (String) given : partClass.getName();
    return part;
  }

  /** A name that is taken gives null, unless a descriptor declares it without a class. */
  private Object register(Map<String, Part> parts, Part part, Class<?> registration) throws ClassNotFoundException {
    Part declared = parts.get(part.name);
    if (declared != null && !declared.className.isEmpty()) {
      return null;
    }
    if (declared != null) {
      part.parameters.putAll(declared.parameters);
    }
    parts.put(part.name, part);
    return registration(part, registration.getName());
  }

  private Object registration(Part part, String typeName) throws ClassNotFoundException {
    String dynamic = typeName.endsWith("$Dynamic") ? typeName : typeName + "$Dynamic";
    return proxy(type.getClassLoader().loadClass(dynamic), (method, arguments) -> {
      switch (method.getName()) {
        case "getName":
          return part.name;
        case "getClassName":
          return part.className;
        case "getMappings":
          return part.mappings;
        case "addMapping":
          Collections.addAll(part.mappings, (String[]) arguments[0]);
          return NO_ANSWER;
        default:
          return answerOfParameters(part.parameters, method, arguments);
      }
    });
  }

  /** A parameter that is set already keeps its value. */
  private static Object answerOfParameters(Map<String, String> parameters, Method method, Object[] arguments) {
    switch (method.getName()) {
      case "getInitParameter":
        return parameters.get(arguments[0]);
      case "getInitParameters":
        return new LinkedHashMap<>(parameters);
      case "getInitParameterNames":
        return Collections.enumeration(new ArrayList<>(parameters.keySet()));
      case "setInitParameter":
        return parameters.putIfAbsent((String) arguments[0], (String) arguments[1]) == null;
      case "setInitParameters":
        Map<?, ?> added = (Map<?, ?>) arguments[0];
        Set<Object> conflicts = new HashSet<>(added.keySet());
        conflicts.retainAll(parameters.keySet());
        if (conflicts.isEmpty()) {
          added.forEach((name, value) -> parameters.put((String) name, (String) value));
        }
        return conflicts;
      default:
        return NO_ANSWER;
    }
  }

  private static Object proxy(Class<?> face, Answers answers) {
    Object identity = new Object();
    return Proxy.newProxyInstance(face.getClassLoader(), new Class<?>[] {face}, (self, method, given) -> {
      if (method.getDeclaringClass() == Object.class) {
        return method.getName().equals("equals") ? self == given[0] : method.invoke(identity);
      }
      Object answer = answers.to(method, given == null ? new Object[0] : given);
      return answer == NO_ANSWER ? emptyValue(method.getReturnType()) : answer;
    });
  }

  private static Object emptyValue(Class<?> type) {
    if (type.isPrimitive()) {
      return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
    }
    if (type == Set.class || type == Collection.class) {
      return new HashSet<>();
    }
    if (type == Map.class) {
      return new HashMap<>();
    }
    if (type == Enumeration.class) {
      return Collections.emptyEnumeration();
    }
    return type.getName().endsWith(".SessionCookieConfig") ? proxy(type, (method, arguments) -> NO_ANSWER) : null;
  }
}
