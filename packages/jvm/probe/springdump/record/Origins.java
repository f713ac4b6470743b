package springdump.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.util.StringValueResolver;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import springdump.launch.Place;
import springdump.reflect.Callers;
import springdump.reflect.Reflection;

/** The record of what was read, which tags ran, and what each registered. */
public final class Origins {
  private static final boolean HAS_DATA =
      Reflection.type("org.springframework.data.repository.config.RepositoryConfiguration") != null;

  public final Map<Element, Place> places = new IdentityHashMap<>();
  public final List<Load> loads = new ArrayList<>();
  public final List<Component> components = new ArrayList<>();
  /** Every registration, in order. */
  public final List<Entry> history = new ArrayList<>();
  public final Map<String, Entry> entries = new HashMap<>();
  /** Objects that were registered ready-made, with no definition. */
  public final Map<String, Entry> instances = new LinkedHashMap<>();
  public final Map<String, Alias> aliases = new LinkedHashMap<>();

  /** The file being read, the innermost component, and the innermost tag whose handler is running. */
  public Load load;
  public Component component;
  public Component tag;
  /** The alias element being read. */
  public Place aliasTag;
  /** The post-processor or class that is registering definitions. */
  public String addedBy;
  public Place addedAt;
  /** The definition of the post-processor that is running, or null. */
  public Entry processor;
  /** Is shown each new entry, on the stack of the code that registers it. */
  public Consumer<Entry> onEntry;

  public void enterLoad(Place file, String pattern) {
    load = new Load(loads.size(), file, pattern, load);
    loads.add(load);
  }

  public void leaveLoad() {
    load = load.outer;
  }

  public Component addComponent(Node node, Component parent) {
    // An element that a handler made itself has no place of its own.
    Place place = places.getOrDefault(Source.elementOf(node), parent == null ? load.file : parent.place);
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
    entry.unordered = (tag != null || addedBy != null) && isRegisteringRepository();
    if (onEntry != null) {
      onEntry.accept(entry);
    }
    history.add(entry);
    return entry;
  }

  /** Whether Spring Data is registering a repository. It takes them from a set that is ordered by identity hash. */
  private static boolean isRegisteringRepository() {
    return HAS_DATA && Callers.include("RepositoryConfigurationDelegate", "registerRepositoriesIn")
        && !Callers.include("*", "registerBeansForRoot");
  }

  void aliased(String name, String alias) {
    if (alias.equals(name)) {
      aliases.remove(alias);
    } else if (!aliases.containsKey(alias) || !aliases.get(alias).name.equals(name)) {
      aliases.put(alias, new Alias(name, aliasTag != null || component == null ? aliasTag : component.place));
    }
  }

  public void resolveAliases(StringValueResolver resolver) {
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
  public void attributeToChildren(Component handled, List<Element> named, int firstEntry) {
    List<Entry> added = history.subList(firstEntry, history.size());
    for (Entry entry : added) {
      named.add(entry.tag == handled ? Source.elementOf(entry.definition.getSource()) : null);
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
        entry.component = known.getOrDefault(Source.elementOf(entry.definition.getSource()), entry.component);
      }
    }
  }

  private static boolean isInside(Node node, Node ancestor) {
    Node parent = node.getParentNode();
    return parent != null && (parent == ancestor || isInside(parent, ancestor));
  }

  /** The local name, also in a file with a DTD, which is read without namespaces. */
  public static String nameOf(Node node) {
    return node.getLocalName() == null ? node.getNodeName() : node.getLocalName();
  }

  public static final class Load {
    public final int index;
    public final Place file;
    public final String pattern;
    public final Load outer;

    Load(int index, Place file, String pattern, Load outer) {
      this.index = index;
      this.file = file;
      this.pattern = pattern;
      this.outer = outer;
    }
  }

  public static final class Component {
    public final int index;
    public final Node node;
    public final Place place;
    public final Load load;
    public final Component parent;
    public String handler;

    Component(int index, Node node, Place place, Load load, Component parent) {
      this.index = index;
      this.node = node;
      this.place = place;
      this.load = load;
      this.parent = parent;
    }
  }

  public static final class Entry {
    public final BeanDefinition definition;
    public final Entry overrode;
    public final List<String> changedBy = new ArrayList<>(0);
    public Component component;
    public Component tag;
    public String addedBy;
    public Place addedAt;
    public String autoConfiguration;
    /** Its place among its maker's definitions, and so its generated number, is left to chance. */
    public boolean unordered;

    Entry(BeanDefinition definition, Entry overrode) {
      this.definition = definition;
      this.overrode = overrode;
    }

    public Place place() {
      return component == null ? addedAt : component.place;
    }
  }

  public static final class Alias {
    public final String name;
    public final Place place;

    Alias(String name, Place place) {
      this.name = name;
      this.place = place;
    }
  }
}
