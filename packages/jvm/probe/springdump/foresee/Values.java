package springdump.foresee;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.util.ClassUtils;
import springdump.reflect.Reflection;

/** Checks a value, with all that it holds, against the type that it is given to. A null type takes any value. */
final class Values {
  /** The name that an expression starts with, which is thus always looked up. */
  private static final Pattern EXPRESSION = Pattern.compile(
      "^[^#]*#\\{\\s*@?(?!(?i:true|false|null|beanFactory|scope|class)\\b)([a-zA-Z_]\\w*)\\s*[.\\[}]");

  private final ConfigurableListableBeanFactory factory;
  private final Configurers configurers;
  private final Conversions conversions;
  private final BeanProcessors processors;
  private final Consumer<Fault> faults;

  /** Checks an inner bean, and gives its product or null. */
  interface InnerBeans {
    Product check(BeanDefinition definition, Site site);
  }

  Values(ConfigurableListableBeanFactory factory, Configurers configurers, Conversions conversions,
      BeanProcessors processors, Consumer<Fault> faults) {
    this.factory = factory;
    this.configurers = configurers;
    this.conversions = conversions;
    this.processors = processors;
    this.faults = faults;
  }

  void check(Object value, Type type, Site site, InnerBeans inner) {
    if (value instanceof TypedStringValue) {
      String ownType = ((TypedStringValue) value).getTargetTypeName();
      checkText(((TypedStringValue) value).getValue(), ownType == null ? type : load(ownType), site);
    } else if (value instanceof String) {
      checkText((String) value, type, site);
    } else if (value instanceof RuntimeBeanReference) {
      checkReference((RuntimeBeanReference) value, type, site);
    } else if (value instanceof BeanDefinition || value instanceof BeanDefinitionHolder) {
      Product product = inner.check(value instanceof BeanDefinition ? (BeanDefinition) value
          : ((BeanDefinitionHolder) value).getBeanDefinition(), site);
      checkObject(product == null ? null : product.exposed(), null, type, site);
    } else if (value instanceof Collection) {
      int index = 0;
      for (Object item : (Collection<?>) value) {
        check(item, elementOf(type), site.item(index++), inner);
      }
    } else if (value instanceof Map) {
      int index = 0;
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        Object key = entry.getKey();
        Site at = site.item(key instanceof TypedStringValue ? ((TypedStringValue) key).getValue() : index);
        check(key, argumentOf(type, Map.class, 0), site.item(index++).below("key"), inner);
        check(entry.getValue(), argumentOf(type, Map.class, 1), at, inner);
      }
    }
  }

  void checkText(String written, Type type, Site site) {
    String text = written == null || configurers.isConfigurer(site.bean) ? null : configurers.resolve(written, site);
    // The environment fills in a @Value where no configurer does.
    if (text != null && site.annotated && configurers.isEmpty()) {
      text = configurers.fromEnvironment(text);
    }
    Matcher expression = EXPRESSION.matcher(text == null ? "" : text);
    if (expression.find() && !factory.containsBean(expression.group(1))) {
      faults.accept(new Fault("missing-in-expression", site).name(expression.group(1)));
    }
    Class<?> raw = rawOf(type);
    if (text == null || raw == null || text.contains("#{") || !conversions.refuses(text, raw)) {
      return;
    }
    if (!text.contains("${")) {
      faults.accept(new Fault("bad-literal", site).type(raw).text(written).doubt(conversions.doubt)
          .name(factory.containsBean(text) ? text : null).options(Conversions.constantsOf(raw)));
    } else if (configurers.isEmpty() && !site.annotated) {
      faults.accept(new Fault("no-configurer", site).type(raw).text(written));
    } else {
      faults.accept(new Fault("unresolved-placeholder", site).name(text.replaceFirst("(?s).*\\$\\{([^}]*).*", "$1")));
    }
  }

  private void checkReference(RuntimeBeanReference reference, Type type, Site site) {
    String name = configurers.resolve(reference.getBeanName(), site);
    if (name == null || reference.isToParent() || Reflection.get(reference, "getBeanType") != null) {
      return;
    }
    if (!name.equals(reference.getBeanName()) && !name.contains("{") && !factory.containsBean(name)) {
      faults.accept(new Fault("missing-reference", site).text(reference.getBeanName()));
    }
    try {
      checkObject(rawOf(type) == null ? null : Product.named(name, factory), name, type, site);
    } catch (LinkageError reportedForThatBean) {
      return;
    }
  }

  private void checkObject(Product product, String name, Type type, Site site) {
    Class<?> raw = rawOf(type);
    if (product != null && raw != null && !processors.isScript(product) && conversions.refuses(product, raw)) {
      faults.accept(new Fault("wrong-type", site).type(raw).name(name).text(product.type.getTypeName())
          .doubt(conversions.doubt).doubt(processors.mayReplace(raw)));
    }
  }

  private Class<?> load(String name) {
    try {
      return ClassUtils.forName(name, factory.getBeanClassLoader());
    } catch (ClassNotFoundException unknown) {
      return null;
    }
  }

  /** Null for a variable or a wildcard. */
  private static Class<?> rawOf(Type type) {
    Type raw = type instanceof ParameterizedType ? ((ParameterizedType) type).getRawType() : type;
    return raw instanceof Class ? (Class<?>) raw : null;
  }

  private static Type elementOf(Type type) {
    Class<?> raw = rawOf(type);
    return raw != null && raw.isArray() ? raw.getComponentType() : argumentOf(type, Collection.class, 0);
  }

  /** Only the JDK's own collections are sure to have their type's arguments in the usual order. */
  private static Type argumentOf(Type type, Class<?> kind, int index) {
    return type instanceof ParameterizedType && kind.isAssignableFrom(rawOf(type))
        && rawOf(type).getName().startsWith("java.util.")
        ? ((ParameterizedType) type).getActualTypeArguments()[index] : null;
  }
}
