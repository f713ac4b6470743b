package springdump.wire;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AutowireCandidateResolver;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import springdump.reflect.Reflection;
import springdump.wire.Injection.Status;

/** Has Spring choose the beans for one injection point, and notes where an instance could change that choice. */
final class Resolver {
  private static final String PROVIDER = "org.springframework.beans.factory.ObjectProvider";
  private static final List<String> PROVIDERS = Arrays.asList(PROVIDER,
      "org.springframework.beans.factory.ObjectFactory", "javax.inject.Provider", "jakarta.inject.Provider");
  private static final Method RESOLVE = Arrays.stream(DefaultListableBeanFactory.class.getDeclaredMethods())
      .filter(method -> method.getName().equals("doResolveDependency")).findFirst().get();
  private static final Method CONTAINING =
      Reflection.method(DependencyDescriptor.class, "setContainingClass", Class.class);
  /** A list of all that lost would grow with the square of the number of beans. */
  private static final int REJECTED_LISTED = 20;

  private final DryFactory factory;
  private final Doubts doubts;
  private final Ordering ordering;
  private final AutowireCandidateResolver qualifiers;
  private final Method isLazy;
  private final Method isRequired;

  Resolver(DryFactory factory, Doubts doubts) {
    this.factory = factory;
    this.doubts = doubts;
    this.ordering = new Ordering(factory);
    this.qualifiers = factory.getAutowireCandidateResolver();
    this.isLazy = Reflection.method(qualifiers.getClass(), "isLazy", DependencyDescriptor.class);
    this.isRequired = Reflection.method(qualifiers.getClass(), "isRequired", DependencyDescriptor.class);
    RESOLVE.setAccessible(true);
  }

  /** `owner` is the class of the bean, which may give the point's type its arguments. */
  Injection resolve(String bean, Class<?> owner, DependencyDescriptor point) {
    point.initParameterNameDiscovery(factory.parameterNames());
    Reflection.call(CONTAINING, point, owner);
    Injection injection = new Injection(typeOf(point));
    String wrapper = point.getDependencyType().getName();
    injection.isBeanless = qualifiers.getSuggestedValue(point) != null
        || wrapper.equals("org.springframework.beans.factory.InjectionPoint")
        || wrapper.equals(DependencyDescriptor.class.getName());
    if (injection.isBeanless) {
      return injection;
    }
    boolean isOptional = point.getDependencyType() == Optional.class;
    boolean isDeferred = PROVIDERS.contains(wrapper) || !isOptional && ask(isLazy, point, false);
    boolean isNeeded = !isOptional && !isDeferred && ask(isRequired, point, point.isRequired());
    injection.isOptional = !isNeeded;
    if (isOptional || PROVIDERS.contains(wrapper)) {
      point.increaseNestingLevel();
    }
    try {
      choose(bean, point, injection, isNeeded, wrapper.equals(PROVIDER));
    } catch (RuntimeException | LinkageError unreadable) {
      injection.targets.clear();
      return injection.end(Status.unknown);
    }
    // A provider fails, if at all, when it is asked.
    boolean waits = isDeferred && (injection.status != Status.unknown || wrapper.equals(PROVIDER));
    return waits ? injection.end(Status.deferred) : injection;
  }

  private boolean ask(Method question, DependencyDescriptor point, boolean otherwise) {
    return question == null ? otherwise : (Boolean) Reflection.call(question, qualifiers, point);
  }

  private void choose(String bean, DependencyDescriptor point, Injection injection, boolean isNeeded, boolean streams) {
    Choice choice = askSpring(bean, point);
    Class<?> type = point.getDependencyType();
    Class<?> element = choice.names.isEmpty() || choice.isMultiple ? elementOf(point) : null;
    Class<?> sought = element == null ? type : element;
    List<String> suspects = doubts.suspects(bean, point, sought);
    if (choice.names.isEmpty() && factory.candidates.size() > 1) {
      injection.targets.addAll(factory.candidates.keySet());
      injection.targets.removeIf(name -> factory.ownerOf(name) == null);
      injection.status = isNeeded || element == null ? Status.ambiguous : Status.none;
      if (streams) {
        ordering.sort(injection.targets);
      } else if (injection.status == Status.none || doubts.mayWin(suspects, point, null)) {
        injection.targets.clear();
        injection.status = injection.status == Status.none ? Status.none : Status.unknown;
      }
    } else if (choice.names.isEmpty()) {
      if (element != null) {
        suspects.addAll(doubts.suspects(bean, point, type));
      }
      boolean isOpen = !suspects.isEmpty() || isNeeded && doubts.mayAppear(sought);
      injection.status = isOpen ? Status.unknown : isNeeded ? Status.missing : Status.none;
    } else {
      injection.targets.addAll(choice.names);
      injection.targets.removeIf(name -> factory.ownerOf(name) == null);
      injection.isBeanless = injection.targets.isEmpty();
      injection.status = Status.resolved;
      if (choice.isMultiple) {
        boolean isOrdered = type != List.class && !type.isArray() || ordering.sort(injection.targets);
        boolean mayLose = injection.targets.stream().anyMatch(name -> factory.typeOf(name).mayBeNull);
        injection.status = isOrdered && !mayLose && suspects.isEmpty() ? Status.resolved : Status.unknown;
      } else if (!injection.isBeanless && doubts.mayWin(suspects, point, injection.targets.get(0))) {
        injection.targets.clear();
        injection.status = Status.unknown;
      }
    }
    if (injection.status == Status.unknown) {
      suspects.stream().limit(REJECTED_LISTED).forEach(name -> injection.rejected.put(name, "needs-instance"));
    }
    noteRejected(bean, point, sought, injection);
  }

  private void noteRejected(String bean, DependencyDescriptor point, Class<?> sought, Injection injection) {
    String[] names = BeanFactoryUtils.beanNamesForTypeIncludingAncestors(factory, sought, true, true);
    HashSet<String> chosen = new HashSet<>(injection.targets);
    for (int index = 0; index < names.length && injection.rejected.size() < REJECTED_LISTED; index++) {
      if (!chosen.contains(names[index])) {
        injection.rejected.put(names[index], whyNot(names[index], bean, point, injection));
      }
    }
  }

  private String whyNot(String name, String bean, DependencyDescriptor point, Injection injection) {
    if (name.equals(bean) || bean.equals(factory.merged(name).getFactoryBeanName())) {
      return "self";
    }
    if (!factory.merged(name).isAutowireCandidate()) {
      return "no-candidate";
    }
    if (!factory.candidates.containsKey(name) && (!factory.candidates.isEmpty() || injection.targets.isEmpty()
        || !factory.isAutowireCandidate(name, point))) {
      return "qualifier";
    }
    if (injection.targets.size() != 1) {
      return "needs-instance";
    }
    String winner = injection.targets.get(0);
    return factory.merged(winner).isPrimary() ? "primary"
        : Boolean.TRUE.equals(Reflection.get(factory.merged(name), "isFallback")) ? "fallback"
        : doubts.isNamed(winner, point) ? "name" : "priority";
  }

  private Choice askSpring(String bean, DependencyDescriptor point) {
    factory.candidates = Collections.emptyMap();
    Choice choice = new Choice();
    try {
      if (RESOLVE.getParameterCount() == 4) {
        RESOLVE.invoke(factory, point, bean, choice, null);
      } else {
        RESOLVE.invoke(factory, point, point.getDependencyType(), bean, choice, null);
      }
    } catch (IllegalAccessException | InvocationTargetException ended) {
      if (ended.getCause() != Choice.MADE && !(ended.getCause() instanceof NoSuchBeanDefinitionException)) {
        throw new IllegalStateException(ended);
      }
    }
    return choice;
  }

  /** Null unless Spring would collect beans for the point. */
  private static Class<?> elementOf(DependencyDescriptor point) {
    Class<?> type = point.getDependencyType();
    boolean isMap = Map.class.isAssignableFrom(type);
    if (type.isArray() || !type.isInterface() || !isMap && !Collection.class.isAssignableFrom(type)) {
      return type.getComponentType();
    }
    if (!DryFactory.HAS_GENERICS) {
      return (Class<?>) Reflection.get(point, isMap ? "getMapValueType" : "getCollectionType");
    }
    return isMap ? point.getResolvableType().asMap().resolveGeneric(1)
        : point.getResolvableType().asCollection().resolveGeneric();
  }

  private static String typeOf(DependencyDescriptor point) {
    Type type = point.getField() != null ? point.getField().getGenericType()
        : point.getMethodParameter().getGenericParameterType();
    return type instanceof Class || !DryFactory.HAS_GENERICS ? type.getTypeName()
        : point.getResolvableType().toString();
  }

  /** Spring notes its choice in this set just before it would get the beans. That ends the resolution. */
  @SuppressWarnings("serial")
  private static final class Choice extends HashSet<String> {
    static final RuntimeException MADE = new IllegalStateException("the choice is made");

    final List<String> names = new ArrayList<>();
    boolean isMultiple;

    @Override
    public boolean add(String name) {
      names.add(name);
      throw MADE;
    }

    @Override
    public boolean addAll(Collection<? extends String> all) {
      names.addAll(all);
      isMultiple = true;
      throw MADE;
    }
  }
}
