package springdump.wire;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.aopalliance.aop.Advice;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.aspectj.AbstractAspectJAdvice;
import org.springframework.aop.aspectj.annotation.BeanFactoryAspectInstanceFactory;
import org.springframework.aop.aspectj.annotation.ReflectiveAspectJAdvisorFactory;
import org.springframework.aop.framework.autoproxy.ProxyCreationContext;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.RootBeanDefinition;
import springdump.reflect.Reflection;

/** Turns the definitions of advisors, interceptors and aspects into rules. Each method throws where it cannot. */
final class Advisors {
  private static final String TRANSACTIONS = "org.springframework.transaction.interceptor.";
  private static final String CACHING = "org.springframework.cache.interceptor.";
  /** From 6.0, `@EnableTransactionManagement` and `@EnableCaching` also reach methods that are not public. */
  private static final boolean PUBLIC_ONLY = Reflection.type("org.springframework.aot.AotDetector") == null;

  /** The beans that `<aop:aspect>` names. They are not advised themselves. */
  final List<String> aspects = new ArrayList<>();
  private final DryFactory factory;
  private final AnnotationRules annotations;
  private final Map<String, Rule> byName = new HashMap<>();
  private AopParts parts;

  Advisors(DryFactory factory, AnnotationRules annotations) {
    this.factory = factory;
    this.annotations = annotations;
  }

  /** For a bean that is an advisor or an advice. */
  Rule ruleOf(String name) {
    if (!byName.containsKey(name)) {
      byName.put(name, ruleOf(new RuntimeBeanReference(name)));
    }
    return byName.get(name);
  }

  /** For a reference or an inner bean. */
  Rule ruleOf(Object value) {
    Class<?> type = factory.types.ofValue(value).narrowest();
    RootBeanDefinition definition = definitionOf(value);
    if (Reflection.isA(type, TRANSACTIONS + "TransactionInterceptor")
        || Reflection.isA(type, TRANSACTIONS + "BeanFactoryTransactionAttributeSourceAdvisor")) {
      return isStock(value) ? annotations.transactions(PUBLIC_ONLY) : transactions(definition);
    }
    if (Reflection.isA(type, CACHING + "CacheInterceptor")
        || Reflection.isA(type, CACHING + "BeanFactoryCacheOperationSourceAdvisor")) {
      return isStock(value) ? annotations.caching(PUBLIC_ONLY) : caching(definition);
    }
    if (!Advisor.class.isAssignableFrom(type)) {
      String name = value instanceof RuntimeBeanReference ? ((RuntimeBeanReference) value).getBeanName() : "#";
      String advice = "advised(" + (name.contains("#") ? Definitions.simpleName(type) : name) + ")";
      return (method, owner) -> advice;
    }
    Object advice = adviceOf(definition);
    if (Reflection.isA(type, TRANSACTIONS + "TransactionAttributeSourceAdvisor")) {
      return ruleOf(advice);
    }
    Advisor advisor = (Advisor) build(definition);
    return matching((PointcutAdvisor) advisor, advice == null ? aspectRule(advisor) : ruleOf(advice));
  }

  /** One for each advice method of an `@Aspect` bean. */
  List<Rule> ofAspect(String name) {
    List<Rule> rules = new ArrayList<>();
    for (Advisor advisor : new ReflectiveAspectJAdvisorFactory()
        .getAdvisors(new BeanFactoryAspectInstanceFactory(parts(), name, factory.typeOf(name).narrowest()))) {
      if (advisor instanceof PointcutAdvisor && advisor.getAdvice() instanceof AbstractAspectJAdvice) {
        rules.add(matching((PointcutAdvisor) advisor, aspectRule(advisor)));
      }
    }
    return rules;
  }

  /** Of an interceptor, an advisor or a TransactionProxyFactoryBean, which name their attributes alike. */
  Rule transactions(RootBeanDefinition definition) {
    Object source = Definitions.property(definition, "transactionAttributeSource");
    Object byMethod = Definitions.property(definition, "transactionAttributes");
    RootBeanDefinition made = definitionOf(source);
    if (made == null) {
      made = new RootBeanDefinition(Reflection.type(TRANSACTIONS + (byMethod != null
          ? "NameMatchTransactionAttributeSource" : "CompositeTransactionAttributeSource")));
      if (byMethod != null) {
        made.getPropertyValues().add("properties", byMethod);
      } else {
        made.getConstructorArgumentValues().addGenericArgumentValue(
            Objects.requireNonNull(Definitions.property(definition, "transactionAttributeSources")));
      }
    }
    return Attributes.transactions(build(made));
  }

  private Rule caching(RootBeanDefinition definition) {
    Object sources = Definitions.property(definition, "cacheOperationSources");
    sources = sources == null ? Definitions.property(definition, "cacheOperationSource") : sources;
    List<Rule> rules = (sources instanceof List ? (List<?>) sources : Arrays.asList(sources)).stream()
        .map(source -> Attributes.caching(build(definitionOf(source)))).collect(Collectors.toList());
    return (method, type) -> rules.stream().map(rule -> rule.adviceOn(method, type)).filter(Objects::nonNull)
        .reduce((first, second) -> first + ", " + second).orElse(null);
  }

  /** Whether one of Spring's own configuration classes makes it, with an attribute source that is Spring's too. */
  private boolean isStock(Object value) {
    Method maker = factory.types.ofValue(value).method;
    if (maker == null || Definitions.isApplication(maker.getDeclaringClass())) {
      return false;
    }
    BeanType source = factory.typeOf(maker.getName().startsWith("cache") ? "cacheOperationSource"
        : "transactionAttributeSource");
    return source != null && source.method != null && !Definitions.isApplication(source.method.getDeclaringClass());
  }

  /** Null for the advice of an aspect. */
  private Object adviceOf(RootBeanDefinition advisor) {
    String name = Definitions.text(Definitions.property(advisor, "adviceBeanName"));
    List<Object> values = new ArrayList<>();
    values.add(name == null ? null : new RuntimeBeanReference(name));
    values.add(Definitions.property(advisor, "advice"));
    values.add(Definitions.property(advisor, "transactionInterceptor"));
    Definitions.forEachArgument(advisor, (path, argument) -> values.add(argument.getValue()));
    for (Object value : values) {
      BeanType type = factory.types.ofValue(value);
      if (type != null && type.mayBe(Advice.class)
          && !Reflection.isA(type.declared, "org.springframework.aop.aspectj.AbstractAspectJAdvice")) {
        return value;
      }
    }
    return null;
  }

  private Rule aspectRule(Advisor advisor) {
    AbstractAspectJAdvice advice = (AbstractAspectJAdvice) advisor.getAdvice();
    String kind = advice.getClass().getSimpleName().replaceAll("AspectJ(Method)?|Advice", "");
    String aspect = advice.getAspectName().replaceFirst("#\\d+$", "");
    String text = Character.toLowerCase(kind.charAt(0)) + kind.substring(1) + "(" + aspect + "."
        + advice.getAspectJAdviceMethod().getName() + ")";
    aspects.add(advice.getAspectName());
    return (method, type) -> text;
  }

  private static Rule matching(PointcutAdvisor advisor, Rule advice) {
    Pointcut pointcut = advisor.getPointcut();
    // This parses the expression, so that a fault in it shows here.
    pointcut.getClassFilter().matches(Object.class);
    Map<List<Object>, Boolean> classes = new HashMap<>();
    return (method, type) -> {
      List<Object> bean = Arrays.asList(type, ProxyCreationContext.getCurrentProxiedBeanName());
      boolean matches = classes.computeIfAbsent(bean, key -> pointcut.getClassFilter().matches(type))
          && pointcut.getMethodMatcher().matches(method, type);
      return matches ? advice.adviceOn(method, type) : null;
    };
  }

  private RootBeanDefinition definitionOf(Object value) {
    return value instanceof RuntimeBeanReference ? factory.merged(((RuntimeBeanReference) value).getBeanName())
        : factory.mergeInner(value);
  }

  private Object build(RootBeanDefinition definition) {
    return parts().build(definition);
  }

  private AopParts parts() {
    parts = parts == null ? new AopParts(factory) : parts;
    return parts;
  }
}
