package springdump.wire;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.util.ReflectionUtils;
import springdump.reflect.Reflection;

/** Puts the beans of a list in the order that the factory's comparator would give their instances. */
final class Ordering {
  private static final boolean READS_ATTRIBUTE =
      ReflectionUtils.findField(AbstractBeanDefinition.class, "ORDER_ATTRIBUTE") != null;

  private final DryFactory factory;
  /** Null where lists stay in the order of registration. */
  private final Object comparator;
  /** Null in Spring 4.0, which does not look at `@Bean` methods. */
  private final Method findOrder;
  /** Null for a bean whose order needs an instance. */
  private final Map<String, Integer> orders = new HashMap<>();

  Ordering(DryFactory factory) {
    this.factory = factory;
    this.comparator = Reflection.field(factory, "dependencyComparator");
    this.findOrder = comparator == null ? null : Reflection.method(comparator.getClass(), "findOrder", Object.class);
  }

  /** False if the order is not certain. The beans whose place is not known then come last. */
  boolean sort(List<String> names) {
    if (comparator == null || names.size() < 2) {
      return true;
    }
    if (!comparator.getClass().getName().startsWith("org.springframework.core.")) {
      return false;
    }
    for (String name : names) {
      if (!orders.containsKey(name)) {
        orders.put(name, orderOf(name));
      }
    }
    names.sort(Comparator.comparing((String name) -> !hasPriority(name))
        .thenComparing(orders::get, Comparator.nullsLast(Comparator.<Integer>naturalOrder())));
    return names.stream().allMatch(name -> orders.get(name) != null);
  }

  private boolean hasPriority(String name) {
    Class<?> type = factory.typeOf(name).narrowest();
    return type != null && PriorityOrdered.class.isAssignableFrom(type);
  }

  private Integer orderOf(String name) {
    RootBeanDefinition definition = factory.merged(name);
    BeanType type = factory.typeOf(name);
    if (READS_ATTRIBUTE && definition.getAttribute("order") instanceof Integer) {
      return (Integer) definition.getAttribute("order");
    }
    Integer order = type.method == null ? null : (Integer) Reflection.call(findOrder, comparator, type.method);
    Class<?> exact = type.exact();
    if (order == null && type.declared != null && type.declared != exact) {
      order = annotatedOrder(type.declared);
    }
    if (order != null || exact == null) {
      return order;
    }
    if (Ordered.class.isAssignableFrom(exact)) {
      return returnedOrder(exact, definition);
    }
    order = annotatedOrder(exact);
    return order == null ? Integer.valueOf(Ordered.LOWEST_PRECEDENCE) : order;
  }

  private Integer annotatedOrder(Class<?> type) {
    Method find = findOrder != null ? findOrder : Reflection.method(comparator.getClass(), "getOrder", Object.class);
    return (Integer) Reflection.call(find, comparator, type);
  }

  /** Known where `getOrder` returns a constant, or the field of a property that the definition sets. */
  private Integer returnedOrder(Class<?> type, RootBeanDefinition definition) {
    List<Returns.Source> sources = factory.types.returns.of(ReflectionUtils.findMethod(type, "getOrder"));
    Returns.Source source = sources.size() == 1 ? sources.get(0) : Returns.Source.OTHER;
    if (source.kind == Returns.Kind.CONSTANT) {
      return (Integer) source.value;
    }
    String given = Definitions.text(Definitions.property(definition, "order"));
    boolean isSet = "order".equals(source.value) && given != null && given.matches("-?(0|[1-9]\\d{0,8})");
    return isSet ? Integer.valueOf(given) : null;
  }
}
