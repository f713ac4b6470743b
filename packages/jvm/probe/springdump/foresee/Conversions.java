package springdump.foresee;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.beans.PropertyEditorRegistrar;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.support.ResourceEditorRegistrar;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.ClassUtils;
import springdump.reflect.Reflection;

/** Whether Spring can convert a value. It is asked to do so only for the types whose conversion has no effects. */
final class Conversions {
  private static final Pattern HARMLESS = Pattern.compile("java\\.(math\\.Big\\w+|time\\.\\w+|lang\\.Class"
      + "|nio\\.charset\\.Charset|util\\.(Locale|UUID|Currency|TimeZone|regex\\.Pattern))");
  private static final Pattern STOCK_SERVICE =
      Pattern.compile("org\\.springframework\\..*\\.(Formatting)?ConversionServiceFactoryBean");
  private static final String SERVICE = "conversionService";

  /** Set where converters or editors that have not run may accept more. */
  final String doubt;
  private final SimpleTypeConverter converter = new SimpleTypeConverter();
  private final Map<?, ?> customEditors;
  private final ConversionService service;

  Conversions(DefaultListableBeanFactory factory) {
    boolean hasService = factory.containsBean(SERVICE);
    boolean custom = hasService && !isStockService(factory);
    service = hasService && factory.getConversionService() == null ? new DefaultConversionService()
        : factory.getConversionService();
    converter.setConversionService(service);
    converter.useConfigValueEditors();
    for (PropertyEditorRegistrar registrar : factory.getPropertyEditorRegistrars()) {
      if (registrar.getClass() == ResourceEditorRegistrar.class) {
        registrar.registerCustomEditors(converter);
      } else {
        custom = true;
      }
    }
    customEditors = factory.getCustomEditors();
    doubt = custom ? "converter" : null;
  }

  private static boolean isStockService(DefaultListableBeanFactory factory) {
    BeanDefinition definition = factory.containsBeanDefinition(SERVICE) ? factory.getBeanDefinition(SERVICE) : null;
    return definition != null && definition.getPropertyValues().isEmpty()
        && STOCK_SERVICE.matcher(String.valueOf(definition.getBeanClassName())).matches();
  }

  boolean refuses(String text, Class<?> type) {
    if (type.isAssignableFrom(String.class) || hasCustomEditor(type)) {
      return false;
    }
    if (isHarmless(type)) {
      try {
        return converter.convertIfNecessary(text, type) == null && type.isPrimitive();
      } catch (TypeMismatchException | IllegalStateException | IllegalArgumentException refused) {
        return true;
      }
    }
    return !isContainer(type) && !hasConverter(String.class, type) && !ClassUtils.hasConstructor(type, String.class)
        && !text.trim().isEmpty() && !constantsOf(type).contains(text.trim());
  }

  /** Whether an object of the product can be neither assigned nor converted to the type. */
  boolean refuses(Product product, Class<?> type) {
    Class<?> given = product.type;
    if (ClassUtils.isAssignable(type, given) || given == String.class || isContainer(type) || isContainer(given)
        || isHarmless(given) || Number.class.isAssignableFrom(given) || hasCustomEditor(type)
        || hasConverter(given, type)) {
      return false;
    }
    return product.exact || !given.isAssignableFrom(type) && !given.isInterface() && !type.isInterface();
  }

  /** The names that Spring takes for an enum's constants, and for any other class's static fields. */
  static List<String> constantsOf(Class<?> type) {
    List<String> names = new ArrayList<>();
    for (Field field : type.getFields()) {
      if (Modifier.isStatic(field.getModifiers())) {
        names.add(field.getName());
      }
    }
    return names;
  }

  private static boolean isHarmless(Class<?> type) {
    return type.isArray() ? isHarmless(type.getComponentType())
        : ClassUtils.isPrimitiveOrWrapper(type) || type.isEnum() || HARMLESS.matcher(type.getName()).matches();
  }

  private static boolean isContainer(Class<?> type) {
    return type.isArray() || Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)
        || type.getName().equals("java.util.Optional") || type == Enum.class;
  }

  private boolean hasCustomEditor(Class<?> type) {
    Class<?> wrapped = ClassUtils.resolvePrimitiveIfNecessary(type);
    return customEditors.keySet().stream().anyMatch(key -> ClassUtils.isAssignable((Class<?>) key, wrapped))
        || type.isArray() && hasCustomEditor(type.getComponentType());
  }

  private boolean hasConverter(Class<?> from, Class<?> type) {
    return converter.findCustomEditor(type, null) != null || converter.getDefaultEditor(type) != null
        || Reflection.type(type.getName() + "Editor") != null
        || service != null && service.canConvert(from, type);
  }
}
