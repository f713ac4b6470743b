package springdump.foresee;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import springdump.reflect.Reflection;
import springdump.wire.ClassFacts;

/** What the context's bean post-processors, none of which runs, would do to its beans. */
final class BeanProcessors {
  private final List<Class<?>> types = new ArrayList<>();
  private boolean introduces;

  BeanProcessors(DefaultListableBeanFactory factory, Map<String, Product> products) {
    for (Product product : products.values()) {
      if (BeanPostProcessor.class.isAssignableFrom(product.type)) {
        types.add(product.type);
      }
      introduces |= Arrays.stream(product.type.getDeclaredFields())
          .anyMatch(field -> Annotations.find(field, "org.aspectj.lang.annotation.DeclareParents") != null);
    }
    Class<?> advisor = Reflection.type("org.springframework.aop.IntroductionAdvisor");
    introduces |= advisor != null && factory.getBeanNamesForType(advisor, true, false).length > 0;
  }

  boolean has(String className) {
    return types.stream().anyMatch(type -> Reflection.isA(type, className));
  }

  /** The doubt about a bean that Spring cannot construct, since a processor may do that itself; or null. */
  String mayInstantiate() {
    return overrides("postProcessBeforeInstantiation|determineCandidateConstructors");
  }

  /** The doubt about a property without a setter, which a processor may take for itself; or null. */
  String mayTakeProperties() {
    return overrides("postProcess(BeforeInstantiation|AfterInstantiation|Properties|PropertyValues)");
  }

  /** The doubt about a bean that is not of the wanted type, since a proxy may take its place; or null. */
  String mayReplace(Class<?> wanted) {
    return !wanted.isInterface() ? null : introduces ? "processor" : overrides("postProcessAfterInitialization");
  }

  /** The properties of such a definition are those of the script's object. */
  boolean isScript(Product product) {
    return product.type.getName().matches("org\\.springframework\\.scripting\\..*ScriptFactory");
  }

  private String overrides(String methodNames) {
    for (Class<?> type : types) {
      if (Methods.all(type).stream().anyMatch(method ->
          method.getName().matches(methodNames) && ClassFacts.isApplication(method.getDeclaringClass()))) {
        return "processor";
      }
    }
    return null;
  }
}
