package springdump.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.w3c.dom.Comment;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import springdump.record.Origins;
import springdump.write.LiveObjects.State;

/** Describes the XML that a handler keeps, without its tags' prefixes, its comments and its indentation. */
final class DomValues {
  private static final String TYPE = "{" + XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI + "}type";

  /** Each binding that a text or an attribute's value uses, in the order of the document. */
  private final List<String> used = new ArrayList<>();

  private DomValues() {
  }

  /** The outermost element has `namespaces` even if it is empty, which tells it from one in an older snapshot. */
  static Object describe(Node value) {
    Node node = value instanceof Document ? ((Document) value).getDocumentElement() : value;
    if (!(node instanceof Element)) {
      return node == null ? "" : String.valueOf(node.getTextContent());
    }
    DomValues tree = new DomValues();
    return tree.element(node).with("namespaces", tree.used);
  }

  private State element(Node node) {
    Map<String, String> attributes = new TreeMap<>();
    for (Node attribute : attributesOf(node)) {
      if (!attribute.getNodeName().matches("xmlns(:.*)?")) {
        attributes.put(qualified(attribute), attribute.getNodeValue());
      }
    }
    List<Node> elements = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element) {
        elements.add(child);
      } else if (!(child instanceof Comment)) {
        text.append(child.getTextContent());
      }
    }
    noteBindings(node, text + " " + String.join(" ", attributes.values()), attributes.get(TYPE));
    List<State> children = new ArrayList<>();
    for (Node child : elements) {
      children.add(element(child));
    }
    String content = children.isEmpty() ? text.toString() : text.toString().trim();
    return new State(Element.class.getName()).with("name", qualified(node))
        .with("attributes", attributes.isEmpty() ? null : attributes)
        .with("children", children.isEmpty() ? null : children).with("text", content.isEmpty() ? null : content);
  }

  /** Only of `xsi:type` is it known that a name with no prefix is in the default namespace. */
  private void noteBindings(Node element, String text, String type) {
    for (Map.Entry<String, String> binding : bindingsAt(element).entrySet()) {
      String prefix = binding.getKey().replaceFirst("^xmlns:?", "");
      boolean uses = prefix.isEmpty() ? type != null && !type.contains(":") : text.contains(prefix + ":")
          && Pattern.compile("(?<![\\p{L}\\d_])" + Pattern.quote(prefix) + ":[\\p{L}_*]").matcher(text).find();
      if (uses) {
        used.add(Origins.nameOf(element) + " " + binding.getKey() + "=" + binding.getValue());
      }
    }
  }

  private static Map<String, String> bindingsAt(Node element) {
    Map<String, String> bindings = new TreeMap<>();
    for (Node node = element; node instanceof Element; node = node.getParentNode()) {
      for (Node attribute : attributesOf(node)) {
        if (attribute.getNodeName().equals("xmlns") || attribute.getNodeName().startsWith("xmlns:")) {
          bindings.putIfAbsent(attribute.getNodeName(), attribute.getNodeValue());
        }
      }
    }
    return bindings;
  }

  private static List<Node> attributesOf(Node element) {
    List<Node> attributes = new ArrayList<>();
    for (int index = 0; index < element.getAttributes().getLength(); index++) {
      attributes.add(element.getAttributes().item(index));
    }
    return attributes;
  }

  private static String qualified(Node node) {
    return (node.getNamespaceURI() == null ? "" : "{" + node.getNamespaceURI() + "}") + Origins.nameOf(node);
  }
}
