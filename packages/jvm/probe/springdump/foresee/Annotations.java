package springdump.foresee;

import java.beans.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.function.Consumer;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import springdump.reflect.Reflection;

/** Checks `@Value`, `@Required` and the lifecycle annotations of a bean's class, where a processor reads them. */
final class Annotations {
  private static final String FACTORY = "org.springframework.beans.factory.annotation.";
  private static final String LIFECYCLE = "(javax|jakarta)\\.annotation\\.(PostConstruct|PreDestroy)";

  private final BeanProcessors processors;
  private final Values values;
  private final Consumer<Fault> faults;

  Annotations(BeanProcessors processors, Values values, Consumer<Fault> faults) {
    this.processors = processors;
    this.values = values;
    this.faults = faults;
  }

  void check(AbstractBeanDefinition definition, Product product, Site site) {
    if (processors.has(FACTORY + "AutowiredAnnotationBeanPostProcessor")) {
      checkValues(definition, product, site);
    }
    if (processors.has(FACTORY + "RequiredAnnotationBeanPostProcessor") && definition.getFactoryMethodName() == null
        && definition.getResolvedAutowireMode() == AbstractBeanDefinition.AUTOWIRE_NO) {
      checkRequired(definition, product.type, site);
    }
    if (processors.has(FACTORY + "InitDestroyAnnotationBeanPostProcessor")) {
      checkLifecycle(product.type, site);
    }
  }

  /** The element's own annotation whose class name matches, or null. */
  static Annotation find(AnnotatedElement element, String classNames) {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().matches(classNames)) {
        return annotation;
      }
    }
    return null;
  }

  private void checkValues(AbstractBeanDefinition definition, Product product, Site site) {
    if (definition.getConstructorArgumentValues().isEmpty()) {
      checkParameters(definition.getFactoryMethodName() == null ? constructorOf(product.type) : product.factoryMethod,
          site);
    }
    for (Class<?> owner = product.type; owner != null; owner = owner.getSuperclass()) {
      // A record's fields carry the annotations of its constructor's parameters.
      for (Field field : Reflection.isA(owner, "java.lang.Record") ? new Field[0] : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          checkValue(field, field.getGenericType(), site.member("field " + field.getName()));
        }
      }
    }
    for (Method method : Methods.all(product.type)) {
      if (Modifier.isStatic(method.getModifiers()) || method.isBridge() || isSet(method, definition)) {
        continue;
      }
      if (method.getParameterCount() == 1) {
        checkValue(method, method.getGenericParameterTypes()[0], site.member("method " + method.getName()));
      }
      if (isInjected(method)) {
        checkParameters(method, site);
      }
    }
  }

  /** A property in the definition takes the place of its setter's annotation. */
  private static boolean isSet(Method method, AbstractBeanDefinition definition) {
    return Arrays.stream(definition.getPropertyValues().getPropertyValues())
        .anyMatch(property -> method.getName().equalsIgnoreCase("set" + property.getName()));
  }

  /** The only constructor, or the one that is required. Otherwise null. */
  private static Constructor<?> constructorOf(Class<?> type) {
    Constructor<?>[] all = type.getDeclaredConstructors();
    return Arrays.stream(all).filter(one -> all.length == 1 || isInjected(one)).findFirst().orElse(null);
  }

  private static boolean isInjected(Executable member) {
    Annotation found = find(member, FACTORY + "Autowired|(javax|jakarta)\\.inject\\.Inject");
    return found != null && !Boolean.FALSE.equals(attribute(found, "required"));
  }

  private void checkParameters(Executable member, Site site) {
    if (member == null) {
      return;
    }
    String owner = member instanceof Constructor ? "constructor" : "method " + member.getName();
    Parameter[] parameters = member.getParameters();
    for (int index = 0; index < parameters.length; index++) {
      Parameter parameter = parameters[index];
      String name = parameter.isNamePresent() ? parameter.getName() : String.valueOf(index);
      checkValue(parameter, parameter.getParameterizedType(), site.member(owner + " parameter " + name));
    }
  }

  private void checkValue(AnnotatedElement element, Type type, Site site) {
    Annotation value = find(element, FACTORY + "Value");
    if (value != null) {
      // A further annotation, such as @NumberFormat, may change how the text is read.
      Type known = element.getAnnotations().length > 1 ? null : type;
      values.checkText((String) attribute(value, "value"), known, site);
    }
  }

  private void checkRequired(AbstractBeanDefinition definition, Class<?> type, Site site) {
    if (Arrays.stream(definition.attributeNames()).anyMatch(name -> name.endsWith(".skipRequiredCheck"))) {
      return;
    }
    for (PropertyDescriptor property : Setters.writable(type)) {
      Method setter = property.getWriteMethod();
      // With a further annotation, another processor may fill it.
      if (find(setter, FACTORY + "Required") != null && setter.getAnnotations().length == 1
          && !isSet(setter, definition)) {
        faults.accept(new Fault("required-property", site.below(property.getName())).type(type));
      }
    }
  }

  private void checkLifecycle(Class<?> type, Site site) {
    // Spring 6 moved from the annotations of javax to those of jakarta.
    boolean readsJakarta = Reflection.type("org.springframework.aot.AotDetector") != null;
    for (Method method : Methods.all(type)) {
      Annotation found = method.getParameterCount() == 0 ? null : find(method, LIFECYCLE);
      if (found != null && found.annotationType().getName().startsWith(readsJakarta ? "jakarta" : "javax")) {
        faults.accept(new Fault("lifecycle-parameters", site).type(type).name(method.getName())
            .text(found.annotationType().getSimpleName()));
      }
    }
  }

  private static Object attribute(Annotation annotation, String name) {
    return Reflection.call(Reflection.method(annotation.annotationType(), name), annotation);
  }
}
