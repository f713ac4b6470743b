package springdump.wire;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.aopalliance.aop.Advice;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.aspectj.annotation.ReflectiveAspectJAdvisorFactory;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.PatternMatchUtils;
import springdump.reflect.Reflection;

/** Finds the rules that a context's auto-proxy creators would apply. */
final class AutoProxies {
  private static final String AOP = "org.springframework.aop.";
  /** AnnotationRules stands for these advisors. */
  private static final String BY_ANNOTATION = "org\\.springframework\\.(security|retry|cache\\.jcache)\\..*";

  /** The advisors, aspects and creators whose advice cannot be told without an instance. */
  final Set<String> unknown = new HashSet<>();
  private final DryFactory factory;
  private final Advisors advisors;
  private final List<Rule> rules = new ArrayList<>();
  /** Of each BeanNameAutoProxyCreator, by its name. */
  private final Map<String, List<Rule>> byBeanName = new HashMap<>();
  private boolean prefersSubclass;

  AutoProxies(DryFactory factory, Advisors advisors, AnnotationRules annotations) {
    this.factory = factory;
    this.advisors = advisors;
    Set<String> seen = new HashSet<>();
    for (String creator : factory.named(AOP + "framework.autoproxy.AbstractAutoProxyCreator")) {
      Class<?> type = factory.typeOf(creator).instance;
      RootBeanDefinition definition = factory.merged(creator);
      // What a @Bean method sets is not known, and a subclass reaches more methods.
      prefersSubclass |= proxiesClasses(definition) || definition.getFactoryMethodName() != null
          || proxiesClasses(factory.merged(AOP + "framework.autoproxy.defaultProxyConfig"));
      if (Reflection.isA(type, AOP + "framework.autoproxy.AbstractAdvisorAutoProxyCreator")) {
        addAdvisors(type, seen);
        addAspects(type, definition, seen);
        if (seen.add("")) {
          rules.addAll(annotations.ofAdvisors());
        }
      } else if (Definitions.property(definition, "beanNames") != null) {
        byBeanName.put(creator, interceptors(creator, definition));
      } else {
        unknown.add(creator);
      }
    }
    unknown.addAll(factory.named("org.springframework.security.config.method.ProtectPointcutPostProcessor"));
    unknown.add("protectPointcutInterceptor");
  }

  static boolean proxiesClasses(RootBeanDefinition definition) {
    return definition != null && "true".equals(Definitions.text(Definitions.property(definition, "proxyTargetClass")));
  }

  private void addAdvisors(Class<?> creator, Set<String> seen) {
    boolean onlyInfrastructure = creator.getName().endsWith(".InfrastructureAdvisorAutoProxyCreator");
    for (String name : BeanFactoryUtils.beanNamesForTypeIncludingAncestors(factory, Advisor.class, true, false)) {
      boolean isEligible = !onlyInfrastructure
          || factory.ownerOf(name) == factory && factory.merged(name).getRole() == BeanDefinition.ROLE_INFRASTRUCTURE;
      Method maker = factory.typeOf(name).method;
      boolean isCovered = factory.typeOf(name).instance.getName().matches(BY_ANNOTATION)
          && (maker == null || !Definitions.isApplication(maker.getDeclaringClass()))
          || maker != null && maker.getDeclaringClass().getName().matches(BY_ANNOTATION);
      if (isEligible && !isCovered && seen.add(name)) {
        rules.addAll(attempt(name, () -> Arrays.asList(advisors.ruleOf(name))));
      }
    }
  }

  private void addAspects(Class<?> creator, RootBeanDefinition definition, Set<String> seen) {
    if (!Reflection.isA(creator, AOP + "aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator")
        || Reflection.type("org.aspectj.lang.annotation.Aspect") == null) {
      return;
    }
    List<String> included = Definitions.texts(Definitions.property(definition, "includePatterns"));
    ReflectiveAspectJAdvisorFactory reader = new ReflectiveAspectJAdvisorFactory();
    for (String name : BeanFactoryUtils.beanNamesForTypeIncludingAncestors(factory, Object.class, true, false)) {
      Class<?> type = factory.getType(name);
      if (type != null && reader.isAspect(type) && seen.add(name)) {
        advisors.aspects.add(name);
        if (included.isEmpty() || included.stream().anyMatch(name::matches)) {
          rules.addAll(attempt(name, () -> advisors.ofAspect(name)));
        }
      }
    }
  }

  /** The rules of the beans that a proxy's `interceptorNames` lists. The last name may be that of its target. */
  List<Rule> interceptors(String owner, RootBeanDefinition definition) {
    List<Rule> found = new ArrayList<>();
    for (String name : Definitions.texts(Definitions.property(definition, "interceptorNames"))) {
      if (factory.getType(name) == null || isAopPart(factory.getType(name))) {
        found.addAll(attempt(owner, () -> Arrays.asList(advisors.ruleOf(name))));
      }
    }
    return found;
  }

  /** The rules, or none if they cannot be made. `owner` is blamed for that, or for a failure of one later. */
  List<Rule> attempt(String owner, Supplier<List<Rule>> make) {
    List<Rule> guarded = new ArrayList<>();
    try {
      for (Rule rule : make.get()) {
        guarded.add((method, type) -> {
          try {
            return rule.adviceOn(method, type);
          } catch (RuntimeException | LinkageError unreadable) {
            unknown.add(owner);
            return null;
          }
        });
      }
    } catch (RuntimeException | LinkageError needsInstance) {
      unknown.add(owner);
    }
    return guarded;
  }

  List<Rule> rulesFor(String name, Class<?> type) {
    List<Rule> found = new ArrayList<>();
    if (isAopPart(type) || BeanPostProcessor.class.isAssignableFrom(type) || advisors.aspects.contains(name)) {
      return found;
    }
    found.addAll(rules);
    byBeanName.forEach((creator, named) -> {
      String[] patterns = Definitions.texts(Definitions.property(factory.merged(creator), "beanNames"))
          .toArray(new String[0]);
      if (PatternMatchUtils.simpleMatch(patterns, name)
          || Arrays.stream(factory.getAliases(name)).anyMatch(one -> PatternMatchUtils.simpleMatch(patterns, one))) {
        found.addAll(named);
      }
    });
    return found;
  }

  boolean prefersSubclass(RootBeanDefinition definition, Class<?> type) {
    return prefersSubclass || Boolean.TRUE.equals(definition.getAttribute(AOP
        + "framework.autoproxy.AutoProxyUtils.preserveTargetClass")) || Arrays.stream(type.getAnnotations())
        .anyMatch(one -> one.annotationType().getSimpleName().equals("Proxyable") && one.toString().contains("CLASS"));
  }

  static boolean isAopPart(Class<?> type) {
    return Advice.class.isAssignableFrom(type) || Advisor.class.isAssignableFrom(type)
        || Pointcut.class.isAssignableFrom(type) || AopInfrastructureBean.class.isAssignableFrom(type);
  }
}
