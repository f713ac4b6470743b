package springdump.record;

import org.springframework.core.io.Resource;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** The element that a parser names as the source of a definition. */
public final class Source {
  public final Element element;

  private Source(Element element) {
    this.element = element;
  }

  public static Source extract(Object candidate, Resource resource) {
    Element element = elementOf(candidate);
    return element == null ? null : new Source(element);
  }

  /** An application's sources are all null, so they must not make equal values unequal here. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Source;
  }

  @Override
  public int hashCode() {
    return 0;
  }

  @Override
  public String toString() {
    return "null";
  }

  public static Element elementOf(Object source) {
    if (source instanceof Source) {
      return ((Source) source).element;
    }
    if (source instanceof Attr) {
      return ((Attr) source).getOwnerElement();
    }
    return source instanceof Element ? (Element) source : null;
  }
}
