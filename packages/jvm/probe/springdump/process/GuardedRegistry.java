package springdump.process;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.PropertyResourceConfigurer;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.GenericTypeResolver;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringValueResolver;
import springdump.launch.Failure;
import springdump.record.Registry;
import springdump.record.Run;
import springdump.reflect.Callers;
import springdump.reflect.Classes;

/** The registry of the processed stage. It creates post-processors and their parts. Other beans get stand-ins. */
@SuppressWarnings("serial")
final class GuardedRegistry extends Registry {
  /** Beans that only hold a value, such as the `util:properties` that a configurer refers to. */
  private static final Pattern VALUE = Pattern.compile("java\\.lang\\.(String|Boolean|Integer|Long)"
      + "|java\\.util\\.(Properties|\\w*(List|Set|Map))|org\\.springframework\\.(core\\.(io|env)\\..*"
      + "|beans\\.factory\\.config\\.(Properties|YamlProperties|YamlMap|List|Set|Map|FieldRetrieving)FactoryBean"
      + "|boot\\.autoconfigure\\.SharedMetadataReaderFactoryContextInitializer\\$.*)");

  final Processors processors;
  final Placeholders placeholders;
  final MissingProperties missingProperties;
  /** Kept, because a processor may swallow the exception and go on to do half its work. */
  Failure refusal;
  /** A placeholder configurer is running, and must be shown no definition or alias. */
  boolean hiding;

  private final Run run;
  private final StandIns standIns;
  private final Set<String> factories = new HashSet<>();

  GuardedRegistry(Run run) {
    super(run.origins);
    this.run = run;
    this.placeholders = new Placeholders(run, this);
    this.missingProperties = new MissingProperties(run);
    this.standIns = new StandIns(run, this);
    this.processors = new Processors(run, this);
  }

  /** Spring's own ordering code asks for each processor here, and gets it wrapped. */
  @Override
  public <T> T getBean(String name, Class<T> type) {
    boolean processor = type == BeanFactoryPostProcessor.class || type == BeanDefinitionRegistryPostProcessor.class;
    if (processor && origins.addedBy == null) {
      return type.cast(processors.watch(name, type, () -> (BeanFactoryPostProcessor) super.getBean(name, type)));
    }
    return super.getBean(name, type);
  }

  @Override
  @SuppressWarnings("unchecked")
  protected <T> T doGetBean(String name, Class<T> type, Object[] arguments, boolean typeCheckOnly) {
    String plain = transformedBeanName(name);
    boolean ordinary = !typeCheckOnly && containsBeanDefinition(plain)
        && (standIns.hasCreated(plain) || standIns.isCreating(plain)
            || !containsSingleton(plain) && !mayCreate(plain, getMergedLocalBeanDefinition(plain)));
    return ordinary ? (T) standIns.get(name.startsWith("&") ? "&" + plain : plain, type)
        : super.doGetBean(name, type, arguments, typeCheckOnly);
  }

  /** The bean itself, for a stand-in. */
  Object create(String name) {
    return super.doGetBean(name, null, null, false);
  }

  Class<?> classOf(String name, RootBeanDefinition definition) {
    return resolveBeanClass(definition, name);
  }

  @Override
  protected BeanWrapper createBeanInstance(String name, RootBeanDefinition definition, Object[] arguments) {
    if (standIns.isCreating(name) || standIns.isCreatingAny() && isInner(name) && !isValue(definition)) {
      standIns.refuseIf(name, standIns.creationEffect(name, definition));
      BeanWrapper bean = super.createBeanInstance(name, definition, arguments);
      standIns.refuseIf(name, standIns.setUpEffect(bean.getWrappedClass(), definition));
      return bean;
    }
    if (!mayCreate(name, definition)) {
      // Only a search by type comes here, and Spring takes this for "the type cannot be told yet".
      throw new BeanCurrentlyInCreationException(name);
    }
    factories.add(definition.getFactoryBeanName());
    return super.createBeanInstance(name, definition, arguments);
  }

  @Override
  protected void initBeanWrapper(BeanWrapper wrapper) {
    super.initBeanWrapper(wrapper);
    if (wrapper.getConversionService() == null) {
      wrapper.setConversionService(standIns);
    }
  }

  /** The processor that asks may be one of a child context. */
  Failure refuse(String name, String effect) {
    if (origins.addedBy == null && run.child != null) {
      return ((GuardedRegistry) run.child.registry).refuse(name, effect);
    }
    Class<?> processor = processors.runningType();
    String bean = name.replaceFirst("#\\p{XDigit}{5,}$", "");
    refusal = new Failure("ordinary-bean", (origins.addedBy == null ? "a condition or registrar" : origins.addedBy)
        + " needs the bean '" + bean + "', and no bean with effects is run").note(effect)
        .remedy(processor == null ? "Have it look at the bean's definition instead."
            : "List " + Classes.nameOf(processor) + " in the context's \"skipProcessors\". "
                + "The dump then lacks what it adds and changes.");
    return refusal;
  }

  @Override
  protected Object initializeBean(String name, Object bean, RootBeanDefinition definition) {
    placeholders.cutOffFromMachine(bean);
    missingProperties.tolerate(name, bean);
    return super.initializeBean(name, bean, definition);
  }

  private boolean mayCreate(String name, RootBeanDefinition definition) {
    if (isInner(name) || isValue(definition) || definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE
        || processors.isRunning(name)) {
      return true;
    }
    Class<?> type = predictBeanType(name, definition);
    return type != null && BeanFactoryPostProcessor.class.isAssignableFrom(type)
        || factories.contains(name) && processors.isCreating();
  }

  private boolean isInner(String name) {
    return !containsBeanDefinition(name) && Callers.include("BeanDefinitionValueResolver", "resolveValueIfNecessary");
  }

  private static boolean isValue(RootBeanDefinition definition) {
    return definition.getFactoryMethodName() == null && VALUE.matcher("" + definition.getBeanClassName()).matches();
  }

  @Override
  public <T> Map<String, T> getBeansOfType(Class<T> type, boolean includeNonSingletons, boolean allowEagerInit) {
    if (type != PropertyResourceConfigurer.class) {
      return super.getBeansOfType(type, includeNonSingletons, allowEagerInit);
    }
    Map<String, T> configurers = new LinkedHashMap<>();
    for (String name : getBeanNamesForType(type, includeNonSingletons, allowEagerInit)) {
      if (processors.canRunEarly(name)) {
        configurers.put(name, getBean(name, type));
      }
    }
    return configurers;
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
      origins.resolveAliases(resolver);
    }
  }

  @Override
  public void registerBeanDefinition(String name, BeanDefinition definition) {
    super.registerBeanDefinition(name, definition);
    processors.attribute(origins.entries.get(name));
  }
}
