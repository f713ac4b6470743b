package springdump.write;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import springdump.reflect.Reflection;
import springdump.write.LiveObjects.State;

/** What has to be known of other libraries for their dumps to be short, and the same in each run. */
final class Libraries {
  /** Runtimes and logs that a handler hands over beside the settings themselves. */
  private static final Pattern ENGINES = Pattern.compile("(javax|jakarta)\\.xml\\.bind\\.JAXBContext"
      + "|org\\.aspectj\\.weaver\\.(World|tools\\.PointcutParser)"
      + "|org\\.apache\\.dubbo\\.rpc\\.model\\.(Framework|Application|Module)Model"
      + "|org\\.springframework\\.boot\\.autoconfigure\\.condition\\.ConditionEvaluationReport"
      // mvc:annotation-driven makes these with their defaults, and their symbol tables are seeded from the clock.
      + "|com\\.fasterxml\\.jackson\\.dataformat\\.\\w+\\.(Smile|CBOR|YAML)Factory");
  private static final Pattern LOGGER = Pattern.compile("(org\\.apache\\.(commons\\.logging|log4j|logging)|org\\.slf4j"
      + "|java\\.util\\.logging|ch\\.qos\\.logback|org\\.jboss\\.logging"
      + "|org\\.springframework\\.core\\.log)\\..*Log.*");
  private static final String DATA = "org.springframework.data.repository.config.";
  private static final boolean HAS_DATA = Reflection.type(DATA + "RepositoryConfiguration") != null;

  private Libraries() {
  }

  /** Null for an object that is written by its fields. */
  static Object describe(Object value) {
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      if (ENGINES.matcher(type.getName()).matches()) {
        return new State(type.getName());
      }
    }
    if (value.getClass().getName().equals("org.aspectj.weaver.internal.tools.PointcutExpressionImpl")) {
      return new State(value.getClass().getName()).with("expression", Reflection.field(value, "expression"));
    }
    // Spring Data keeps these for ahead-of-time compilation. They repeat the repository's own definition.
    if (HAS_DATA && Reflection.type(DATA + "RepositoryConfiguration").isInstance(value)) {
      return Reflection.get(value, "getRepositoryInterface");
    }
    if (Reflection.isA(value.getClass(), DATA + "RepositoryConfigurationExtensionSupport")) {
      return new State(value.getClass().getName());
    }
    return null;
  }

  static boolean isNoise(Field field) {
    String name = field.getName();
    String owner = field.getDeclaringClass().getName();
    return LOGGER.matcher(field.getType().getName()).matches()
        // Camel counts its steps and notes their lines, so one more step or comment would change all that follow.
        || owner.startsWith("org.apache.camel.") && (name.matches("lineNumber|blocks") || name.equals("index")
            && owner.endsWith(".ProcessorDefinition") || name.equals("location") && owner.contains("Identified"));
  }

  /** DubboBeanDefinitionParser follows the order of `getMethods`, which changes from one JVM to the next. */
  static List<PropertyValue> propertiesOf(BeanDefinition definition) {
    List<PropertyValue> properties = definition.getPropertyValues().getPropertyValueList();
    if (!(definition instanceof RootBeanDefinition)
        || !String.valueOf(definition.getBeanClassName()).contains(".dubbo.config.")) {
      return properties;
    }
    List<PropertyValue> sorted = new ArrayList<>(properties);
    sorted.sort(Comparator.comparing(PropertyValue::getName));
    return sorted;
  }
}
