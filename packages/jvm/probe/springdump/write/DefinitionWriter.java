package springdump.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.LookupOverride;
import org.springframework.beans.factory.support.MethodOverride;
import org.springframework.beans.factory.support.ReplaceOverride;
import org.springframework.core.AttributeAccessor;
import springdump.launch.Json;
import springdump.record.Run;
import springdump.reflect.Classes;
import springdump.reflect.Reflection;

/** Writes a bean definition as the model's `Definition`. */
public final class DefinitionWriter {
  private static final String[] ROLES = {null, "support", "infrastructure"};
  private static final String[] AUTOWIRE = {null, "byName", "byType", "constructor", "autodetect"};

  public final ValueWriter values;
  private final Json json;

  public DefinitionWriter(Run run, Json json) {
    this.json = json;
    this.values = new ValueWriter(run, json, this);
  }

  public void write(BeanDefinition definition) {
    json.open('{').put("class", Classes.stableName(definition.getBeanClassName()))
        .put("parent", definition.getParentName())
        .put("scope", "".equals(definition.getScope()) ? null : definition.getScope())
        .put("abstract", definition.isAbstract()).put("lazyInit", definition.isLazyInit())
        .put("primary", definition.isPrimary()).put("factoryBean", definition.getFactoryBeanName())
        .put("factoryMethod", definition.getFactoryMethodName()).put("description", definition.getDescription());
    if (!definition.isAutowireCandidate()) {
      json.key("autowireCandidate").raw("false");
    }
    if (definition.getDependsOn() != null) {
      json.put("dependsOn", Arrays.asList(definition.getDependsOn()));
    }
    json.put("role", ROLES[Math.max(0, Math.min(definition.getRole(), ROLES.length - 1))]);
    if (definition instanceof AbstractBeanDefinition) {
      details((AbstractBeanDefinition) definition);
    }
    meta("meta", definition);
    arguments(definition.getConstructorArgumentValues());
    json.key("properties").open('[');
    for (PropertyValue property : Libraries.propertiesOf(definition)) {
      json.open('{').put("name", property.getName()).put("optional", property.isOptional()).key("value");
      values.write(property.getValue());
      meta("meta", property);
      json.close('}');
    }
    json.close(']').close('}');
  }

  private void details(AbstractBeanDefinition definition) {
    json.put("autowire", AUTOWIRE[definition.getAutowireMode()]).put("initMethod", definition.getInitMethodName())
        .put("destroyMethod", definition.getDestroyMethodName());
    Map<String, Object> traits = Traits.of(definition);
    if (!traits.isEmpty()) {
      json.key("traits").open('{');
      for (Map.Entry<String, Object> trait : traits.entrySet()) {
        json.key(trait.getKey());
        values.writeAsText(trait.getValue());
      }
      json.close('}');
    }
    if (!definition.getQualifiers().isEmpty()) {
      json.key("qualifiers").open('[');
      for (AutowireCandidateQualifier qualifier : definition.getQualifiers()) {
        json.open('{').put("type", qualifier.getTypeName());
        if (!meta("attributes", qualifier)) {
          json.key("attributes").raw("[]");
        }
        json.close('}');
      }
      json.close(']');
    }
    if (!definition.getMethodOverrides().isEmpty()) {
      json.key("methods").open('[');
      for (MethodOverride override : definition.getMethodOverrides().getOverrides()) {
        override(override);
      }
      json.close(']');
    }
  }

  private void override(MethodOverride override) {
    if (override instanceof LookupOverride) {
      String bean = ((LookupOverride) override).getBeanName();
      json.open('{').put("kind", "lookup").put("bean", bean == null ? "" : bean);
    } else if (override instanceof ReplaceOverride) {
      List<String> types = new ArrayList<>();
      for (Object type : (List<?>) Reflection.field(override, "typeIdentifiers")) {
        types.add((String) type);
      }
      json.open('{').put("kind", "replace").put("replacer", ((ReplaceOverride) override).getMethodReplacerBeanName())
          .key("argTypes").texts(types);
    } else {
      return;
    }
    json.put("method", override.getMethodName()).close('}');
  }

  private void arguments(ConstructorArgumentValues arguments) {
    json.key("constructorArgs").open('[');
    if (!arguments.isEmpty()) {
      for (Map.Entry<Integer, ConstructorArgumentValues.ValueHolder> indexed
          : arguments.getIndexedArgumentValues().entrySet()) {
        json.open('{').put("index", indexed.getKey());
        argument(indexed.getValue());
      }
      for (ConstructorArgumentValues.ValueHolder generic : arguments.getGenericArgumentValues()) {
        json.open('{');
        argument(generic);
      }
    }
    json.close(']');
  }

  private void argument(ConstructorArgumentValues.ValueHolder argument) {
    json.put("name", argument.getName()).put("type", argument.getType()).key("value");
    values.write(argument.getValue());
    json.close('}');
  }

  /** False if there is none. */
  private boolean meta(String key, AttributeAccessor holder) {
    String[] names = holder.attributeNames();
    if (names.length == 0) {
      return false;
    }
    json.key(key).open('[');
    for (String name : names) {
      json.open('{').put("key", name).key("value");
      values.writeAsText(holder.getAttribute(name));
      json.close('}');
    }
    json.close(']');
    return true;
  }
}
