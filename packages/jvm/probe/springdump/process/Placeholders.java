package springdump.process;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.springframework.beans.factory.config.BeanDefinitionVisitor;
import org.springframework.beans.factory.config.PlaceholderConfigurerSupport;
import org.springframework.beans.factory.config.PropertyPlaceholderConfigurer;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.PropertySources;
import org.springframework.util.PropertyPlaceholderHelper;
import org.springframework.util.StringValueResolver;
import springdump.launch.Failure;
import springdump.read.ParserFailures;
import springdump.record.Run;
import springdump.reflect.Reflection;

/**
 * Runs placeholder configurers. Each loads its properties as usual but is shown no definitions. The values are filled
 * in here, and only if that was asked for, so that a secret stays as written even inside another property's value.
 */
@SuppressWarnings({"deprecation", "removal"})
final class Placeholders {
  private final Run run;
  private final GuardedRegistry registry;
  private final boolean resolve;
  private final List<StringValueResolver> lenient = new ArrayList<>();
  private final Map<Object, Integer> systemModes = new IdentityHashMap<>();

  Placeholders(Run run, GuardedRegistry registry) {
    this.run = run;
    this.registry = registry;
    this.resolve = run.context.is("resolvePlaceholders");
  }

  /** The old configurer reads system properties and variables itself. The request's properties take their place. */
  void cutOffFromMachine(Object bean) {
    if (bean instanceof PropertyPlaceholderConfigurer) {
      systemModes.put(bean, (Integer) Reflection.field(bean, "systemPropertiesMode"));
      ((PropertyPlaceholderConfigurer) bean)
          .setSystemPropertiesMode(PropertyPlaceholderConfigurer.SYSTEM_PROPERTIES_MODE_NEVER);
    }
  }

  /** Where placeholders are kept, a properties file that only the server has is no reason to fail. */
  boolean tolerates(Class<?> processor, Failure failure) {
    if (resolve || processor == null || !PlaceholderConfigurerSupport.class.isAssignableFrom(processor)) {
      return false;
    }
    run.warn(failure.remedy(
        "Later post-processors see its placeholders as written. \"skipProcessors\" silences this."));
    return true;
  }

  /** A later processor gets its own settings filled in, as in the application, whatever the dump shows. */
  String forProcessor(String value) {
    String text = value;
    for (StringValueResolver resolver : lenient) {
      text = text == null ? null : resolver.resolveStringValue(text);
    }
    return text;
  }

  void apply(String ownName, PlaceholderConfigurerSupport configurer) {
    registry.hiding = true;
    try {
      configurer.postProcessBeanFactory(registry);
    } finally {
      registry.hiding = false;
    }
    UnaryOperator<String> lookUp = lookUp(configurer);
    if (!resolve) {
      lenient.add(resolver(configurer, lookUp, true));
      return;
    }
    StringValueResolver resolver =
        resolver(configurer, lookUp, (Boolean) Reflection.field(configurer, "ignoreUnresolvablePlaceholders"));
    for (String name : registry.getBeanDefinitionNames()) {
      try {
        if (!name.equals(ownName)) {
          new BeanDefinitionVisitor(resolver).visitBeanDefinition(registry.getBeanDefinition(name));
        }
      } catch (IllegalArgumentException unresolved) {
        throw new Failure("unresolved-placeholder", ParserFailures.reword(unresolved.getMessage()))
            .at(run.origins.entries.get(name).place()).note("in bean '" + name + "'")
            .remedy("Give it a value in the context's \"properties\", or with --property. "
                + "spring-dump doctor tells whether a later configurer has it.");
      }
    }
    registry.resolveAliases(resolver);
  }

  private StringValueResolver resolver(Object configurer, UnaryOperator<String> lookUp, boolean ignoreMissing) {
    String prefix = (String) Reflection.field(configurer, "placeholderPrefix");
    String suffix = (String) Reflection.field(configurer, "placeholderSuffix");
    String separator = (String) Reflection.field(configurer, "valueSeparator");
    Object nullValue = Reflection.field(configurer, "nullValue");
    boolean trim = Boolean.TRUE.equals(Reflection.field(configurer, "trimValues"));
    PropertyPlaceholderHelper helper = helper(configurer, prefix, suffix, separator, ignoreMissing);
    return value -> {
      List<String> kept = new ArrayList<>();
      String text = helper.replacePlaceholders(value, placeholder -> {
        int end = separator == null ? -1 : placeholder.indexOf(separator);
        if (!Secrets.isSecret(run, end < 0 ? placeholder : placeholder.substring(0, end))) {
          return lookUp.apply(placeholder);
        }
        kept.add(prefix + placeholder + suffix);
        return "\0" + (kept.size() - 1) + "\1";
      });
      for (int index = kept.size() - 1; index >= 0; index--) {
        text = text.replace("\0" + index + "\1", kept.get(index));
      }
      text = trim ? text.trim() : text;
      return text.equals(nullValue) ? null : text;
    };
  }

  /** 6.2 added an escape character, and 7.0 dropped the constructor without it. */
  private static PropertyPlaceholderHelper helper(Object configurer, String prefix, String suffix, String separator,
      boolean ignoreMissing) {
    Class<PropertyPlaceholderHelper> type = PropertyPlaceholderHelper.class;
    try {
      if (Reflection.method(configurer.getClass(), "setEscapeCharacter", Character.class) == null) {
        return type.getConstructor(String.class, String.class, String.class, boolean.class)
            .newInstance(prefix, suffix, separator, ignoreMissing);
      }
      return type.getConstructor(String.class, String.class, String.class, Character.class, boolean.class)
          .newInstance(prefix, suffix, separator, Reflection.field(configurer, "escapeCharacter"), ignoreMissing);
    } catch (ReflectiveOperationException error) {
      throw new IllegalStateException(error);
    }
  }

  /** Gives a key's value with its own placeholders still in it, or null. */
  private UnaryOperator<String> lookUp(PlaceholderConfigurerSupport configurer) {
    if (configurer instanceof PropertySourcesPlaceholderConfigurer) {
      PropertySources sources = (PropertySources) Reflection.field(configurer, "propertySources");
      return key -> {
        for (PropertySource<?> source : sources) {
          boolean environment = source.getName().equals("environmentProperties");
          Object value = environment ? fromEnvironment(key) : source.getProperty(key);
          if (value != null) {
            return value.toString();
          }
        }
        return null;
      };
    }
    Class<?> type = configurer.getClass();
    Properties own = (Properties) Reflection.call(Reflection.method(type, "mergeProperties"), configurer);
    Reflection.call(Reflection.method(type, "convertProperties", Properties.class), configurer, own);
    int mode = systemModes.getOrDefault(configurer, PropertyPlaceholderConfigurer.SYSTEM_PROPERTIES_MODE_FALLBACK);
    return key -> {
      String given = mode == PropertyPlaceholderConfigurer.SYSTEM_PROPERTIES_MODE_NEVER ? null : fromEnvironment(key);
      if (given != null && mode == PropertyPlaceholderConfigurer.SYSTEM_PROPERTIES_MODE_OVERRIDE) {
        return given;
      }
      Object value = configurer instanceof PropertyPlaceholderConfigurer ? Reflection.call(
          Reflection.method(type, "resolvePlaceholder", String.class, Properties.class), configurer, key, own)
          : own.getProperty(key);
      return value == null ? given : value.toString();
    };
  }

  private String fromEnvironment(String key) {
    for (PropertySource<?> source : run.environment.getPropertySources()) {
      if (source.getProperty(key) != null) {
        return source.getProperty(key).toString();
      }
    }
    return null;
  }
}
