package springdump.probe;

import org.springframework.core.io.Resource;
import org.w3c.dom.Element;

/** The element that a parser names as the source of a definition. */
final class Source {
  final Element element;

  private Source(Element element) {
    this.element = element;
  }

  static Source extract(Object candidate, Resource resource) {
    Element element = Problems.elementOf(candidate);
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
}
