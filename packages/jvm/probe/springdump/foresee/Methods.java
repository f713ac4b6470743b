package springdump.foresee;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.MethodOverride;
import springdump.reflect.Reflection;

/** Looks for the init, destroy, lookup and replaced methods that a definition names. */
final class Methods {
  private final AbstractBeanDefinition definition;
  private final Product product;
  private final Site site;
  private final Consumer<Fault> faults;

  Methods(AbstractBeanDefinition definition, Product product, Site site, Consumer<Fault> faults) {
    this.definition = definition;
    this.product = product;
    this.site = site;
    this.faults = faults;
  }

  void check() {
    if (definition.isEnforceInitMethod()) {
      for (String name : named("getInitMethodName")) {
        require("init-method", name, parameters -> parameters.length == 0);
      }
    }
    // Spring prepares a bean's destruction as it creates the bean, but never that of a prototype.
    if (definition.isEnforceDestroyMethod() && !definition.isPrototype()) {
      for (String name : named("getDestroyMethodName")) {
        require("destroy-method", name,
            parameters -> parameters.length == 0 || parameters.length == 1 && parameters[0] == boolean.class);
      }
    }
    for (MethodOverride override : definition.getMethodOverrides().getOverrides()) {
      String attribute = override.getClass().getSimpleName().startsWith("Lookup") ? "lookup-method" : "replaced-method";
      require(attribute, override.getMethodName(), parameters -> true);
    }
  }

  /** From 6.0 a definition may name several, and put a class before each. */
  private List<String> named(String getter) {
    String[] several = (String[]) Reflection.get(definition, getter + "s");
    String[] names = several == null ? new String[] {(String) Reflection.get(definition, getter)} : several;
    return Arrays.stream(names).filter(name -> name != null && name.matches("[\\p{L}\\p{N}_$.]+"))
        .map(name -> name.substring(name.lastIndexOf('.') + 1)).collect(Collectors.toList());
  }

  private void require(String attribute, String name, Predicate<Class<?>[]> fits) {
    List<String> fitting = all(product.type).stream().filter(method -> fits.test(method.getParameterTypes()))
        .map(Method::getName).distinct().sorted().collect(Collectors.toList());
    if (!fitting.contains(name) && product.isTelling()) {
      all(Object.class).forEach(method -> fitting.remove(method.getName()));
      faults.accept(new Fault("missing-method", site.below(attribute)).type(product.type).name(name).options(fitting)
          .doubt(product.doubt()));
    }
  }

  /** Of any visibility, with those that are inherited. */
  static List<Method> all(Class<?> type) {
    List<Method> methods = new ArrayList<>(Arrays.asList(type.getMethods()));
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      Arrays.stream(owner.getDeclaredMethods()).filter(method -> !Modifier.isPublic(method.getModifiers()))
          .forEach(methods::add);
    }
    return methods;
  }
}
