package springdump.foresee;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.ConstructorArgumentValues.ValueHolder;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.AbstractBeanDefinition;

/**
 * The types of the arguments that the wired stage cannot judge: texts with placeholders, and the items of collections.
 * Each is known only where one constructor or factory method has that many parameters.
 */
final class Arguments {
  private final Parameter[] parameters;
  /** Spring then hands them out in their order. */
  private final boolean areAllPlain;

  Arguments(AbstractBeanDefinition definition, Product product) {
    ConstructorArgumentValues values = definition.getConstructorArgumentValues();
    Executable[] all = product == null ? new Executable[0] : definition.getFactoryMethodName() == null
        ? product.type.getDeclaredConstructors() : new Executable[] {product.factoryMethod};
    List<Executable> large = Arrays.stream(all)
        .filter(one -> one != null && one.getParameterCount() >= values.getArgumentCount())
        .collect(Collectors.toList());
    boolean isKnown = large.size() == 1 && large.get(0).getParameterCount() == values.getArgumentCount();
    parameters = isKnown ? large.get(0).getParameters() : new Parameter[0];
    areAllPlain = values.getArgumentCount() == 1 || values.getIndexedArgumentValues().isEmpty()
        && values.getGenericArgumentValues().stream().allMatch(Arguments::isPlainText);
  }

  /** Null where it is not known, or not needed. */
  Type typeOf(ValueHolder argument, int position, boolean isIndexed) {
    Object value = argument.getValue();
    boolean isOpen = value instanceof Iterable || value instanceof Map || textOf(value).contains("${");
    for (int index = 0; isOpen && index < parameters.length; index++) {
      Parameter parameter = parameters[index];
      if (isIndexed || areAllPlain ? index == position
          : parameter.isNamePresent() && parameter.getName().equals(argument.getName())) {
        return parameter.getParameterizedType();
      }
    }
    return null;
  }

  private static boolean isPlainText(ValueHolder argument) {
    Object value = argument.getValue();
    return argument.getName() == null && argument.getType() == null && value instanceof TypedStringValue
        && ((TypedStringValue) value).getTargetTypeName() == null && !textOf(value).contains("#{");
  }

  private static String textOf(Object value) {
    return value instanceof TypedStringValue ? String.valueOf(((TypedStringValue) value).getValue())
        : value instanceof String ? (String) value : "";
  }
}
