package springdump.wire;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.Mergeable;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.config.RuntimeBeanNameReference;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.ManagedArray;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** One constructor argument of a definition, known by the class that its value will have. */
final class Argument {
  enum Fit { YES, PERHAPS, NO }

  final String path;
  /** Null for the value null. */
  final BeanType type;
  private final String text;
  private final DryFactory factory;

  Argument(String path, Object value, DryFactory factory) {
    this.path = path;
    this.factory = factory;
    this.text = value instanceof Class ? null : Definitions.text(value);
    BeanType bean = factory.types.ofValue(value);
    this.type = bean == null ? typeOfLiteral(value) : bean;
  }

  private BeanType typeOfLiteral(Object value) {
    if (value == null || value instanceof TypedStringValue && text == null) {
      return null;
    }
    String named = value instanceof TypedStringValue ? ((TypedStringValue) value).getTargetTypeName() : null;
    Class<?> found = value.getClass();
    if (named != null) {
      found = factory.load(named);
    } else if (value instanceof TypedStringValue || value instanceof String
        || value instanceof RuntimeBeanNameReference) {
      found = text.contains("#{") ? null : String.class;
    } else if (value instanceof ManagedArray) {
      String element = ((ManagedArray) value).getElementTypeName();
      found = factory.load((element == null || element.isEmpty() ? "java.lang.Object" : element) + "[]");
    } else if (value instanceof Mergeable) {
      found = value instanceof Properties ? Properties.class : value instanceof Map ? LinkedHashMap.class
          : value instanceof Set ? LinkedHashSet.class : ArrayList.class;
    }
    return found == null ? BeanType.unknown() : BeanType.exactly(ClassUtils.resolvePrimitiveIfNecessary(found));
  }

  /** Null if it is null or not known. */
  Class<?> valueClass() {
    return type == null ? null : type.narrowest();
  }

  /** Whether the value needs no conversion. */
  Fit isInstanceOf(Class<?> parameter) {
    if (type == null) {
      return parameter.isPrimitive() ? Fit.NO : Fit.YES;
    }
    if (parameter == Object.class || valueClass() != null && ClassUtils.isAssignable(parameter, valueClass())) {
      return Fit.YES;
    }
    return type.mayBe(ClassUtils.resolvePrimitiveIfNecessary(parameter)) ? Fit.PERHAPS : Fit.NO;
  }

  /** Follows TypeConverterDelegate. */
  Fit convertsTo(Class<?> parameter) {
    Fit plain = isInstanceOf(parameter);
    Class<?> from = valueClass();
    if (plain != Fit.NO || type == null) {
      // For null, Spring only fails when it calls the constructor.
      return type == null ? Fit.YES : plain;
    }
    if (from == null || parameter.isInterface() && !type.bounds.isEmpty()) {
      return Fit.PERHAPS;
    }
    boolean isMany = from.isArray() || Collection.class.isAssignableFrom(from);
    if (parameter.isArray() && !isMany && from != String.class) {
      return convertsTo(parameter.getComponentType());
    }
    boolean wraps = Collection.class.isAssignableFrom(parameter)
        && (isMany || parameter.getName().matches("java\\.util\\.(Collection|List|Set|SortedSet)"));
    if (parameter.isArray() || wraps || Map.class.isAssignableFrom(parameter) && Map.class.isAssignableFrom(from)) {
      return Fit.YES;
    }
    Class<?> wrapper = ClassUtils.resolvePrimitiveIfNecessary(parameter);
    if (Number.class.isAssignableFrom(from) && Number.class.isAssignableFrom(wrapper)
        || parameter == String.class && (ClassUtils.isPrimitiveOrWrapper(from) || from == String[].class)) {
      return Fit.YES;
    }
    Fit converted = from == String.class ? textConvertsTo(wrapper, parameter) : Fit.NO;
    return converted == Fit.NO && hasCustomConversion() ? Fit.PERHAPS : converted;
  }

  private Fit textConvertsTo(Class<?> wrapper, Class<?> parameter) {
    boolean isLiteral = text != null && !Definitions.isDynamic(text);
    SimpleTypeConverter converter = factory.converter;
    if (ClassUtils.isPrimitiveWrapper(wrapper) || Number.class.isAssignableFrom(wrapper)
        && wrapper.getName().startsWith("java.math.")) {
      try {
        return !isLiteral || converter.convertIfNecessary(text, parameter) != null || !parameter.isPrimitive()
            ? (isLiteral ? Fit.YES : Fit.PERHAPS) : Fit.NO;
      } catch (TypeMismatchException | IllegalArgumentException unfit) {
        return Fit.NO;
      }
    }
    if (isLiteral && ReflectionUtils.findField(parameter, text.trim()) != null) {
      return Fit.YES;
    }
    if (parameter.isEnum() || parameter == Enum.class) {
      return isLiteral && !text.isEmpty() && !text.contains(".") ? Fit.NO : Fit.PERHAPS;
    }
    boolean hasEditor = converter.getDefaultEditor(parameter) != null
        || ClassUtils.hasConstructor(parameter, String.class)
        || parameter.getName().matches("org\\.springframework\\.core\\.io\\..*Resource(Source)?");
    return hasEditor || BeanUtils.findEditorByConvention(parameter) != null ? Fit.YES
        : isLiteral ? Fit.NO : Fit.PERHAPS;
  }

  private boolean hasCustomConversion() {
    return factory.original.getConversionService() != null || factory.containsBean("conversionService")
        || !factory.named("org.springframework.beans.factory.config.CustomEditorConfigurer").isEmpty();
  }

  /** A value for which Spring's test of assignability to the parameter gives the same answer as for the real one. */
  Object standInFor(Class<?> parameter) {
    if (isInstanceOf(parameter) != Fit.YES) {
      return this;
    }
    return parameter.isPrimitive() ? Array.get(Array.newInstance(parameter, 1), 0) : null;
  }
}
