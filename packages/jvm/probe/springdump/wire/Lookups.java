package springdump.wire;

import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.LookupOverride;
import org.springframework.beans.factory.support.MethodOverride;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import springdump.reflect.Reflection;
import springdump.wire.Injection.Status;

/** The injection points that Spring fills by name or by a plain search: `@Resource`, JPA, `@Lookup` and `autowire`. */
final class Lookups {
  private final DryFactory factory;
  private final Resolver resolver;
  private final Doubts doubts;

  Lookups(DryFactory factory, Resolver resolver, Doubts doubts) {
    this.factory = factory;
    this.resolver = resolver;
    this.doubts = doubts;
  }

  /** `element` is what CommonAnnotationBeanPostProcessor made of the annotation. */
  Injection resource(String bean, Class<?> owner, Object element, DependencyDescriptor point) {
    String name = (String) Reflection.field(element, "name");
    Class<?> type = (Class<?>) Reflection.field(element, "lookupType");
    if (StringUtils.hasLength((String) Reflection.field(element, "mappedName"))
        || !element.getClass().getName().endsWith("ResourceElement")) {
      return new Injection(type.getTypeName());
    }
    boolean byType = (Boolean) Reflection.field(element, "isDefaultName") && factory.ownerOf(name) == null;
    Injection injection = byType ? resolver.resolve(bean, owner, narrowed(point, type)) : byName(name, type);
    boolean isLazy = Boolean.TRUE.equals(Reflection.field(element, "lazyLookup"));
    return isLazy && injection.status != Status.unknown ? injection.end(Status.deferred) : injection;
  }

  @SuppressWarnings("serial")
  private static DependencyDescriptor narrowed(DependencyDescriptor point, Class<?> type) {
    return type == point.getDependencyType() ? point : new DependencyDescriptor(point) {
      @Override
      public Class<?> getDependencyType() {
        return type;
      }
    };
  }

  private Injection byName(String name, Class<?> type) {
    Injection injection = new Injection(type.getTypeName());
    BeanType found = factory.typeOf(name);
    if (found == null) {
      boolean isOpen = Definitions.isDynamic(name) || name.startsWith("java:") || doubts.mayAppear(type);
      return injection.end(isOpen ? Status.unknown : Status.missing);
    }
    String target = (name.startsWith("&") ? "&" : "") + factory.definitionName(name);
    Class<?> exact = found.exact();
    // getBean converts what it can, such as a text to a number or a list to an array.
    if (exact != null && found.factory == null && Definitions.isApplication(type)
        && !ClassUtils.isAssignable(type, exact) && exact != String.class) {
      injection.rejected.put(target, "type");
      return injection.end(Status.missing);
    }
    injection.targets.add(target);
    return injection.end(Status.resolved);
  }

  /** The target is the EntityManagerFactory, as PersistenceAnnotationBeanPostProcessor finds it. */
  Injection persistenceUnit(Object element, DependencyDescriptor point) {
    String unit = (String) Reflection.field(element, "unitName");
    String api = point.getDependencyType().getName().startsWith("javax.") ? "javax" : "jakarta";
    Class<?> type = Reflection.type(api + ".persistence.EntityManagerFactory");
    type = type == null ? Reflection.type("javax.persistence.EntityManagerFactory") : type;
    Injection injection = new Injection(point.getDependencyType().getTypeName());
    List<String> names = namesOf(type);
    if (StringUtils.hasLength(unit)) {
      List<String> named = new ArrayList<>(names);
      named.removeIf(name -> !unit.equals(
          Definitions.text(Definitions.property(factory.merged(name), "persistenceUnitName"))));
      // Otherwise the unit's name is in persistence.xml or in code, unless there is only one to have.
      names = !named.isEmpty() ? named : names.size() == 1 ? names : new ArrayList<>();
      injection.targets.addAll(names.subList(0, Math.min(1, names.size())));
      return injection.end(names.isEmpty() ? Status.unknown : Status.resolved);
    }
    return only(injection, type, names);
  }

  private List<String> namesOf(Class<?> type) {
    return Arrays.asList(BeanFactoryUtils.beanNamesForTypeIncludingAncestors(factory, type, true, true));
  }

  private Injection only(Injection injection, Class<?> type, List<String> names) {
    injection.targets.addAll(names);
    if (names.size() > 1) {
      injection.targets.removeIf(name -> !factory.merged(name).isAutowireCandidate());
    }
    if (injection.targets.stream().filter(name -> factory.merged(name).isPrimary()).count() == 1) {
      injection.targets.removeIf(name -> !factory.merged(name).isPrimary());
    }
    int count = injection.targets.size();
    boolean isOpen = count == 0 && (!factory.suspects(type).isEmpty() || doubts.mayAppear(type));
    return injection.end(count == 1 ? Status.resolved : count > 1 ? Status.ambiguous
        : isOpen ? Status.unknown : Status.missing);
  }

  /** Those that the annotation added to the definition. A `<lookup-method>` is in the dump already. */
  List<Injection> lookupMethods(RootBeanDefinition definition) {
    List<Injection> found = new ArrayList<>();
    for (MethodOverride override : definition.getMethodOverrides().getOverrides()) {
      Method method = override instanceof LookupOverride ? (Method) Reflection.field(override, "method") : null;
      if (method != null) {
        String name = ((LookupOverride) override).getBeanName();
        Class<?> type = method.getReturnType();
        Injection injection = StringUtils.hasLength(name) ? byName(name, type)
            : only(new Injection(type.getTypeName()), type, namesOf(type));
        injection.at("lookup", method.getName(), null);
        found.add(injection.status == Status.unknown ? injection : injection.end(Status.deferred));
      }
    }
    return found;
  }

  /** The properties and arguments whose value is a reference by type, with or without a name. */
  List<Injection> typedReferences(RootBeanDefinition definition) {
    List<Injection> found = new ArrayList<>();
    Definitions.forEachValue(definition, (path, value) -> {
      Class<?> type = Definitions.typeAskedFor(value);
      if (type != null) {
        String name = ((RuntimeBeanReference) value).getBeanName();
        Injection injection = name.equals(type.getName()) ? only(new Injection(name), type, namesOf(type))
            : byName(name, type);
        found.add(injection.at("property", path, null));
      }
    });
    return found;
  }

  /** What `autowire="byName"` or `"byType"` sets. A setter that gets nothing is left out, as Spring leaves it. */
  List<Injection> autowiredProperties(String bean, Class<?> type, RootBeanDefinition definition) {
    List<Injection> found = new ArrayList<>();
    int mode = definition.getResolvedAutowireMode();
    if (mode != AutowireCapableBeanFactory.AUTOWIRE_BY_NAME && mode != AutowireCapableBeanFactory.AUTOWIRE_BY_TYPE) {
      return found;
    }
    for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(type)) {
      String name = property.getName();
      if (property.getWriteMethod() == null || factory.ignores(property)
          || definition.getPropertyValues().contains(name) || BeanUtils.isSimpleProperty(property.getPropertyType())) {
        continue;
      }
      Injection injection = null;
      if (mode == AutowireCapableBeanFactory.AUTOWIRE_BY_NAME) {
        injection = factory.ownerOf(name) == null ? null : byName(name, property.getPropertyType());
      } else if (property.getPropertyType() != Object.class) {
        injection = resolver.resolve(bean, type, nameless(BeanUtils.getWriteMethodParameter(property)));
      }
      if (injection != null && injection.status != Status.none) {
        found.add(injection.at("property", name, null));
      }
    }
    return found;
  }

  @SuppressWarnings("serial")
  private static DependencyDescriptor nameless(MethodParameter parameter) {
    return new DependencyDescriptor(new MethodParameter(parameter), false) {
      @Override
      public String getDependencyName() {
        return null;
      }
    };
  }
}
