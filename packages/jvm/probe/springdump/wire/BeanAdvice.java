package springdump.wire;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.springframework.aop.framework.autoproxy.ProxyCreationContext;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.RootBeanDefinition;
import springdump.launch.Json;
import springdump.record.Run;
import springdump.reflect.Reflection;

/** Works out the advice on the methods of the application's beans. */
final class BeanAdvice {
  private static final String TRANSACTION_PROXY =
      "org.springframework.transaction.interceptor.TransactionProxyFactoryBean";
  /** The `bean()` of a pointcut reads the name from here. */
  private static final Method SET_BEAN =
      Reflection.method(ProxyCreationContext.class, "setCurrentProxiedBeanName", String.class);

  private final Run run;
  private final DryFactory factory;
  private final AnnotationRules annotations;
  private final Advisors advisors;
  private final AutoProxies autoProxies;
  private final List<Rule> ofProcessors;
  private final Map<String, Found> byBean = new HashMap<>();
  private Rule ofRepositories;

  /** Of one bean and the inner beans in it. */
  private static final class Found {
    /** By method. */
    final Map<String, Set<String>> advice = new TreeMap<>();
    final Set<String> unadvisable = new TreeSet<>();
    boolean isExamined;
    /** A code for why it may lack something. */
    String partial;
  }

  BeanAdvice(Run run, DryFactory factory) {
    this.run = run;
    this.factory = factory;
    this.annotations = new AnnotationRules(factory);
    this.advisors = new Advisors(factory, annotations);
    this.autoProxies = new AutoProxies(factory, advisors, annotations);
    this.ofProcessors = annotations.ofProcessors();
  }

  /** To be called for all beans before any is written, since a rule can fail on a later one. */
  void examine(String name, RootBeanDefinition definition) {
    Found found = new Found();
    byBean.put(name, found);
    Reflection.call(SET_BEAN, null, name);
    try {
      examine(name, "", definition, factory.typeOf(name), found);
    } catch (RuntimeException | LinkageError unreadable) {
      found.partial = "unreadable";
    } finally {
      Reflection.call(SET_BEAN, null, (Object) null);
    }
  }

  private void examine(String name, String path, RootBeanDefinition definition, BeanType type, Found found) {
    // The bean behind a scoped proxy has a definition of its own.
    boolean isScopedProxy = Reflection.isA(type.factory, "org.springframework.aop.scope.ScopedProxyFactoryBean");
    BeanType target = type.factory == null || isScopedProxy ? null : targetOf(definition);
    List<Rule> own = target == null ? new ArrayList<>() : rulesOfProxy(name, definition, type);
    if (!own.isEmpty()) {
      boolean prefersSubclass = AutoProxies.proxiesClasses(definition);
      add(target, path, own, Collections.emptyList(), prefersSubclass, found);
    } else if (!isScopedProxy && isApplication(type) && !definition.isSynthetic()
        && !factory.isCreatedEarly(name, run)) {
      List<Rule> others = new ArrayList<>(ofProcessors);
      if (Reflection.isA(type.factory, Products.REPOSITORY)) {
        others.addAll(repositoryRules());
        found.partial = "repository";
      }
      add(type, path, autoProxies.rulesFor(path.isEmpty() ? name : DryFactory.INNER, type.narrowest()), others,
          autoProxies.prefersSubclass(definition, type.narrowest()), found);
    }
    Definitions.forEachInner(definition, (place, value) -> {
      RootBeanDefinition inner = factory.mergeInner(value);
      if (inner != null) {
        examine(name, path + place + ".", inner, factory.types.of(DryFactory.INNER, inner), found);
      }
    });
  }

  private static boolean isApplication(BeanType type) {
    return type.narrowest() != null && Definitions.isApplication(type.narrowest())
        && (type.method == null || Definitions.isApplication(type.method.getDeclaringClass()));
  }

  /** Spring Data reads the annotation itself, with or without an advisor. */
  private List<Rule> repositoryRules() {
    if (Reflection.type("org.springframework.transaction.annotation.Transactional") == null) {
      return Collections.emptyList();
    }
    ofRepositories = ofRepositories == null ? annotations.transactions(true) : ofRepositories;
    return Collections.singletonList(ofRepositories);
  }

  /** Null unless the FactoryBean names a target, as those that make proxies do. */
  private BeanType targetOf(RootBeanDefinition definition) {
    List<String> names = Definitions.texts(Definitions.property(definition, "interceptorNames"));
    names.addAll(Definitions.texts(Definitions.property(definition, "targetName")));
    Object target = Definitions.property(definition, "target");
    if (target == null && !names.isEmpty()) {
      target = new RuntimeBeanReference(names.get(names.size() - 1));
    }
    BeanType type = factory.types.ofValue(target);
    return type == null || type.narrowest() == null || AutoProxies.isAopPart(type.narrowest()) ? null : type;
  }

  private List<Rule> rulesOfProxy(String name, RootBeanDefinition definition, BeanType type) {
    List<Rule> rules = autoProxies.interceptors(name, definition);
    if (Reflection.isA(type.factory, TRANSACTION_PROXY)) {
      rules.addAll(autoProxies.attempt(name, () -> Arrays.asList(advisors.transactions(definition))));
      for (String property : new String[] {"preInterceptors", "postInterceptors"}) {
        Object given = Definitions.property(definition, property);
        for (Object one : given instanceof List ? (List<?>) given : Arrays.asList(given)) {
          rules.addAll(one == null ? Collections.emptyList()
              : autoProxies.attempt(name, () -> Arrays.asList(advisors.ruleOf(one))));
        }
      }
    }
    return rules;
  }

  /** The kind of proxy is known for `rules`, and not for `others`. */
  private void add(BeanType bean, String path, List<Rule> rules, List<Rule> others, boolean prefersSubclass,
      Found found) {
    Class<?> type = bean.narrowest();
    if (rules.isEmpty() && others.isEmpty()) {
      return;
    }
    found.isExamined = true;
    if (bean.exact() == null && found.partial == null) {
      found.partial = "hidden-class";
    }
    ProxiedMethods proxied = new ProxiedMethods(type);
    for (Method method : proxied.methods) {
      String signature = path + Definitions.signature(method);
      if (!ProxiedMethods.isAdvisable(method)) {
        found.unadvisable.add(signature);
        continue;
      }
      Set<String> advice = found.advice.computeIfAbsent(signature, key -> new TreeSet<>());
      apply(rules, proxied.through(method, prefersSubclass), type, advice);
      apply(others, proxied.throughEither(method), type, advice);
    }
  }

  private static void apply(List<Rule> rules, Method method, Class<?> type, Set<String> advice) {
    if (method != null) {
      rules.stream().map(rule -> rule.adviceOn(method, type)).filter(Objects::nonNull).forEach(advice::add);
    }
  }

  void write(String name, Json json) {
    Found found = byBean.get(name);
    if (found.isExamined) {
      json.key("methods").open('[');
      found.advice.forEach((method, advice) -> json.open('[').text(method).texts(advice).close(']'));
      json.close(']').put("unadvisable", found.unadvisable);
    }
    json.put("partial", autoProxies.unknown.contains(name) ? "advisor" : found.partial);
  }
}
