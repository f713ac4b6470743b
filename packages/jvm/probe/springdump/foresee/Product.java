package springdump.foresee;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.asm.Type;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.core.GenericTypeResolver;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import springdump.reflect.ClassCode;
import springdump.reflect.Classes;
import springdump.reflect.Reflection;
import springdump.wire.ClassFacts;

/** The class of the object that a definition makes, as far as classes and their code tell it. */
final class Product {
  private static final int DEEPEST_FACTORY = 20;

  final Class<?> type;
  /** Otherwise the object may be of a subclass. */
  final boolean exact;
  /** The only factory method of the name, or null. */
  final Method factoryMethod;

  private Product(Class<?> type, boolean exact, Method factoryMethod) {
    this.type = type;
    this.exact = exact || Modifier.isFinal(type.getModifiers());
    this.factoryMethod = factoryMethod;
  }

  /** The object that gets the merged definition's properties. Null if unknown; throws if its class cannot be linked. */
  static Product of(AbstractBeanDefinition definition, ConfigurableListableBeanFactory factory) {
    return of(definition, factory, 0);
  }

  /** What a reference to the name gives, or null if unknown. */
  static Product named(String name, ConfigurableListableBeanFactory factory) {
    return named(name, factory, 0);
  }

  /** What other beans receive: this, or what it makes if it is a FactoryBean. Null if unknown. */
  Product exposed() {
    if (!FactoryBean.class.isAssignableFrom(type)) {
      return this;
    }
    Class<?> made = GenericTypeResolver.resolveTypeArgument(type, FactoryBean.class);
    return made == null || made == Object.class ? null : new Product(made, false, null);
  }

  /** Whether the lack of a member is worth a word. An interface or an abstract class is expected to lack some. */
  boolean isTelling() {
    return exact || type != Object.class && !Modifier.isAbstract(type.getModifiers());
  }

  /** Whether its own code may ask for beans: it has the factory at hand, or a `@Bean` method may call another. */
  boolean maySeekBeans() {
    boolean seeks = factoryMethod != null && callsBack(factoryMethod);
    for (Class<?> owner = type; owner != null && ClassFacts.isApplication(type); owner = owner.getSuperclass()) {
      Stream<Class<?>> parameters =
          Stream.concat(Stream.of(owner.getDeclaredMethods()), Stream.of(owner.getDeclaredConstructors()))
              .flatMap(member -> Stream.of(member.getParameterTypes()));
      seeks |= Stream.concat(parameters, Stream.of(owner.getDeclaredFields()).map(Field::getType))
          .anyMatch(BeanFactory.class::isAssignableFrom);
    }
    return seeks;
  }

  /** Whether a method of the application calls the factory, or a method of a class that has `@Bean` methods. */
  private static boolean callsBack(Method method) {
    if (!ClassFacts.isApplication(method.getDeclaringClass())) {
      return false;
    }
    ClassCode code = ClassCode.of(method.getDeclaringClass());
    String key = method.getName() + Type.getMethodDescriptor(method);
    return code == null || code.methods.getOrDefault(key, Collections.emptyList()).stream()
        .map(call -> Reflection.type(call.owner)).filter(Objects::nonNull)
        .anyMatch(owner -> BeanFactory.class.isAssignableFrom(owner) || ClassFacts.isApplication(owner)
            && Methods.all(owner).stream().anyMatch(one -> Annotations.find(one, ".*\\.Bean") != null));
  }

  String doubt() {
    return exact ? null : "subclass";
  }

  private static Product named(String name, ConfigurableListableBeanFactory factory, int depth) {
    String plain = name.replaceFirst("^&+", "");
    BeanFactory parent = factory.getParentBeanFactory();
    if (!factory.containsLocalBean(plain) && !factory.containsBeanDefinition(plain)) {
      return parent instanceof ConfigurableListableBeanFactory
          ? named(name, (ConfigurableListableBeanFactory) parent, depth) : null;
    }
    String canonical = (String) Reflection.call(
        Reflection.method(factory.getClass(), "canonicalName", String.class), factory, plain);
    if (!factory.containsBeanDefinition(canonical) || depth > DEEPEST_FACTORY) {
      return null;
    }
    Product product = of((AbstractBeanDefinition) factory.getMergedBeanDefinition(canonical), factory, depth + 1);
    return product == null || name.startsWith("&") ? product : product.exposed();
  }

  private static Product of(AbstractBeanDefinition definition, ConfigurableListableBeanFactory factory, int depth) {
    String methodName = definition.getFactoryMethodName();
    boolean supplied = Reflection.get(definition, "getInstanceSupplier") != null;
    if (methodName != null && definition.getFactoryBeanName() != null) {
      Product owner = named(definition.getFactoryBeanName(), factory, depth);
      return owner == null || supplied ? null : madeBy(owner.type, methodName, false);
    }
    Class<?> type = classOf(definition, factory.getBeanClassLoader());
    if (type == null || supplied) {
      return null;
    }
    return methodName == null ? new Product(type, true, null) : madeBy(type, methodName, true);
  }

  private static Class<?> classOf(AbstractBeanDefinition definition, ClassLoader loader) {
    String name = Classes.stableName(definition.getBeanClassName());
    try {
      return name == null ? null : ClassUtils.forName(name, loader);
    } catch (ClassNotFoundException reportedWithoutJava) {
      return null;
    }
  }

  private static Product madeBy(Class<?> owner, String name, boolean isStatic) {
    List<Method> methods = new ArrayList<>();
    Set<Class<?>> returned = new HashSet<>();
    Method[] all = owner.isInterface() ? owner.getMethods() : ReflectionUtils.getUniqueDeclaredMethods(owner);
    for (Method method : all) {
      if (method.getName().equals(name) && Modifier.isStatic(method.getModifiers()) == isStatic && !method.isBridge()) {
        methods.add(method);
        returned.add(method.getReturnType());
      }
    }
    if (returned.size() != 1 || methods.get(0).getReturnType().isPrimitive()) {
      return null;
    }
    Method only = methods.size() == 1 ? methods.get(0) : null;
    Class<?> constructed = only == null ? null : ClassFacts.constructedBy(only);
    return new Product(constructed == null ? methods.get(0).getReturnType() : constructed, constructed != null, only);
  }
}
