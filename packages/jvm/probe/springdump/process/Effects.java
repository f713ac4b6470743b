package springdump.process;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.springframework.util.ClassUtils;
import springdump.reflect.ClassCode;
import springdump.reflect.ClassCode.Call;
import springdump.reflect.Classes;
import springdump.reflect.Reflection;

/**
 * Follows the calls in class files, to tell whether some methods can reach a database, a socket, a thread, a process or
 * a file to write. It does not see through reflection.
 */
final class Effects {
  private static final int MAX_CALLS = 20_000;
  private static final Pattern EFFECT = Pattern.compile("(java\\.sql\\.(Driver|Connection)|javax\\.sql\\."
      + "|javax\\.naming\\.[\\w.]*Context\\.|(javax|jakarta)\\.(jms|persistence|mail)\\.(?!\\w*Exception)"
      + "|java\\.net\\.(\\w*Socket\\.|URL\\.openConnection|http\\.)|javax\\.net\\.|java\\.nio\\.channels\\."
      + "|java\\.rmi\\.|com\\.sun\\.net\\.|java\\.lang\\.management\\.ManagementFactory\\.getPlatformMBeanServer"
      + "|java\\.lang\\.(System\\.(exit|load)|Runtime\\.(exec|exit|halt|load|add)|ProcessBuilder|Thread\\.(start|<))"
      + "|java\\.util\\.(Timer\\.|prefs\\.|concurrent\\.(\\w*Executor|ForkJoin|CompletableFuture\\.\\w*Async))"
      + "|java\\.io\\.(FileOutputStream|FileWriter|RandomAccessFile|File\\.(mkdir|delete|create|rename)"
      + "|Print\\w+\\.<init>\\(Ljava/(lang/String|io/File))"
      + "|java\\.nio\\.file\\.Files\\.(write|create|delete|move|copy|newOutput|newBufferedWriter|newByte)"
      + "|org\\.springframework\\.(core\\.task\\.|util\\.(MethodInvoker|File\\w+Utils\\.(delete|copy[(R]))"
      + "|beans\\.factory\\.config\\.MethodInvoking|context\\.[\\w.]*Context\\.(<init>|refresh))).*");
  /** Not followed: logging, and the parts of Spring that the post-processors run on anyway. */
  private static final Pattern TRUSTED = Pattern.compile("(org\\.springframework\\.(core|util|beans|context\\.support)"
      + "|org\\.apache\\.(commons\\.logging|log4j|logging)|org\\.slf4j|ch\\.qos\\.logback|org\\.jboss\\.logging)\\..*");

  private final Map<Class<?>, ClassCode> codes = new HashMap<>();
  /** The classes of which harmless code makes objects, and to which a virtual call may therefore go. */
  private final Set<Class<?>> instantiated = new LinkedHashSet<>();

  /** Describes the first effect of the methods of `type` that pass the test, by name and descriptor. Null for none. */
  String of(Class<?> type, Predicate<String> methods) {
    Search search = new Search();
    search.instantiate(type);
    for (Class<?> owner : hierarchyOf(type)) {
      ClassCode code = codeOf(owner);
      if (code == null && !Classes.isJdk(owner)) {
        return "the code of " + Classes.nameOf(owner) + " cannot be read";
      }
      if (code != null) {
        code.methods.keySet().stream().filter(methods)
            .forEach(method -> search.add(new Call(type.getName(), method, false)));
      }
    }
    String effect = search.run();
    if (effect == null) {
      instantiated.addAll(search.types);
    }
    return effect;
  }

  boolean inspectsClasses(Class<?> type) {
    ClassCode code = type == null || Classes.isJdk(type) ? null : codeOf(type);
    return code != null && code.inspectsClasses;
  }

  private ClassCode codeOf(Class<?> type) {
    return codes.computeIfAbsent(type, ClassCode::of);
  }

  /** In the order in which a method is looked for. */
  private static List<Class<?>> hierarchyOf(Class<?> type) {
    List<Class<?>> owners = new ArrayList<>();
    for (Class<?> owner = type; owner != null && owner != Object.class; owner = owner.getSuperclass()) {
      owners.add(owner);
    }
    Collections.addAll(owners, ClassUtils.getAllInterfacesForClass(type));
    return owners;
  }

  private final class Search {
    final Set<Class<?>> types = new LinkedHashSet<>(instantiated);
    private final Deque<Call> waiting = new ArrayDeque<>();
    private final Set<String> seen = new HashSet<>();
    private final List<Call> virtual = new ArrayList<>();

    void add(Call call) {
      if (seen.add(call + " " + call.virtual)) {
        waiting.add(call);
      }
    }

    void instantiate(Class<?> type) {
      if (types.add(type)) {
        virtual.forEach(call -> dispatch(call, type));
      }
    }

    String run() {
      while (!waiting.isEmpty()) {
        String effect = seen.size() > MAX_CALLS ? "it runs too much code to tell what it does" : follow(waiting.poll());
        if (effect != null) {
          return effect;
        }
      }
      return null;
    }

    private void dispatch(Call call, Class<?> type) {
      if (Reflection.type(call.owner).isAssignableFrom(type)) {
        add(new Call(type.getName(), call.method, false));
      }
    }

    private String follow(Call call) {
      Class<?> type = Reflection.type(call.owner);
      if (type == null) {
        return null;
      }
      if (call.virtual) {
        virtual.add(call);
        types.forEach(known -> dispatch(call, known));
      } else if (call.method.startsWith("<init>") && !Classes.isJdk(type)) {
        instantiate(type);
      }
      for (Class<?> owner : hierarchyOf(type)) {
        String target = owner.getName() + "." + call.method;
        if (EFFECT.matcher(target).matches() && (owner == type || !owner.isInterface())) {
          return "it can call " + target.substring(0, target.indexOf('(')).replace(".<init>", "'s constructor");
        }
        if (Classes.isJdk(owner) || TRUSTED.matcher(target).matches()) {
          continue;
        }
        ClassCode code = codeOf(owner);
        if (code == null) {
          return "the code of " + owner.getName() + " cannot be read";
        }
        if (code.methods.containsKey("<clinit>()V")) {
          add(new Call(owner.getName(), "<clinit>()V", false));
        }
        if (code.methods.containsKey(call.method)) {
          code.methods.get(call.method).forEach(this::add);
          break;
        }
      }
      return null;
    }
  }
}
