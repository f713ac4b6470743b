package springdump.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import springdump.launch.Failure;
import springdump.launch.Json;
import springdump.launch.Place;
import springdump.launch.Step;
import springdump.record.Origins;
import springdump.record.Run;

/** Writes a finished run in the form that src/wire.ts declares. */
public final class ModelWriter {
  private final Run run;
  private final Origins origins;
  private final Json json = new Json().open('{');
  private final DefinitionWriter definitions;
  private final Map<String, Integer> files = new LinkedHashMap<>();

  public ModelWriter(Run run) {
    this.run = run;
    this.origins = run.origins;
    this.definitions = new DefinitionWriter(run, json);
  }

  /** Adds a key to the model, unless its JSON is null. */
  public void add(String key, String value) {
    if (value != null) {
      json.key(key).raw(value);
    }
  }

  /** `wiring` is the JSON of the wired stage, or null. */
  public String write(String wiring) {
    json.put("status", "expanded").key("beans").open('[');
    for (String name : run.registry.getBeanDefinitionNames()) {
      if (!origins.instances.containsKey(name)) {
        bean(name, origins.entries.get(name));
      }
    }
    for (Map.Entry<String, Origins.Entry> instance : origins.instances.entrySet()) {
      bean(instance.getKey(), instance.getValue());
    }
    json.close(']').key("aliases").open('[');
    for (Map.Entry<String, Origins.Alias> alias : origins.aliases.entrySet()) {
      json.open('{').put("alias", alias.getKey()).put("name", alias.getValue().name);
      place("at", alias.getValue().place).close('}');
    }
    json.close(']').key("components").open('[');
    for (Origins.Component component : origins.components) {
      component(component);
    }
    json.close(']').key("loads").open('[');
    for (Origins.Load load : origins.loads) {
      json.open('{').put("file", load.file.file).put("pattern", load.pattern);
      if (load.outer != null) {
        json.put("outer", load.outer.index);
      }
      place("at", load.file.importedFrom).close('}');
    }
    json.close(']').key("warnings").open('[');
    for (Failure warning : run.warnings.values()) {
      warning.write(json, "warning");
    }
    json.close(']').key("files").texts(files.keySet()).key("hashed").texts(run.innerNames.hashed());
    add("wiring", wiring);
    return json.put("unfinished", definitions.values.unfinished).close('}').toString();
  }

  private void bean(String name, Origins.Entry entry) {
    run.innerNames.see(name, entry.definition);
    entry(json.open('{').put("name", name), entry);
    if (entry.overrode != null) {
      List<Origins.Entry> earlier = new ArrayList<>();
      for (Origins.Entry old = entry.overrode; old != null; old = old.overrode) {
        earlier.add(old);
      }
      json.key("overrode").open('[');
      for (int index = earlier.size() - 1; index >= 0; index--) {
        entry(json.open('{'), earlier.get(index)).close('}');
      }
      json.close(']');
    }
    json.close('}');
  }

  private Json entry(Json object, Origins.Entry entry) {
    Step step = Step.enter("writing a definition", entry.place(), null);
    object.key("definition");
    definitions.write(entry.definition);
    step.leave();
    if (entry.component == null) {
      place("at", entry.addedAt);
    } else {
      object.put("component", entry.component.index);
    }
    if (entry.tag != null) {
      object.put("tag", entry.tag.index);
    }
    object.put("autoConfiguration", entry.autoConfiguration);
    return object.put("addedBy", entry.addedBy).put("changedBy", entry.changedBy).put("unordered", entry.unordered);
  }

  private void component(Origins.Component component) {
    Node node = component.node;
    String namespace = node.getNamespaceURI();
    boolean custom = namespace != null && !namespace.equals(BeanDefinitionParserDelegate.BEANS_NAMESPACE_URI);
    json.open('{').put("namespace", custom ? namespace : null).put("name", Origins.nameOf(node));
    place("at", component.place).put("endLine", component.place.endLine).put("load", component.load.index);
    if (component.parent != null) {
      json.put("parent", component.parent.index);
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() == Node.ELEMENT_NODE) {
        json.put("description", Origins.nameOf(child).equals("description") ? child.getTextContent() : null);
        break;
      }
    }
    if (custom) {
      attributes(node);
    }
    json.put("handler", component.handler).close('}');
  }

  private void attributes(Node node) {
    json.key("attributes").open('{');
    NamedNodeMap attributes = node.getAttributes();
    if (attributes == null) {
      json.put(Origins.nameOf(node), node.getNodeValue());
    }
    for (int index = 0; attributes != null && index < attributes.getLength(); index++) {
      Node attribute = attributes.item(index);
      if (!String.valueOf(attribute.getNamespaceURI()).startsWith("http://www.w3.org/")) {
        json.put(attribute.getNodeName(), attribute.getNodeValue());
      }
    }
    json.close('}');
  }

  private Json place(String key, Place place) {
    if (place == null) {
      return json;
    }
    files.putIfAbsent(place.file, files.size());
    return json.key(key).raw("[" + files.get(place.file) + "," + place.line + "," + place.column + "]");
  }
}
