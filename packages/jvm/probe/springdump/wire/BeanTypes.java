package springdump.wire;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import springdump.reflect.Reflection;

/** Works out the types of beans from their definitions and class files. */
final class BeanTypes {
  final Returns returns = new Returns();
  private final DryFactory factory;
  private final Map<Class<?>, Map<String, List<Method>>> methods = new HashMap<>();

  BeanTypes(DryFactory factory) {
    this.factory = factory;
  }

  BeanType of(String name, RootBeanDefinition definition) {
    try {
      Class<?> predicted = factory.predict(name, definition);
      if (predicted == null) {
        return BeanType.unknown();
      }
      BeanType type = BeanType.exactly(ClassUtils.getUserClass(predicted));
      if (definition.getFactoryMethodName() != null || hasSupplier(definition)) {
        type.classes.clear();
        addReturned(type, definition);
        type.instance = type.narrowest();
      }
      return FactoryBean.class.isAssignableFrom(type.instance) ? new Products(factory, definition).of(type) : type;
    } catch (RuntimeException | LinkageError unloadable) {
      return BeanType.unknown();
    }
  }

  /** Of a reference or an inner bean. Null for any other value. */
  BeanType ofValue(Object value) {
    if (value instanceof RuntimeBeanReference) {
      RuntimeBeanReference reference = (RuntimeBeanReference) value;
      DryFactory owner = reference.isToParent() ? factory.parent : factory;
      boolean isByType = Definitions.typeAskedFor(reference) != null;
      BeanType type = owner == null || isByType ? null : owner.typeOf(reference.getBeanName());
      return type == null ? BeanType.unknown() : type;
    }
    RootBeanDefinition inner = factory.mergeInner(value);
    return inner == null ? null : of(DryFactory.INNER, inner);
  }

  static boolean hasSupplier(RootBeanDefinition definition) {
    return Definitions.SUPPLIER != null && Reflection.call(Definitions.SUPPLIER, definition) != null;
  }

  /** The class that has the definition's factory method. Null if it is not known. */
  Class<?> factoryClass(RootBeanDefinition definition) {
    if (definition.getFactoryBeanName() == null) {
      return definition.hasBeanClass() ? ClassUtils.getUserClass(definition.getBeanClass()) : null;
    }
    BeanType owner = factory.typeOf(definition.getFactoryBeanName());
    return owner == null ? null : owner.narrowest();
  }

  /** The methods that Spring would choose the factory method from. */
  List<Method> factoryMethods(RootBeanDefinition definition) {
    Class<?> owner = factoryClass(definition);
    List<Method> found = new ArrayList<>();
    if (owner == null || definition.getFactoryMethodName() == null) {
      return found;
    }
    boolean isStatic = definition.getFactoryBeanName() == null;
    for (Method method : methods.computeIfAbsent(owner, BeanTypes::byName)
        .getOrDefault(definition.getFactoryMethodName(), Collections.emptyList())) {
      if (Modifier.isStatic(method.getModifiers()) == isStatic && definition.isFactoryMethod(method)
          && (definition.isNonPublicAccessAllowed() || Modifier.isPublic(method.getModifiers()))) {
        found.add(method);
      }
    }
    return found;
  }

  private static Map<String, List<Method>> byName(Class<?> owner) {
    Map<String, List<Method>> all = new HashMap<>();
    List<Method> declared = new ArrayList<>();
    Collections.addAll(declared, ReflectionUtils.getAllDeclaredMethods(owner));
    Collections.addAll(declared, owner.getMethods());
    declared.sort((a, b) -> Boolean.compare(a.isBridge(), b.isBridge()));
    for (Method method : declared) {
      List<Method> named = all.computeIfAbsent(method.getName(), key -> new ArrayList<>());
      if (named.stream().noneMatch(other -> Definitions.sameParameters(method, other))) {
        named.add(method);
      }
    }
    return all;
  }

  private void addReturned(BeanType type, RootBeanDefinition definition) {
    List<Method> candidates = hasSupplier(definition) ? Collections.emptyList() : factoryMethods(definition);
    type.method = candidates.size() == 1 ? candidates.get(0) : null;
    BeanType owner = definition.getFactoryBeanName() == null ? null : factory.typeOf(definition.getFactoryBeanName());
    if (candidates.isEmpty() || owner != null && owner.exact() == null
        || Modifier.isFinal(type.declared.getModifiers())) {
      type.addBound(type.declared);
      return;
    }
    List<Returns.Source> sources = new ArrayList<>();
    candidates.forEach(method -> sources.addAll(returns.of(method)));
    for (Returns.Source source : sources) {
      boolean isExact = source.kind == Returns.Kind.NEW || source.kind == Returns.Kind.LAMBDA;
      Class<?> named = isExact || source.kind == Returns.Kind.TYPED ? Reflection.type((String) source.value) : null;
      if (source.kind == Returns.Kind.NULL) {
        type.mayBeNull = true;
      } else if (named == null || !type.declared.isAssignableFrom(named)) {
        type.addBound(type.declared);
      } else if (isExact) {
        type.classes.add(named);
      } else {
        type.addBound(named);
      }
    }
  }

  /** Of the bean behind a scoped proxy. */
  BeanType ofDecorated(BeanDefinitionHolder target) {
    BeanType type = factory.typeOf(target.getBeanName());
    return type == null ? ofValue(target) : type;
  }
}
