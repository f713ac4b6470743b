package springdump.wire;

import java.beans.PropertyDescriptor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.beans.factory.annotation.QualifierAnnotationAutowireCandidateResolver;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.util.ClassUtils;
import springdump.record.Run;
import springdump.reflect.Reflection;

/**
 * A copy of a context's bean factory that creates nothing. In place of a bean it gives the bean's class, and it answers
 * searches by type from an index. So Spring's own code can choose among the candidates.
 */
@SuppressWarnings("serial")
final class DryFactory extends DefaultListableBeanFactory {
  static final String INNER = "(inner bean)";
  /** Spring 3.2 does not look at the type arguments of a bean. */
  static final boolean HAS_GENERICS = Reflection.type("org.springframework.core.ResolvableType") != null;
  /** The names and types of the singletons that a context registers later in its refresh. */
  private static final String[][] LATE = {
      {"messageSource", "org.springframework.context.support.DelegatingMessageSource"},
      {"applicationEventMulticaster", "org.springframework.context.event.SimpleApplicationEventMulticaster"},
  };

  final DryFactory parent;
  final DefaultListableBeanFactory original;
  final BeanTypes types = new BeanTypes(this);
  /** Has the stock editors, which take a while to make. */
  final SimpleTypeConverter converter = new SimpleTypeConverter();
  /** What Spring last chose from. */
  Map<String, Object> candidates;

  private final Map<String, BeanType> known = new HashMap<>();
  private final TypeIndex index = new TypeIndex();

  DryFactory(GenericApplicationContext context) {
    ApplicationContext outer = context.getParent();
    parent = outer instanceof GenericApplicationContext ? new DryFactory((GenericApplicationContext) outer) : null;
    original = context.getDefaultListableBeanFactory();
    setParentBeanFactory(parent);
    copySettings();
    List<String> names = new ArrayList<>();
    for (String name : original.getBeanDefinitionNames()) {
      registerBeanDefinition(name, original.getBeanDefinition(name));
      names.add(name);
    }
    for (String name : original.getSingletonNames()) {
      Object singleton = containsBeanDefinition(name) ? null : original.getSingleton(name);
      if (singleton != null) {
        addSingletonOf(name, singleton.getClass(), names);
      }
    }
    ((Map<?, ?>) Reflection.field(original, "aliasMap"))
        .forEach((alias, name) -> registerAlias((String) name, (String) alias));
    for (String[] late : LATE) {
      addSingletonOf(late[0], Reflection.type(late[1]), names);
    }
    freezeConfiguration();
    names.stream().filter(this::isConcrete).forEach(name -> index.add(name, typeOf(name)));
  }

  private void addSingletonOf(String name, Class<?> type, List<String> names) {
    if (!containsBeanDefinition(canonicalName(name))) {
      registerBeanDefinition(name, new RootBeanDefinition(type));
      names.add(name);
    }
  }

  private void copySettings() {
    setBeanClassLoader(original.getBeanClassLoader());
    setAutowireCandidateResolver(original.getAutowireCandidateResolver());
    for (String setting : new String[] {"dependencyComparator", "parameterNameDiscoverer", "resolvableDependencies",
        "ignoredDependencyTypes", "ignoredDependencyInterfaces"}) {
      Object value = Reflection.field(original, setting);
      if (value != null) {
        Reflection.set(this, setting, value);
      }
    }
    if (!HAS_GENERICS) {
      // In 3.2 it is the context that sets these, and only on a factory that it made itself.
      setAutowireCandidateResolver(new QualifierAnnotationAutowireCandidateResolver());
      setParameterNameDiscoverer((ParameterNameDiscoverer) BeanUtils.instantiateClass(
          Reflection.type("org.springframework.core.LocalVariableTableParameterNameDiscoverer")));
    }
  }

  /** Gives the context its candidate resolver back. */
  void release() {
    original.setAutowireCandidateResolver(original.getAutowireCandidateResolver());
    if (parent != null) {
      parent.release();
    }
  }

  /** Whether Spring could create a bean from the definition. An alias hides a definition of its name. */
  boolean isConcrete(String name) {
    RootBeanDefinition definition = isAlias(name) ? null : merged(name);
    return definition != null && !definition.isAbstract();
  }

  /** The context that defines a name: this one or one around it. Null if none does. */
  DryFactory ownerOf(String name) {
    String plain = transformedBeanName(name);
    return containsBeanDefinition(plain) ? this : parent == null ? null : parent.ownerOf(plain);
  }

  /** The name of the definition behind a name or alias, of whichever context. */
  String definitionName(String name) {
    String plain = transformedBeanName(name);
    return containsBeanDefinition(plain) || parent == null ? plain : parent.definitionName(plain);
  }

  /** Null if there is no such bean, or its parent definition is missing. */
  RootBeanDefinition merged(String name) {
    try {
      DryFactory owner = ownerOf(name);
      return owner == null ? null : owner.getMergedLocalBeanDefinition(definitionName(name));
    } catch (RuntimeException noParent) {
      return null;
    }
  }

  /** Null unless the value is an inner bean that can be merged. */
  RootBeanDefinition mergeInner(Object value) {
    Object inner = value instanceof BeanDefinitionHolder ? ((BeanDefinitionHolder) value).getBeanDefinition() : value;
    try {
      // With a containing definition, Spring does not keep the result under the name.
      return inner instanceof BeanDefinition
          ? getMergedBeanDefinition(INNER, (BeanDefinition) inner, new RootBeanDefinition()) : null;
    } catch (RuntimeException noParent) {
      return null;
    }
  }

  /** Null if there is no such bean. */
  BeanType typeOf(String name) {
    DryFactory owner = ownerOf(name);
    if (owner == null) {
      return null;
    }
    String plain = definitionName(name);
    BeanType type = owner.known.get(plain);
    if (type == null) {
      // A bean that is its own factory, however indirectly, finds this.
      owner.known.put(plain, BeanType.unknown());
      RootBeanDefinition definition = merged(name);
      type = definition == null ? BeanType.unknown() : owner.types.of(plain, definition);
      owner.known.put(plain, type);
    }
    return name.startsWith(FACTORY_BEAN_PREFIX) && type.factory != null ? BeanType.exactly(type.factory) : type;
  }

  /** The beans that do not declare a type and yet may have it, here and in the contexts around. */
  List<String> suspects(Class<?> type) {
    List<String> names = new ArrayList<>(index.perhaps(type));
    names.removeIf(name -> typeOf(name).declares(type));
    if (parent != null) {
      parent.suspects(type).stream().filter(name -> !containsBeanDefinition(name)).forEach(names::add);
    }
    return names;
  }

  /** Whether some factory method, here or in a context around, returns an unknown class behind such a type. */
  boolean hidesClassBehind(Predicate<Class<?>> test) {
    return parent != null && parent.hidesClassBehind(test) || index.bounds().entrySet().stream().anyMatch(bound ->
        test.test(bound.getKey()) && bound.getValue().stream().anyMatch(name -> typeOf(name).factory == null));
  }

  /** The context's own beans of the class of that name, which need not be on the classpath. */
  List<String> named(String className) {
    return index.declaring(Reflection.type(className));
  }

  /** Whether a factory post-processor needed the bean. It is then made before any bean post-processor is there. */
  boolean isCreatedEarly(String name, Run run) {
    return original.containsSingleton(name) || run.standIns.containsValue(name);
  }

  /** Null if there is no such class. */
  Class<?> load(String className) {
    try {
      return ClassUtils.forName(className, getBeanClassLoader());
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }

  Class<?> predict(String name, RootBeanDefinition definition) {
    if (definition.getBeanClassName() != null) {
      resolveBeanClass(definition, name);
    }
    return predictBeanType(name, definition);
  }

  ParameterNameDiscoverer parameterNames() {
    return getParameterNameDiscoverer();
  }

  boolean ignores(PropertyDescriptor property) {
    return isExcludedFromDependencyCheck(property);
  }

  @Override
  public String[] getBeanNamesForType(Class<?> type, boolean includeNonSingletons, boolean allowEagerInit) {
    return index.declaring(type == null ? Object.class : type).toArray(new String[0]);
  }

  @Override
  public Class<?> getType(String name) {
    BeanType type = typeOf(name);
    return type == null ? null : type.declared;
  }

  /** Overrides a method of Spring 5.2 and later. */
  public Class<?> getType(String name, boolean allowFactoryBeanInit) {
    return getType(name);
  }

  @Override
  public boolean isTypeMatch(String name, Class<?> type) {
    BeanType bean = typeOf(name);
    return bean != null && bean.declares(type);
  }

  @Override
  protected Map<String, Object> findAutowireCandidates(String name, Class<?> type, DependencyDescriptor descriptor) {
    candidates = super.findAutowireCandidates(name, type, descriptor);
    return candidates;
  }

  @Override
  @SuppressWarnings("unchecked")
  protected <T> T doGetBean(String name, Class<T> required, Object[] arguments, boolean typeCheckOnly) {
    Class<?> type = getType(name);
    return (T) (type == null ? Object.class : type);
  }

  @Override
  protected Object createBean(String name, RootBeanDefinition definition, Object[] arguments) {
    throw new IllegalStateException("the wired stage creates no bean, and was asked for " + name);
  }
}
