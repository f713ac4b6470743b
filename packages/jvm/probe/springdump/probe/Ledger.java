package springdump.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.util.StringValueResolver;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import springdump.boot.Place;

/** The record of what was read, which tags ran, and what each registered. */
final class Ledger {
  final Map<Element, Place> places = new IdentityHashMap<>();
  final List<Load> loads = new ArrayList<>();
  final List<Component> components = new ArrayList<>();
  /** Every registration, in order. */
  final List<Entry> history = new ArrayList<>();
  final Map<String, Entry> entries = new HashMap<>();
  /** Objects that were registered ready-made, with no definition. */
  final Map<String, Entry> instances = new LinkedHashMap<>();
  final Map<String, Alias> aliases = new LinkedHashMap<>();

  /** The file being read, the innermost component, and the innermost tag whose handler is running. */
  Load load;
  Component component;
  Component tag;
  /** The alias element being read. */
  Place aliasTag;
  /** The post-processor or class that is registering definitions. */
  String addedBy;
  Place addedAt;

  void enterLoad(Place file, String pattern) {
    load = new Load(loads.size(), file, pattern, load);
    loads.add(load);
  }

  void leaveLoad() {
    load = load.outer;
  }

  Component addComponent(Node node, Component parent) {
    // An element that a handler made itself has no place of its own.
    Place place = places.getOrDefault(Problems.elementOf(node), parent == null ? load.file : parent.place);
    Component added = new Component(components.size(), node, place, load, parent);
    components.add(added);
    return added;
  }

  void registered(String name, BeanDefinition definition) {
    Entry earlier = entries.get(name);
    if (earlier == null || earlier.definition != definition) {
      entries.put(name, newEntry(definition, earlier));
    }
  }

  Entry newEntry(BeanDefinition definition, Entry overrode) {
    Entry entry = new Entry(definition, overrode);
    entry.component = component;
    entry.tag = tag;
    entry.addedBy = component == null ? addedBy : null;
    entry.addedAt = addedAt;
    entry.unordered = (tag != null || addedBy != null) && Libraries.isRegisteringRepository();
    history.add(entry);
    return entry;
  }

  void aliased(String name, String alias) {
    if (alias.equals(name)) {
      aliases.remove(alias);
    } else if (!aliases.containsKey(alias) || !aliases.get(alias).name.equals(name)) {
      aliases.put(alias, new Alias(name, aliasTag != null || component == null ? aliasTag : component.place));
    }
  }

  void resolveAliases(StringValueResolver resolver) {
    Map<String, Alias> written = new LinkedHashMap<>(aliases);
    aliases.clear();
    for (Map.Entry<String, Alias> entry : written.entrySet()) {
      String alias = resolver.resolveStringValue(entry.getKey());
      String name = resolver.resolveStringValue(entry.getValue().name);
      if (alias != null && name != null && !alias.equals(name)) {
        aliases.put(alias, new Alias(name, entry.getValue().place));
      }
    }
  }

  /** Makes components of the children that a handler named as sources, and hands them their definitions. */
  void attributeToChildren(Component handled, List<Element> named, int firstEntry) {
    List<Entry> added = history.subList(firstEntry, history.size());
    for (Entry entry : added) {
      named.add(entry.tag == handled ? Problems.elementOf(entry.definition.getSource()) : null);
    }
    named.removeIf(element -> !places.containsKey(element) || !isInside(element, handled.node));
    if (named.isEmpty()) {
      return;
    }
    named.sort(Comparator.comparing(places::get,
        Comparator.<Place>comparingInt(place -> place.line).thenComparingInt(place -> place.column)));
    Map<Node, Component> known = new IdentityHashMap<>();
    for (Component made : components.subList(handled.index, components.size())) {
      known.put(made.node, made);
    }
    for (Element element : named) {
      Node around = element;
      while (!known.containsKey(around)) {
        around = around.getParentNode();
      }
      if (around != element) {
        known.put(element, addComponent(element, known.get(around)));
      }
    }
    for (Entry entry : added) {
      if (entry.tag == handled) {
        entry.component = known.getOrDefault(Problems.elementOf(entry.definition.getSource()), entry.component);
      }
    }
  }

  private static boolean isInside(Node node, Node ancestor) {
    Node parent = node.getParentNode();
    return parent != null && (parent == ancestor || isInside(parent, ancestor));
  }

  /** The local name, also in a file with a DTD, which is read without namespaces. */
  static String nameOf(Node node) {
    return node.getLocalName() == null ? node.getNodeName() : node.getLocalName();
  }

  static final class Load {
    final int index;
    final Place file;
    final String pattern;
    final Load outer;

    Load(int index, Place file, String pattern, Load outer) {
      this.index = index;
      this.file = file;
      this.pattern = pattern;
      this.outer = outer;
    }
  }

  static final class Component {
    final int index;
    final Node node;
    final Place place;
    final Load load;
    final Component parent;
    String handler;

    Component(int index, Node node, Place place, Load load, Component parent) {
      this.index = index;
      this.node = node;
      this.place = place;
      this.load = load;
      this.parent = parent;
    }
  }

  static final class Entry {
    final BeanDefinition definition;
    final Entry overrode;
    final List<String> changedBy = new ArrayList<>(0);
    Component component;
    Component tag;
    String addedBy;
    Place addedAt;
    /** Its place among its maker's definitions, and so its generated number, is left to chance. */
    boolean unordered;

    Entry(BeanDefinition definition, Entry overrode) {
      this.definition = definition;
      this.overrode = overrode;
    }

    Place place() {
      return component == null ? addedAt : component.place;
    }
  }

  static final class Alias {
    final String name;
    final Place place;

    Alias(String name, Place place) {
      this.name = name;
      this.place = place;
    }
  }
}
