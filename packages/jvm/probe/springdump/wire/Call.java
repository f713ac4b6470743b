package springdump.wire;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.util.ClassUtils;

/** One constructor or factory method, with what each of its parameters would get. */
final class Call {
  /** Spring prefers a call that needs no conversion by this much. */
  private static final int UNCONVERTED_BONUS = 1024;

  final Executable member;
  /** By the parameter's index. */
  final Map<Integer, Argument> arguments = new LinkedHashMap<>();
  final List<Injection> injections = new ArrayList<>();
  /** The classes of the autowired beans, where they are known. */
  final Class<?>[] autowired;
  /** The definition's arguments do not fit. */
  boolean isUnfit;
  /** Whether it fits depends on a value or a class that is not known. */
  boolean isDoubtful;
  /** So does the parameter that some argument goes to. */
  boolean isOrderDoubtful;
  /** Spring finds no names for the parameters. */
  boolean lacksNames;

  Call(Executable member) {
    this.member = member;
    this.autowired = new Class<?>[member.getParameterCount()];
  }

  boolean fails() {
    return isUnfit || injections.stream().anyMatch(Injection::fails);
  }

  /** Lower is better. Follows ConstructorResolver.ArgumentsHolder and MethodInvoker. */
  int weight(boolean isLenient) {
    Class<?>[] parameters = member.getParameterTypes();
    int weight = 0;
    boolean converts = false;
    for (int index = 0; index < parameters.length; index++) {
      Argument argument = arguments.get(index);
      boolean isConverted = argument != null && argument.isInstanceOf(parameters[index]) == Argument.Fit.NO;
      converts |= isConverted;
      if (!isConverted) {
        weight += distance(parameters[index], argument == null ? autowired[index] : argument.valueClass());
      } else if (parameters[index].isInterface()) {
        weight++;
      }
    }
    return (isLenient ? weight : 0) - (converts ? 0 : UNCONVERTED_BONUS);
  }

  private static int distance(Class<?> parameter, Class<?> value) {
    if (value == null) {
      return 0;
    }
    int distance = parameter.isInterface() ? 1 : 0;
    for (Class<?> above = value.getSuperclass(); above != null && ClassUtils.isAssignable(parameter, above);
        above = above.getSuperclass()) {
      distance += 2;
    }
    return distance;
  }
}
