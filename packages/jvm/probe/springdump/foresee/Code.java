package springdump.foresee;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import springdump.reflect.ClassCode;
import springdump.reflect.Classes;

/** What a bean's own code may do to the context as the bean is created. Spring's classes and the JDK's are left out. */
final class Code {
  private static final Pattern SPRING = Pattern.compile("org\\.springframework\\.(?!samples\\.).*");
  private static final Pattern REGISTERS =
      Pattern.compile("register(Singleton|BeanDefinition|Bean|Alias|ResolvableDependency|Scope)\\(.*");

  private Code() {
  }

  static boolean isForeign(Class<?> type) {
    return !SPRING.matcher(type.getName()).matches() && !Classes.isJdk(type);
  }

  /** It has the factory at hand, or is made by a `@Bean` method, whose body may call another. */
  static boolean maySeekBeans(Product product) {
    boolean seeks = product.factoryMethod != null && isForeign(product.factoryMethod.getDeclaringClass());
    for (Class<?> owner = product.type; owner != null && isForeign(product.type); owner = owner.getSuperclass()) {
      seeks |= Arrays.stream(owner.getDeclaredFields()).map(Field::getType)
          .anyMatch(BeanFactory.class::isAssignableFrom)
          || Stream.concat(Arrays.stream(owner.getDeclaredMethods()), Arrays.stream(owner.getDeclaredConstructors()))
              .flatMap(member -> Arrays.stream(member.getParameterTypes()))
              .anyMatch(BeanFactory.class::isAssignableFrom);
    }
    return seeks;
  }

  /** A post-processor of the factory has done so already. */
  static boolean registersBeans(Class<?> type) {
    if (type == null || !isForeign(type) || BeanFactoryPostProcessor.class.isAssignableFrom(type)) {
      return false;
    }
    ClassCode code = ClassCode.of(type);
    return code != null && code.methods.values().stream().flatMap(List::stream)
        .anyMatch(call -> call.owner.startsWith("org.springframework.") && REGISTERS.matcher(call.method).matches())
        || registersBeans(type.getSuperclass());
  }
}
