package springdump.foresee;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.AnnotationConfigUtils;
import springdump.launch.Failures;
import springdump.launch.Json;
import springdump.record.Registry;
import springdump.record.Run;
import springdump.reflect.Classes;
import springdump.reflect.Reflection;
import springdump.wire.ClassFacts;

/** Collects what doctor needs to foresee a failed start. It reads classes and definitions, and creates no bean. */
public final class Foresight {
  private final Run run;
  private final Registry registry;
  private final Set<String> faults = new LinkedHashSet<>();
  private final Set<String> unchecked = new LinkedHashSet<>();
  private final Map<String, AbstractBeanDefinition> definitions = new LinkedHashMap<>();
  private final Map<String, Product> products = new LinkedHashMap<>();

  private Foresight(Run run) {
    this.run = run;
    this.registry = run.registry;
  }

  /** The JSON that core/src/model/start-fault.ts declares. The context's post-processors have run. */
  public static String toJson(Run run) {
    return new Foresight(run).collect();
  }

  private String collect() {
    for (String name : registry.getBeanDefinitionNames()) {
      guarded(name, () -> read(name));
    }
    Configurers configurers = new Configurers(run, this::add);
    BeanProcessors processors = new BeanProcessors(registry, products);
    BeanCheck check = new BeanCheck(registry, processors, configurers, this::add);
    definitions.forEach((name, definition) ->
        guarded(name, () -> check.check(definition, products.get(name), new Site(name))));
    return new Json().open('{').key("faults").raw("[" + String.join(",", faults) + "]")
        .put("refusesCycles", !(Boolean) Reflection.field(registry, "allowCircularReferences"))
        .put("customInstantiation", processors.mayInstantiate() != null)
        .put("placeholdersUnknown", configurers.incomplete)
        .key("scopes").texts(Arrays.asList(registry.getRegisteredScopeNames()))
        .key("processors").texts(beansWhere(BeanPostProcessor.class::isAssignableFrom))
        .key("lifecycles").texts(beansWhere(SmartLifecycle.class::isAssignableFrom))
        .key("registrars").texts(beansWhere(ClassFacts::registersBeans))
        .key("interfaceProxies").raw(InterfaceProxies.toJson(definitions, products))
        .key("seekers").texts(seekers()).key("unchecked").texts(unchecked).close('}').toString();
  }

  private void read(String name) {
    AbstractBeanDefinition definition = (AbstractBeanDefinition) registry.getMergedBeanDefinition(name);
    Product product = definition.isAbstract() ? null : Product.of(definition, registry);
    if (product != null) {
      // These throw if a member's type is missing.
      Methods.all(product.type);
      product.type.getDeclaredFields();
      products.put(name, product);
    }
    definitions.put(name, definition);
  }

  private List<String> seekers() {
    List<String> names = new ArrayList<>();
    products.forEach((name, product) -> {
      try {
        if (product.maySeekBeans()) {
          names.add(name);
        }
      } catch (LinkageError unreadable) {
        names.add(name);
      }
    });
    return names;
  }

  private List<String> beansWhere(Predicate<Class<?>> test) {
    List<String> names = new ArrayList<>(products.keySet());
    names.removeIf(name -> !test.test(products.get(name).type));
    return names;
  }

  private void add(Fault fault) {
    faults.add(fault.toJson());
  }

  /** A bean that cannot be examined must not keep the others from it. */
  private void guarded(String name, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | LinkageError thrown) {
      List<Throwable> causes = Failures.causes(thrown);
      Throwable root = causes.get(causes.size() - 1);
      if (root instanceof ClassNotFoundException && !(thrown instanceof TypeNotPresentException)) {
        add(unlinked(name).name(root.getMessage()));
      } else {
        unchecked.add(name);
      }
    }
  }

  /** Spring only fails on a member's missing type where it lists the members, as it does to find annotations. */
  private Fault unlinked(String name) {
    String className = registry.getBeanDefinition(name).getBeanClassName();
    if (className != null && Reflection.type(Classes.stableName(className)) == null) {
      return new Fault("unlinked-class", new Site(name));
    }
    boolean listsMembers = className != null
        && registry.containsBeanDefinition(AnnotationConfigUtils.AUTOWIRED_ANNOTATION_PROCESSOR_BEAN_NAME);
    return new Fault("unlinked-member", new Site(name)).doubt(listsMembers ? null : "unused-member");
  }
}
