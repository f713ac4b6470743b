import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConstructorArgumentValues.ValueHolder;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.beans.factory.support.MethodOverride;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.AttributeAccessor;

/**
 * All that a registry holds, as a flat map from a path to a text. A definition's fields are found by reflection, so one
 * that a later Spring adds is compared without being named here.
 */
final class Facts {
  private static final String PREFIX = "spring-dump:";
  private static final String PROPERTY_META = PREFIX + "property-meta:";

  /** Fields that are read through their getters below, or that say only where the definition was written. */
  private static final Set<String> NOT_PLAIN = new HashSet<>(Arrays.asList(
      "beanClass", "lazyInit", "dependsOn", "qualifiers", "constructorArgumentValues", "propertyValues",
      "methodOverrides", "description", "role", "enforceInitMethod", "enforceDestroyMethod", "resource",
      "dependencyCheck", "autowireMode"));

  /** The metadata in which a dump states what the bean element cannot say, and the field that each stands for. */
  private static final Map<String, String> TRAITS = new HashMap<>();

  static {
    String names = "role optional synthetic fallback autowire depends-on init-method-optional destroy-method-optional";
    for (String name : names.split(" ")) {
      TRAITS.put(PREFIX + name, name);
    }
    TRAITS.put(PREFIX + "background-init", "backgroundInit");
    TRAITS.put(PREFIX + "default-candidate", "defaultCandidate");
    TRAITS.put(PREFIX + "lenient-constructor-resolution", "lenientConstructorResolution");
    TRAITS.put(PREFIX + "non-public-access", "nonPublicAccessAllowed");
    TRAITS.put(PREFIX + "dependency-check", "dependencyCheck");
    TRAITS.put(PREFIX + "instance-supplier", "instanceSupplier");
    TRAITS.put(PREFIX + "target-type", "targetType");
    TRAITS.put(PREFIX + "qualified-element", "qualifiedElement");
  }

  private final Map<String, String> facts = new TreeMap<>();
  private final Hashes hashes = new Hashes();
  private final Values values;

  private Facts(Set<String> unordered) {
    values = new Values(this, unordered);
  }

  /** A text by which the members of a hash table can be put in order. */
  static String sortKey(Object value) throws ReflectiveOperationException {
    Facts alone = new Facts(new HashSet<>());
    alone.values.describe("", value);
    return alone.hashes.remove(alone.facts, new String[0]).toString();
  }

  /** The original adds to `unordered` the paths of its hash tables, and a dump's members are sorted at those paths. */
  static Map<String, String> of(DefaultListableBeanFactory factory, Set<String> unordered)
      throws ReflectiveOperationException {
    Facts all = new Facts(unordered);
    for (String name : factory.getBeanDefinitionNames()) {
      all.definition("bean " + name, factory.getBeanDefinition(name));
    }
    for (Map.Entry<?, ?> alias : ((Map<?, ?>) Fields.read(factory, "aliasMap")).entrySet()) {
      all.put("alias " + alias.getKey(), alias.getValue());
    }
    return all.hashes.remove(all.facts, factory.getBeanDefinitionNames());
  }

  void put(String path, Object fact) {
    if (fact != null) {
      facts.put(path, fact instanceof Object[] ? joined((Object[]) fact) : fact.toString());
    }
  }

  void definition(String path, BeanDefinition given) throws ReflectiveOperationException {
    AbstractBeanDefinition definition = (AbstractBeanDefinition) given;
    hashes.add(definition);
    put(path, "bean");
    put(path + " / class", definition.getBeanClassName());
    put(path + " / parent", definition.getParentName());
    put(path + " / lazyInit", definition.isLazyInit() ? true : null);
    put(path + " / role", new String[] {null, "support", "infrastructure"}[definition.getRole()]);
    put(path + " / description", "".equals(definition.getDescription()) ? null : definition.getDescription());
    if (definition.getDependsOn() != null && definition.getDependsOn().length > 0) {
      put(path + " / depends-on", Arrays.stream(definition.getDependsOn())
          .map(name -> '"' + name.replace("\\", "\\\\").replace("\t", "\\t").replace("\n", "\\n") + '"')
          .collect(Collectors.joining(",", "[", "]")));
    }
    if (definition.getInitMethodName() != null && !definition.isEnforceInitMethod()) {
      put(path + " / init-method-optional", true);
    }
    // Spring 4.3 takes an empty name from default-init-method, but not from init-method.
    if (definition.getInitMethodName() == null && definition.hasAttribute(PREFIX + "init-method-optional")) {
      put(path + " / initMethodName", "");
    }
    if (definition.getDestroyMethodName() != null && !definition.isEnforceDestroyMethod()) {
      put(path + " / destroy-method-optional", true);
    }
    String[] autowireModes = {null, "byName", "byType", "constructor", "autodetect"};
    put(path + " / autowire", autowireModes[definition.getAutowireMode()]);
    String[] dependencyChecks = {null, "objects", "simple", "all"};
    put(path + " / dependencyCheck", dependencyChecks[definition.getDependencyCheck()]);
    if (definition instanceof RootBeanDefinition) {
      put(path + " / targetType", Fields.read(definition, "targetType"));
      put(path + " / qualifiedElement", Fields.read(definition, "qualifiedElement"));
    }
    plainFields(path, definition);
    metadata(path, definition);
    for (AutowireCandidateQualifier qualifier : definition.getQualifiers()) {
      put(path + " / qualifier " + qualifier.getTypeName(), "qualifier");
      metadata(path + " / qualifier " + qualifier.getTypeName(), qualifier);
    }
    arguments(path, definition);
    int position = 0;
    for (PropertyValue property : definition.getPropertyValues().getPropertyValues()) {
      String at = path + " / property " + property.getName();
      put(at + " / position", position++);
      put(at + " / optional", property.isOptional() ? true : null);
      metadata(at, property);
      values.describe(at, property.getValue());
    }
    methods(path, definition);
  }

  /** Each other field that is not as in a new definition. */
  private void plainFields(String path, AbstractBeanDefinition definition) throws ReflectiveOperationException {
    GenericBeanDefinition blank = new GenericBeanDefinition();
    for (Field field : Fields.declaredBy(AbstractBeanDefinition.class)) {
      Object value = field.get(definition);
      if (!NOT_PLAIN.contains(field.getName()) && value != null && !value.equals(field.get(blank))) {
        put(path + " / " + field.getName(), value);
      }
    }
  }

  /** A dump's own metadata stands for a field, so it lands on that field's path. */
  private void metadata(String path, AttributeAccessor owner) {
    for (String key : owner.attributeNames()) {
      String value = Values.text(owner.getAttribute(key));
      if (key.startsWith(PROPERTY_META)) {
        List<String> texts = Json.strings(value);
        for (int i = 0; i < texts.size(); i += 2) {
          String property = path + " / property " + key.substring(PROPERTY_META.length());
          put(property + " / " + TRAITS.getOrDefault(texts.get(i), "meta " + texts.get(i)), texts.get(i + 1));
        }
      } else {
        put(path + " / " + TRAITS.getOrDefault(key, "meta " + key), value);
      }
    }
  }

  private void arguments(String path, BeanDefinition definition) throws ReflectiveOperationException {
    Map<String, ValueHolder> holders = new HashMap<>();
    definition.getConstructorArgumentValues().getIndexedArgumentValues()
        .forEach((index, holder) -> holders.put(" / argument at " + index, holder));
    int position = 0;
    for (ValueHolder holder : definition.getConstructorArgumentValues().getGenericArgumentValues()) {
      holders.put(" / argument " + position++, holder);
    }
    for (Map.Entry<String, ValueHolder> entry : holders.entrySet()) {
      put(path + entry.getKey() + " / name", entry.getValue().getName());
      put(path + entry.getKey() + " / type", entry.getValue().getType());
      values.describe(path + entry.getKey(), entry.getValue().getValue());
    }
  }

  private void methods(String path, AbstractBeanDefinition definition) throws ReflectiveOperationException {
    int position = 0;
    for (MethodOverride override : definition.getMethodOverrides().getOverrides()) {
      List<Object> state = new ArrayList<>(Arrays.asList(override.getClass().getName(), override.getMethodName()));
      for (Field field : Fields.declaredBy(override.getClass())) {
        state.add(field.get(override));
      }
      put(path + " / method " + position++, state.toArray());
    }
  }

  private static String joined(Object[] items) {
    StringBuilder text = new StringBuilder();
    for (Object item : items) {
      text.append('<').append(item).append('>');
    }
    return text.toString();
  }
}
