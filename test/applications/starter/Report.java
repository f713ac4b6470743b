import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** Writes the definitions of started contexts as JSON. It calls only what every Spring from 3.2 has. */
public final class Report {
  private Report() {}

  /** Writes the contexts among the values of {@code candidates}, each under its key. */
  public static void write(Map<String, Object> candidates, Path file) throws IOException {
    Map<String, Object> contexts = new LinkedHashMap<>();
    candidates.forEach((name, candidate) -> {
      if (candidate instanceof ConfigurableApplicationContext context) {
        ConfigurableListableBeanFactory factory = context.getBeanFactory();
        contexts.put(name, Map.of("beans", beans(factory), "singletons", List.of(factory.getSingletonNames())));
      }
    });
    Files.writeString(file, json(contexts));
  }

  private static List<Map<String, Object>> beans(ConfigurableListableBeanFactory factory) {
    return Arrays.stream(factory.getBeanDefinitionNames()).map(name -> bean(factory, name)).toList();
  }

  private static Map<String, Object> bean(ConfigurableListableBeanFactory factory, String name) {
    BeanDefinition definition = factory.getBeanDefinition(name);
    Map<String, Object> bean = new LinkedHashMap<>();
    bean.put("name", name);
    bean.put("class", definition.getBeanClassName());
    bean.put("scope", definition.getScope());
    bean.put("factoryBean", definition.getFactoryBeanName());
    bean.put("factoryMethod", definition.getFactoryMethodName());
    bean.put("primary", definition.isPrimary());
    bean.put("lazy", definition.isLazyInit());
    bean.put("aliases", List.of(factory.getAliases(name)));
    bean.put("dependencies", dependencies(factory, name, new HashSet<>()));
    return bean;
  }

  /** The beans that Spring recorded for a bean, and for the inner beans in it. */
  private static List<String> dependencies(ConfigurableListableBeanFactory factory, String name, Set<String> seen) {
    return Arrays.stream(factory.getDependenciesForBean(name)).filter(seen::add)
        .flatMap(one -> factory.containsBean(one) ? Stream.of(one) : dependencies(factory, one, seen).stream())
        .toList();
  }

  private static String json(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Report::json).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof String text) {
      return text.chars()
          .mapToObj(c -> c < ' ' || c == '"' || c == '\\' ? String.format("\\u%04x", c) : String.valueOf((char) c))
          .collect(Collectors.joining("", "\"", "\""));
    }
    return String.valueOf(value);
  }
}
