package springdump.wire;

import java.beans.ConstructorProperties;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.ConstructorArgumentValues.ValueHolder;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterNameDiscoverer;
import springdump.reflect.Reflection;
import springdump.wire.Argument.Fit;

/**
 * Chooses the constructor or factory method of one bean, as ConstructorResolver does. That class needs the arguments'
 * instances, so only the pairing of arguments with parameters is left to Spring's own code.
 */
final class Creation {
  final RootBeanDefinition definition;
  /** Null if none fits, or it is not known which. */
  Call chosen;
  /** Where none fits, those that were tried. Null otherwise. */
  List<Executable> unfit;
  boolean autowires;

  private final DryFactory factory;
  private final Resolver resolver;
  private final String bean;
  private final ConstructorArgumentValues values = new ConstructorArgumentValues();
  private final Map<ValueHolder, Argument> arguments = new IdentityHashMap<>();
  private Class<?> owner;

  Creation(DryFactory factory, Resolver resolver, String bean, RootBeanDefinition definition) {
    this.factory = factory;
    this.resolver = resolver;
    this.bean = bean;
    this.definition = definition;
    Map<Integer, ValueHolder> indexed = definition.getConstructorArgumentValues().getIndexedArgumentValues();
    Definitions.forEachArgument(definition, (path, given) -> {
      Argument argument = new Argument(path, given.getValue(), factory);
      ValueHolder holder = new ValueHolder(argument, given.getType(), given.getName());
      arguments.put(holder, argument);
      Integer index = indexed.keySet().stream().filter(at -> indexed.get(at) == given).findFirst().orElse(null);
      if (index == null) {
        values.addGenericArgumentValue(holder);
      } else {
        values.addIndexedArgumentValue(index, holder);
      }
    });
  }

  /** `type` is the bean's class, where it is made by a constructor. */
  Creation choose(Class<?> type, Members members) {
    autowires = definition.getResolvedAutowireMode() == AutowireCapableBeanFactory.AUTOWIRE_CONSTRUCTOR;
    if (definition.getFactoryMethodName() != null) {
      owner = factory.types.factoryClass(definition);
      BeanType maker = definition.getFactoryBeanName() == null ? null : factory.typeOf(definition.getFactoryBeanName());
      if (owner != null && !Definitions.isDynamic(definition.getFactoryMethodName())) {
        chooseAmong(new ArrayList<>(factory.types.factoryMethods(definition)));
      }
      // A subclass may have the method.
      unfit = maker != null && maker.exact() == null ? null : unfit;
      return this;
    }
    owner = type;
    Constructor<?>[] named = members.constructorsOf(bean, type);
    if (named == null && !autowires && values.isEmpty()) {
      named = (Constructor<?>[]) Reflection.get(definition, "getPreferredConstructors");
    }
    autowires |= named != null;
    List<Executable> all = new ArrayList<>(Arrays.asList(named != null ? named
        : definition.isNonPublicAccessAllowed() ? type.getDeclaredConstructors() : type.getConstructors()));
    chooseAmong(all);
    return this;
  }

  private void chooseAmong(List<Executable> candidates) {
    candidates.sort(Comparator.comparing((Executable one) -> !Modifier.isPublic(one.getModifiers()))
        .thenComparing(one -> -one.getParameterCount()));
    int fewest = Math.max(values.getArgumentCount(),
        values.getIndexedArgumentValues().keySet().stream().mapToInt(index -> index + 1).max().orElse(0));
    boolean isLenient = definition.isLenientConstructorResolution();
    List<Call> fitting = new ArrayList<>();
    Call failed = null;
    for (Executable candidate : candidates) {
      int count = candidate.getParameterCount();
      // A constructor that fits ends the search among those with fewer parameters.
      boolean isBeaten =
          chosen != null && candidate instanceof Constructor && chosen.member.getParameterCount() > count;
      if (isBeaten && !chosen.isDoubtful) {
        break;
      }
      if (count < fewest || !autowires && count > values.getArgumentCount()) {
        continue;
      }
      Call call = pair(candidate, candidates.size() == 1);
      if (call.fails()) {
        failed = call.isUnfit ? failed : call;
      } else {
        fitting.add(call);
        chosen = chosen == null || !isBeaten && call.weight(isLenient) < chosen.weight(isLenient) ? call : chosen;
      }
    }
    if (fitting.size() > 1 && fitting.stream().anyMatch(call -> call.isDoubtful) && !isCertain(fitting, isLenient)) {
      chosen = null;
    } else if (chosen == null) {
      // Spring reports the last one that it tried.
      chosen = failed;
      unfit = failed == null ? candidates : null;
    }
  }

  /** Whether the chosen call stays the best, however the doubts about the others turn out. */
  private boolean isCertain(List<Call> fitting, boolean isLenient) {
    return !chosen.isDoubtful && fitting.stream().allMatch(call -> call == chosen || !call.isDoubtful
        || call.weight(isLenient) > chosen.weight(isLenient));
  }

  private Call pair(Executable member, boolean isOnly) {
    Call call = new Call(member);
    Class<?>[] types = member.getParameterTypes();
    boolean hasNamed = arguments.keySet().stream().anyMatch(holder -> holder.getName() != null);
    String[] names = hasNamed ? namesOf(member) : null;
    call.lacksNames = hasNamed && names == null;
    Set<ValueHolder> used = new HashSet<>();
    for (int index = 0; index < types.length && !call.isUnfit; index++) {
      ValueHolder holder = arguments.isEmpty() ? null : argumentFor(call, index, names, used);
      if (holder != null) {
        used.add(holder);
        Fit fit = arguments.get(holder).convertsTo(types[index]);
        call.arguments.put(index, arguments.get(holder));
        call.isUnfit = fit == Fit.NO;
        call.isDoubtful |= fit == Fit.PERHAPS;
      } else if (autowires) {
        autowire(call, index, isOnly);
      } else {
        call.isUnfit = true;
      }
    }
    if (call.isUnfit && call.isOrderDoubtful) {
      call.isUnfit = false;
      call.isDoubtful = true;
    }
    return call;
  }

  private ValueHolder argumentFor(Call call, int index, String[] names, Set<ValueHolder> used) {
    Class<?> type = call.member.getParameterTypes()[index];
    int open = 0;
    boolean isDoubtful = false;
    for (ValueHolder holder : values.getGenericArgumentValues()) {
      holder.setValue(arguments.get(holder).standInFor(type));
      if (!used.contains(holder) && holder.getName() == null && holder.getType() == null) {
        open++;
        isDoubtful |= arguments.get(holder).isInstanceOf(type) == Fit.PERHAPS;
      }
    }
    call.isOrderDoubtful |= isDoubtful && (open > 1 || autowires) && !values.hasIndexedArgumentValue(index);
    ValueHolder holder = values.getArgumentValue(index, type, names == null ? "" : names[index], used);
    boolean takesAny = !autowires || call.member.getParameterCount() == values.getArgumentCount();
    return holder == null && takesAny ? values.getGenericArgumentValue(null, null, used) : holder;
  }

  private void autowire(Call call, int index, boolean isOnly) {
    DependencyDescriptor point = new DependencyDescriptor(call.member instanceof Method
        ? new MethodParameter((Method) call.member, index)
        : new MethodParameter((Constructor<?>) call.member, index), true);
    Injection injection = resolver.resolve(bean, owner, point);
    Class<?> type = call.member.getParameterTypes()[index];
    boolean isMany = type.isArray() || Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    // From 5.1 the only constructor or factory method gets an empty collection.
    if (injection.status == Injection.Status.missing && isMany && isOnly
        && Reflection.method(RootBeanDefinition.class, "getPreferredConstructors") != null) {
      injection.status = Injection.Status.none;
    }
    if (injection.status == Injection.Status.resolved && !isMany && !injection.isBeanless) {
      call.autowired[index] = factory.typeOf(injection.targets.get(0)).narrowest();
    }
    call.isDoubtful |= injection.status == Injection.Status.unknown && injection.targets.isEmpty()
        && !injection.isBeanless;
    call.injections.add(injection.at(call.member instanceof Method ? "factory" : "constructor", null,
        Members.nameOf(point)));
  }

  private String[] namesOf(Executable member) {
    ConstructorProperties given = member.getAnnotation(ConstructorProperties.class);
    ParameterNameDiscoverer discoverer = factory.parameterNames();
    if (given != null && given.value().length == member.getParameterCount()) {
      return given.value();
    }
    return discoverer == null ? null : member instanceof Method ? discoverer.getParameterNames((Method) member)
        : discoverer.getParameterNames((Constructor<?>) member);
  }
}
