package springdump.probe;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.GenericTypeResolver;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringValueResolver;
import springdump.boot.Failure;

/** The registry of the processed stage. It creates post-processors and what they are made of, and nothing else. */
@SuppressWarnings("serial")
final class GuardedRegistry extends Registry {
  /** Beans that only hold a value, such as the `util:properties` that a configurer refers to. */
  private static final Pattern VALUE = Pattern.compile("java\\.lang\\.(String|Boolean|Integer|Long)"
      + "|java\\.util\\.(Properties|\\w*(List|Set|Map))|org\\.springframework\\.(core\\.(io|env)\\..*"
      + "|beans\\.factory\\.config\\.(Properties|YamlProperties|YamlMap|List|Set|Map|FieldRetrieving)FactoryBean)");

  final Processors processors;
  final Placeholders placeholders;
  /** Kept, because a processor may swallow the exception and go on to do half its work. */
  Failure refusal;
  /** A placeholder configurer is running, and must be shown no definition or alias. */
  boolean hiding;

  private final Run run;
  private final Set<String> factories = new HashSet<>();

  private GuardedRegistry(Run run) {
    super(run.ledger);
    this.run = run;
    this.placeholders = new Placeholders(run, this);
    this.processors = new Processors(run, this);
  }

  /** Typed so that the parsed stage never loads this class. */
  static Registry create(Run run) {
    return new GuardedRegistry(run);
  }

  /** Spring's own ordering code asks for each processor here, and gets it wrapped. */
  @Override
  public <T> T getBean(String name, Class<T> type) {
    boolean processor = type == BeanFactoryPostProcessor.class || type == BeanDefinitionRegistryPostProcessor.class;
    if (processor && ledger.addedBy == null) {
      return type.cast(processors.watch(name, type, () -> (BeanFactoryPostProcessor) super.getBean(name, type)));
    }
    return super.getBean(name, type);
  }

  @Override
  protected BeanWrapper createBeanInstance(String name, RootBeanDefinition definition, Object[] arguments) {
    if (!mayCreate(name, definition)) {
      if (Callers.include("AbstractAutowireCapableBeanFactory", "getTypeForFactoryBean")) {
        // Spring takes this for "the type cannot be told yet".
        throw new BeanCurrentlyInCreationException(name);
      }
      throw refuse(name);
    }
    factories.add(definition.getFactoryBeanName());
    return super.createBeanInstance(name, definition, arguments);
  }

  /** The processor that asks may be one of a child context. */
  private Failure refuse(String name) {
    if (ledger.addedBy == null && run.child != null) {
      return ((GuardedRegistry) run.child.registry).refuse(name);
    }
    refusal = new Failure("ordinary-bean", ledger.addedBy + " needs the bean '" + name + "', and no ordinary bean is "
        + "created").remedy("Make that an inner bean of the processor, or list the processor in \"skipProcessors\".");
    return refusal;
  }

  @Override
  protected Object initializeBean(String name, Object bean, RootBeanDefinition definition) {
    placeholders.cutOffFromMachine(bean);
    return super.initializeBean(name, bean, definition);
  }

  private boolean mayCreate(String name, RootBeanDefinition definition) {
    boolean inner = !containsBeanDefinition(name)
        && Callers.include("BeanDefinitionValueResolver", "resolveValueIfNecessary");
    if (inner || definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE || processors.isRunning(name)) {
      return true;
    }
    if (definition.getFactoryMethodName() == null && VALUE.matcher("" + definition.getBeanClassName()).matches()) {
      return true;
    }
    Class<?> type = predictBeanType(name, definition);
    return type != null && (BeanFactoryPostProcessor.class.isAssignableFrom(type)
        || type.getName().endsWith("EventListenerFactory"))
        || factories.contains(name) && processors.isCreating();
  }

  /** An eager search would construct each FactoryBean to ask for its type. Here the type that it declares counts. */
  @Override
  public String[] getBeanNamesForType(Class<?> type, boolean includeNonSingletons, boolean allowEagerInit) {
    String[] found = super.getBeanNamesForType(type, includeNonSingletons, false);
    if (!allowEagerInit || !includeNonSingletons || type == null) {
      return found;
    }
    List<String> names = new ArrayList<>(Arrays.asList(found));
    for (String marked : super.getBeanNamesForType(FactoryBean.class, true, false)) {
      String name = transformedBeanName(marked);
      if (!names.contains(name) && isTypeMatch(name, type)) {
        names.add(name);
      }
    }
    if (names.size() > found.length) {
      List<String> order = Arrays.asList(getBeanDefinitionNames());
      names.sort(Comparator.comparing(name -> order.indexOf(transformedBeanName(name)), Integer::compareUnsigned));
    }
    return names.toArray(new String[0]);
  }

  /**
   * Only called before 5.2, which neither reads the declared type nor expects the construction to fail. 6.0 dropped the
   * method that this overrides, and the probe has to compile there too.
   */
  protected Class<?> getTypeForFactoryBean(String name, RootBeanDefinition definition) {
    MethodType type = MethodType.methodType(Class.class, String.class, RootBeanDefinition.class);
    try {
      return (Class<?>) MethodHandles.lookup()
          .findSpecial(Registry.class, "getTypeForFactoryBean", type, GuardedRegistry.class)
          .invoke(this, name, definition);
    } catch (BeanCurrentlyInCreationException refused) {
      Class<?> factory = predictBeanType(name, definition);
      return factory == null ? null : GenericTypeResolver.resolveTypeArgument(factory, FactoryBean.class);
    } catch (Throwable thrown) {
      ReflectionUtils.rethrowRuntimeException(thrown);
      return null;
    }
  }

  @Override
  protected Object evaluateBeanDefinitionString(String value, BeanDefinition definition) {
    return super.evaluateBeanDefinitionString(value == null ? null : placeholders.forProcessor(value), definition);
  }

  @Override
  public String[] getBeanDefinitionNames() {
    return hiding && Callers.include("PlaceholderConfigurerSupport", "doProcessProperties") ? new String[0]
        : super.getBeanDefinitionNames();
  }

  @Override
  public void resolveAliases(StringValueResolver resolver) {
    if (!hiding) {
      super.resolveAliases(resolver);
      ledger.resolveAliases(resolver);
    }
  }

  @Override
  public void registerBeanDefinition(String name, BeanDefinition definition) {
    super.registerBeanDefinition(name, definition);
    processors.attribute(ledger.entries.get(name));
  }
}
