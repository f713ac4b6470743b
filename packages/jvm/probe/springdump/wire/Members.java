package springdump.wire;

import java.beans.PropertyDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.PropertyValues;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor;
import org.springframework.beans.factory.annotation.InjectionMetadata.InjectedElement;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.MethodParameter;
import springdump.reflect.Reflection;

/** Finds annotated constructors, fields and methods, with new instances of the post-processors that the context has. */
final class Members {
  /** The class of each post-processor, and its method that lists a class's injected members. */
  private static final String[][] PROCESSORS = {
      {AutowiredAnnotationBeanPostProcessor.class.getName(), "findAutowiringMetadata"},
      {"org.springframework.context.annotation.CommonAnnotationBeanPostProcessor", "findResourceMetadata"},
      {"org.springframework.orm.jpa.support.PersistenceAnnotationBeanPostProcessor", "findPersistenceMetadata"},
  };

  /** From 4.3, a class's only constructor needs no annotation. That release also brought this class. */
  private static final boolean TAKES_ONLY_CONSTRUCTOR =
      Reflection.type("org.springframework.beans.factory.ObjectProvider") != null;

  private final SpringClasses springClasses = new SpringClasses();
  private final Resolver resolver;
  private final Lookups lookups;
  private final Map<Object, Method> processors = new LinkedHashMap<>();

  Members(DryFactory factory, Resolver resolver, Lookups lookups) {
    this.resolver = resolver;
    this.lookups = lookups;
    for (String[] kind : PROCESSORS) {
      for (String name : factory.named(kind[0])) {
        Object processor = BeanUtils.instantiateClass(Reflection.type(kind[0]));
        ((BeanFactoryAware) processor).setBeanFactory(factory);
        for (String setting : new String[] {"autowiredAnnotationType", "autowiredAnnotationTypes"}) {
          Object[] types = Definitions.texts(Definitions.property(factory.merged(name), setting)).stream()
              .map(factory::load).toArray();
          if (types.length > 0) {
            new BeanWrapperImpl(processor).setPropertyValue("autowiredAnnotationTypes", types);
          }
        }
        processors.put(processor,
            Reflection.method(processor.getClass(), kind[1], String.class, Class.class, PropertyValues.class));
      }
    }
  }

  /** Null if no post-processor names any. */
  Constructor<?>[] constructorsOf(String bean, Class<?> type) {
    for (Object processor : processors.keySet()) {
      Constructor<?>[] found = !(processor instanceof AutowiredAnnotationBeanPostProcessor) ? null
          : !springClasses.mayBeAnnotated(type) ? onlyConstructorOf(type)
          : ((AutowiredAnnotationBeanPostProcessor) processor).determineCandidateConstructors(type, bean);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static Constructor<?>[] onlyConstructorOf(Class<?> type) {
    Constructor<?>[] all = type.getDeclaredConstructors();
    return TAKES_ONLY_CONSTRUCTOR && all.length == 1 && all[0].getParameterCount() > 0 ? all : null;
  }

  List<Injection> injectionsOf(String bean, Class<?> type, RootBeanDefinition definition) {
    if (!springClasses.mayBeAnnotated(type)) {
      return new ArrayList<>();
    }
    Map<Member, InjectedElement> elements = new LinkedHashMap<>();
    processors.forEach((processor, find) -> {
      Object metadata = Reflection.call(find, processor, type.getName(), type, null);
      for (Object element : (Collection<?>) Reflection.field(metadata, "injectedElements")) {
        elements.putIfAbsent(((InjectedElement) element).getMember(), (InjectedElement) element);
      }
    });
    List<Injection> found = new ArrayList<>();
    elements.forEach((member, element) -> {
      PropertyDescriptor property = (PropertyDescriptor) Reflection.field(element, "pd");
      // A property that the definition sets is not injected as well.
      if (property == null || !definition.getPropertyValues().contains(property.getName())) {
        found.addAll(injectionsOf(bean, type, element));
      }
    });
    return found;
  }

  private List<Injection> injectionsOf(String bean, Class<?> type, InjectedElement element) {
    Member member = element.getMember();
    Boolean required = (Boolean) Reflection.field(element, "required");
    boolean isNeeded = required == null || required;
    if (member instanceof Field) {
      Injection injection = resolve(bean, type, element, new DependencyDescriptor((Field) member, isNeeded));
      return Collections.singletonList(injection.at("field", member.getName(), null));
    }
    List<Injection> found = new ArrayList<>();
    int count = ((Method) member).getParameterCount();
    for (int index = 0; index < count; index++) {
      DependencyDescriptor point = new DependencyDescriptor(new MethodParameter((Method) member, index), isNeeded);
      Injection injection = resolve(bean, type, element, point);
      found.add(injection.at("method", member.getName(), count == 1 ? null : nameOf(point)));
    }
    if (!isNeeded && found.stream().anyMatch(one -> one.status == Injection.Status.none
        && !one.type.startsWith("java.util.Optional"))) {
      // Spring does not call an optional method unless it has all of its arguments.
      found.forEach(one -> one.end(Injection.Status.none).targets.clear());
    }
    return found;
  }

  private Injection resolve(String bean, Class<?> type, InjectedElement element, DependencyDescriptor point) {
    String kind = element.getClass().getName();
    return kind.contains("$Autowired") ? resolver.resolve(bean, type, point)
        : kind.contains("$Persistence") ? lookups.persistenceUnit(element, point)
        : lookups.resource(bean, type, element, point);
  }

  /** The parameter's name, or its index where Spring finds no name. */
  static String nameOf(DependencyDescriptor point) {
    String name = point.getDependencyName();
    return name == null ? "" + point.getMethodParameter().getParameterIndex() : name;
  }
}
