package springdump.read;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import springdump.launch.Place;

/** Places the elements of a file whose entities hold elements. An internal entity's take their parent's place. */
final class EntityPlaces extends DefaultHandler2 {
  private final Entities entities;
  private final List<Place> places = new ArrayList<>();
  private final Deque<Iterator<Place>> sources = new ArrayDeque<>();
  private final Deque<Place> open = new ArrayDeque<>();

  EntityPlaces(Entities entities) {
    this.entities = entities;
  }

  List<Place> scan(XMLReader parser, String text, List<Place> ownTags) throws IOException, SAXException {
    sources.push(ownTags.iterator());
    parser.setContentHandler(this);
    parser.setErrorHandler(this);
    parser.setEntityResolver(entities);
    parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
    parser.parse(new InputSource(new StringReader(text)));
    return places;
  }

  @Override
  public void startEntity(String name) {
    boolean external = entities.lastText != null && !open.isEmpty();
    sources.push(external ? new TagScanner(entities.lastText).scan(entities.lastFile).iterator()
        : Collections.emptyIterator());
    entities.lastText = null;
  }

  @Override
  public void endEntity(String name) {
    sources.pop();
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes) {
    entities.lastText = null;
    open.push(sources.peek().hasNext() ? sources.peek().next() : open.peek());
    places.add(open.peek());
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    open.pop();
  }
}
