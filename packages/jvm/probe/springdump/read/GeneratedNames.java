package springdump.read;

import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanNameGenerator;
import org.springframework.beans.factory.support.DefaultBeanNameGenerator;
import org.springframework.beans.factory.support.SimpleBeanDefinitionRegistry;
import springdump.record.Registry;

/**
 * Spring's names for nameless beans. Spring counts up from #0 for each one, which takes minutes for 50,000 of one
 * class. So once a class has many, the count goes on from where it last stopped.
 */
final class GeneratedNames {
  private static final int MANY = 100;

  private final Registry own;
  private final BeanDefinitionRegistry empty = new SimpleBeanDefinitionRegistry();
  /** For each start of a name, a number below which every name is taken. */
  private final Map<String, Integer> counts = new HashMap<>();
  private int removalsSeen;

  GeneratedNames(Registry own) {
    this.own = own;
  }

  String generate(BeanNameGenerator spring, BeanDefinition definition) {
    if (spring.getClass() != DefaultBeanNameGenerator.class) {
      return spring.generateBeanName(definition, own);
    }
    String first = spring.generateBeanName(definition, empty);
    if (!first.endsWith("#0")) {
      return spring.generateBeanName(definition, own);
    }
    if (removalsSeen != own.removals) {
      removalsSeen = own.removals;
      counts.clear();
    }
    String start = first.substring(0, first.length() - 1);
    int count = counts.getOrDefault(start, 0);
    while (own.containsBeanDefinition(start + count)) {
      count++;
    }
    counts.put(start, count);
    return count < MANY ? spring.generateBeanName(definition, own) : start + count;
  }
}
