package springdump.wire;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.beans.factory.support.RootBeanDefinition;
import springdump.launch.Failure;
import springdump.launch.Failures;
import springdump.launch.Json;
import springdump.record.Origins;
import springdump.record.Run;
import springdump.reflect.Classes;

/** Collects the injection points and argument bindings of each bean, and of the inner beans in it. */
final class BeanWiring {
  private final Run run;
  private final DryFactory factory;
  private final Resolver resolver;
  private final Lookups lookups;
  private final Members members;
  private final BeanCalls calls;
  private final List<Injection> injections = new ArrayList<>();
  private final List<String> bindings = new ArrayList<>();
  private final List<String> unmatched = new ArrayList<>();
  private final Set<String> missingClasses = new HashSet<>();

  BeanWiring(Run run, DryFactory factory) {
    Doubts doubts = new Doubts(run, factory);
    this.run = run;
    this.factory = factory;
    this.resolver = new Resolver(factory, doubts);
    this.lookups = new Lookups(factory, resolver, doubts);
    this.members = new Members(factory, resolver, lookups);
    this.calls = new BeanCalls(factory);
  }

  void write(String name, RootBeanDefinition definition, Json json) {
    injections.clear();
    bindings.clear();
    unmatched.clear();
    Origins.Entry entry = run.origins.entries.get(name);
    collect(name, null, definition, factory.typeOf(name), entry != null && entry.tag == null && entry.addedBy == null);
    json.key("injections").open('[');
    injections.stream().filter(injection -> !injection.isBeanless).forEach(injection -> injection.write(json));
    json.close(']').key("bindings").raw(bindings.toString()).key("unmatched").raw(unmatched.toString());
  }

  /** `path` is null for the bean itself. `isWritten` tells a `<bean>` from what a tag or a processor made. */
  private void collect(String name, String path, RootBeanDefinition definition, BeanType type, boolean isWritten) {
    List<Injection> found = lookups.typedReferences(definition);
    try {
      if (!BeanTypes.hasSupplier(definition) && (type.instance != null || definition.getFactoryMethodName() != null)) {
        Creation creation = new Creation(factory, resolver, name, definition).choose(type.instance, members);
        note(creation, path, found, isWritten || type.instance != null && Definitions.isApplication(type.instance));
      }
      found.addAll(calls.of(type.method));
      if (type.instance != null && !definition.isSynthetic() && !factory.isCreatedEarly(name, run)) {
        found.addAll(sorted(members.injectionsOf(name, type.instance, definition)));
        found.addAll(sorted(lookups.lookupMethods(definition)));
      }
      if (type.instance != null) {
        found.addAll(sorted(lookups.autowiredProperties(name, type.instance, definition)));
      }
    } catch (RuntimeException | LinkageError unreadable) {
      String className = type.instance == null ? definition.getBeanClassName() : Classes.nameOf(type.instance);
      found.add(new Injection("" + className).at("unreadable", null, null));
      warnOfMissingClass(className, unreadable);
    }
    found.forEach(injection -> injection.inner = path);
    injections.addAll(found);
    Definitions.forEachInner(definition, (place, value) -> {
      RootBeanDefinition inner = factory.mergeInner(value);
      if (inner != null) {
        collect(DryFactory.INNER, below(path, place), inner, factory.types.of(DryFactory.INNER, inner), isWritten);
      }
    });
  }

  /** Once for each missing class. */
  private void warnOfMissingClass(String owner, Throwable thrown) {
    for (Throwable cause : Failures.causes(thrown)) {
      if (cause instanceof ClassNotFoundException && missingClasses.add(cause.getMessage())) {
        run.warn(new Failure("missing-class", "what " + owner + " receives is unknown, since it needs the class "
            + cause.getMessage()).remedy("Put the jar that holds it on the classpath, also if a server provides it."));
      }
    }
  }

  /** Reflection gives methods in no fixed order. */
  private static List<Injection> sorted(List<Injection> points) {
    points.sort(Comparator.comparing((Injection one) -> one.kind).thenComparing(one -> one.member)
        .thenComparing(one -> one.parameter == null ? "" : one.parameter).thenComparing(one -> one.type));
    return points;
  }

  private void note(Creation creation, String path, List<Injection> found, boolean keepsBindings) {
    Call call = creation.chosen;
    if (creation.unfit != null) {
      List<String> tried = creation.unfit.stream().map(Definitions::signature).sorted().collect(Collectors.toList());
      unmatched.add(new Json().open('{').put("inner", path)
          .put("factoryMethod", creation.definition.getFactoryMethodName())
          .key("candidates").texts(tried).close('}').toString());
    } else if (call == null && creation.autowires) {
      found.add(new Injection("constructor or factory method").at("undecided", null, null));
    }
    if (call == null) {
      return;
    }
    found.addAll(call.injections);
    if (keepsBindings && !call.isOrderDoubtful) {
      call.arguments.forEach((index, argument) -> bindings.add(new Json().open('{')
          .put("argument", below(path, argument.path)).put("signature", Definitions.signature(call.member))
          .put("parameter", index).put("namesUnread", call.lacksNames).close('}').toString()));
    }
  }

  private static String below(String path, String place) {
    return path == null ? place : path + "." + place;
  }
}
