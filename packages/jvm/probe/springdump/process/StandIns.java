package springdump.process;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.asm.Type;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.util.ClassUtils;
import springdump.record.Run;
import springdump.reflect.Callers;
import springdump.reflect.Proxies;

/**
 * What a post-processor gets when it asks for an ordinary bean. The bean itself is only created once a method is
 * called, and only if neither that method nor the creation has effects.
 */
final class StandIns implements ConversionService {
  private final Run run;
  private final GuardedRegistry registry;
  private final Effects effects = new Effects();
  private final Map<String, Object> made = new HashMap<>();
  private final Set<String> creating = new HashSet<>();
  private final Set<String> created = new HashSet<>();

  StandIns(Run run, GuardedRegistry registry) {
    this.run = run;
    this.registry = registry;
  }

  boolean isCreating(String name) {
    return creating.contains(name);
  }

  boolean isCreatingAny() {
    return !creating.isEmpty();
  }

  boolean hasCreated(String name) {
    return created.contains(name);
  }

  /** `name` may start with `&`, and `required` may be null. */
  Object get(String name, Class<?> required) {
    Class<?> type = registry.getType(name);
    if (type == null || required != null && !required.isAssignableFrom(type) || type == Object.class) {
      type = required;
    }
    Class<?> caller = Callers.beanRequester();
    if (type == null) {
      return caller == null ? new Untyped(name) : bean(name);
    }
    Class<?> declared = ClassUtils.getUserClass(type);
    // A stand-in has a class of its own, and no state for its final methods to read.
    boolean inspected = effects.inspectsClasses(caller == null ? registry.processors.runningType() : caller);
    if (inspected || !Proxies.covers(declared)) {
      String effect = creationEffect(name);
      effect = effect == null ? effects.of(declared, method -> !method.startsWith("<")) : effect;
      if (effect == null) {
        return bean(name);
      }
      if (inspected && caller != null) {
        throw registry.refuse(name, effect);
      }
    }
    Object standIn = made.computeIfAbsent(name + " " + declared, key -> Proxies.create(declared, new Lazy(name)));
    if (standIn == null) {
      return bean(name);
    }
    run.standIns.put(standIn, name);
    return standIn;
  }

  private Object bean(String name) {
    String plain = BeanFactoryUtils.transformedBeanName(name);
    refuseIf(name, created.contains(plain) ? null : creationEffect(name));
    creating.add(plain);
    try {
      Object bean = registry.create(name);
      created.add(plain);
      return bean;
    } finally {
      creating.remove(plain);
    }
  }

  private String creationEffect(String name) {
    String plain = BeanFactoryUtils.transformedBeanName(name);
    return creationEffect(plain, (RootBeanDefinition) registry.getMergedBeanDefinition(plain));
  }

  /** An instance factory method is checked when it is called, on the stand-in of its bean. */
  String creationEffect(String name, RootBeanDefinition definition) {
    String factoryMethod = definition.getFactoryMethodName();
    Class<?> owner = definition.getBeanClassName() == null ? null : registry.classOf(name, definition);
    if (owner == null) {
      return null;
    }
    String start = factoryMethod == null ? "<init>(" : factoryMethod + "(";
    String effect = effects.of(ClassUtils.getUserClass(owner), method -> method.startsWith(start));
    return effect == null && factoryMethod == null ? setUpEffect(owner, definition) : effect;
  }

  /** Of the methods that Spring calls on a new object. */
  String setUpEffect(Class<?> type, RootBeanDefinition definition) {
    return effects.of(ClassUtils.getUserClass(type), method -> method.startsWith(definition.getInitMethodName() + "(")
        || method.matches("(set[A-Z]\\w*|afterPropertiesSet|getObject|createInstance)\\(.*"));
  }

  void refuseIf(String name, String effect) {
    if (effect != null) {
      throw registry.refuse(name, effect);
    }
  }

  @Override
  public boolean canConvert(Class<?> source, Class<?> target) {
    return source == Untyped.class;
  }

  @Override
  public boolean canConvert(TypeDescriptor source, TypeDescriptor target) {
    return source != null && source.getType() == Untyped.class;
  }

  @Override
  public <T> T convert(Object source, Class<T> target) {
    return target.cast(((Untyped) source).as(target));
  }

  @Override
  public Object convert(Object source, TypeDescriptor sourceType, TypeDescriptor target) {
    return ((Untyped) source).as(target.getType());
  }

  /** A reference to a bean that declares no type, such as a JNDI look-up. It takes that of the property it goes to. */
  private final class Untyped {
    private final String name;

    Untyped(String name) {
      this.name = name;
    }

    Object as(Class<?> type) {
      return get(name, type);
    }
  }

  private final class Lazy implements InvocationHandler {
    private final String name;
    private Object bean;

    Lazy(String name) {
      this.name = name;
    }

    @Override
    public Object invoke(Object standIn, Method method, Object[] arguments) throws Throwable {
      String signature = method.getName() + Type.getMethodDescriptor(method);
      switch (signature) {
        case "equals(Ljava/lang/Object;)Z":
          return standIn == arguments[0];
        case "hashCode()I":
          return name.hashCode();
        case "finalize()V":
          return null;
        default:
          break;
      }
      Predicate<String> called = signature::equals;
      if (bean == null) {
        Class<?> type = registry.getType(name);
        String effect = type == null ? null : effects.of(ClassUtils.getUserClass(type), called);
        if (signature.startsWith("toString()") && (effect != null || creationEffect(name) != null)) {
          return name;
        }
        refuseIf(name, effect);
        bean = bean(name);
      }
      refuseIf(name, effects.of(ClassUtils.getUserClass(bean.getClass()), called));
      try {
        method.setAccessible(true);
        return method.invoke(bean, arguments);
      } catch (InvocationTargetException thrown) {
        throw thrown.getCause();
      }
    }
  }
}
