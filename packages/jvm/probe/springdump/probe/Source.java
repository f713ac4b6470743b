package springdump.probe;

import org.w3c.dom.Element;

/** The element that a parser names as the source of a definition. */
final class Source {
  final Element element;

  Source(Element element) {
    this.element = element;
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
