package springdump.foresee;

import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import springdump.reflect.Reflection;

/** Checks a definition and its inner beans against their classes. The wired stage answers for the constructors. */
final class BeanCheck {
  private final DefaultListableBeanFactory factory;
  private final BeanProcessors processors;
  private final Values values;
  private final Annotations annotations;
  private final Consumer<Fault> faults;
  private final Method merge;
  /** An inner bean whose parent is the bean around it holds itself once it is merged. */
  private final Deque<BeanDefinition> enclosing = new ArrayDeque<>();

  BeanCheck(DefaultListableBeanFactory factory, BeanProcessors processors, Configurers configurers,
      Consumer<Fault> faults) {
    this.factory = factory;
    this.processors = processors;
    this.faults = faults;
    this.values = new Values(factory, configurers, new Conversions(factory), processors, faults);
    this.annotations = new Annotations(processors, values, faults);
    this.merge = Reflection.method(factory.getClass(), "getMergedBeanDefinition", String.class, BeanDefinition.class,
        BeanDefinition.class);
  }

  /** `product` is null where the class is unknown. */
  void check(AbstractBeanDefinition definition, Product product, Site site) {
    Values.InnerBeans inner = (held, at) -> checkInner(held, definition, at);
    boolean known = product != null && !processors.isScript(product);
    checkArguments(definition.getConstructorArgumentValues(), new Arguments(definition, product), site, inner);
    for (PropertyValue property : definition.getPropertyValues().getPropertyValues()) {
      String name = property.getName();
      if (known && !property.isOptional() && product.isTelling() && !Setters.accepts(product.type, name)) {
        faults.accept(new Fault("missing-setter", site.below(name)).type(product.type).name(name)
            .options(Setters.writable(product.type).stream().map(PropertyDescriptor::getName).sorted()
                .collect(Collectors.toList()))
            .doubt(product.doubt()).doubt(processors.mayTakeProperties()));
      }
      values.check(property.getValue(), known ? Setters.typeOf(product.type, name) : null, site.below(name), inner);
    }
    if (known) {
      if (isAbstract(definition, product.type)) {
        faults.accept(new Fault("abstract-class", site).type(product.type).doubt(processors.mayInstantiate()));
      }
      new Methods(definition, product, site, faults).check();
      annotations.check(definition, product, site);
    }
  }

  /** Spring makes a subclass where it has methods to implement. An interface has no constructor to begin with. */
  private static boolean isAbstract(AbstractBeanDefinition definition, Class<?> type) {
    return definition.getFactoryMethodName() == null && Modifier.isAbstract(type.getModifiers()) && !type.isInterface()
        && definition.getMethodOverrides().isEmpty() && Methods.all(type).stream()
            .allMatch(method -> Annotations.find(method, "org.springframework.*.Lookup") == null);
  }

  private void checkArguments(ConstructorArgumentValues arguments, Arguments types, Site site,
      Values.InnerBeans inner) {
    Map<Integer, ConstructorArgumentValues.ValueHolder> indexed = arguments.getIndexedArgumentValues();
    indexed.forEach((index, holder) ->
        values.check(holder.getValue(), types.typeOf(holder, index, true), argument(site, index), inner));
    int position = indexed.size();
    for (ConstructorArgumentValues.ValueHolder holder : arguments.getGenericArgumentValues()) {
      Object key = holder.getName() == null ? position : holder.getName();
      values.check(holder.getValue(), types.typeOf(holder, position, false), argument(site, key), inner);
      position++;
    }
  }

  private static Site argument(Site site, Object key) {
    return site.below("constructor-arg").item(key);
  }

  private Product checkInner(BeanDefinition inner, BeanDefinition outer, Site site) {
    if (enclosing.stream().anyMatch(one -> one == inner)) {
      return null;
    }
    enclosing.push(inner);
    try {
      AbstractBeanDefinition merged = (AbstractBeanDefinition) Reflection.call(merge, factory, "(inner)", inner, outer);
      Product product = Product.of(merged, factory);
      check(merged, product, site);
      return product;
    } finally {
      enclosing.pop();
    }
  }
}
