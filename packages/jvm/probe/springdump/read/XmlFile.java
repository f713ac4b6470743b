package springdump.read;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.ParserConfigurationException;
import org.springframework.core.io.Resource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import springdump.launch.Failure;
import springdump.launch.Parsers;
import springdump.launch.Place;
import springdump.record.Run;

/** Parses and validates one file, and notes in the origins where its elements are. */
final class XmlFile implements ErrorHandler {
  private final Run run;
  private final Handlers handlers;
  private final Resource resource;
  private final Place file;
  private final boolean validate;
  private final List<Element> elements = new ArrayList<>();
  private Entities entities;
  private SAXParseException firstError;
  /** The schema that was last found missing before that error. */
  private String missingSchema;

  XmlFile(Run run, Handlers handlers, Resource resource, Place file) {
    this.run = run;
    this.handlers = handlers;
    this.resource = resource;
    this.file = file;
    this.validate = run.context.is("validate");
  }

  Document parse(EntityResolver mapped) throws IOException, SAXException, ParserConfigurationException {
    String text = Decoding.decode(run.resources.read(resource), file, run);
    run.texts.add(text);
    String doctype = new TagScanner(text).doctype();
    // XmlValidationModeDetector takes any DOCTYPE for a DTD, even one that only declares entities.
    boolean schema = doctype == null || !validate && !doctype.matches("(?s).*\\s(PUBLIC|SYSTEM)\\s.*");
    entities = new Entities(run, mapped, resource, file, text, doctype != null);
    DocumentBuilder parser = Parsers.dom(run.job, schema, schema || !validate);
    parser.setEntityResolver(entities);
    parser.setErrorHandler(this);
    Document document = parser.parse(new InputSource(new StringReader(text)));
    collect(document.getDocumentElement());
    List<Place> places = new TagScanner(text).scan(file);
    if (places.size() != elements.size()) {
      places = new EntityPlaces(entities).scan(Parsers.sax(run.job), text, places);
    }
    for (int index = 0; index < places.size(); index++) {
      Place place = places.get(index);
      place.text = place.file.equals(file.file) ? text : null;
      run.origins.places.put(elements.get(index), place);
    }
    if (validate && firstError != null) {
      throw invalid(places, doctype);
    }
    return document;
  }

  private void collect(Element element) {
    elements.add(element);
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() == Node.ELEMENT_NODE) {
        collect((Element) child);
      }
    }
  }

  private Failure invalid(List<Place> places, String doctype) {
    boolean inGrammar = entities.fileOf(firstError.getSystemId()) == null;
    Element element = inGrammar ? null : elementAt(places, placeOf(firstError));
    Place place = element == null ? placeOf(firstError) : run.origins.places.get(element);
    String message = firstError.getMessage();
    boolean undeclared = message.startsWith("cvc-elt.1") || message.startsWith("cvc-complex-type.2.4.c");
    if (element != null && undeclared && handlers.lacks(element.getNamespaceURI())) {
      return Handlers.missing(element).at(place);
    }
    String namespace = element == null || element.getNamespaceURI() == null ? "" : element.getNamespaceURI();
    List<String> chain = entities.chainTo(missingSchema);
    boolean named = chain.size() == 1 && isHinted(element, namespace, missingSchema);
    if (named && undeclared || chain.size() > 1 && (undeclared || message.startsWith("src-resolve"))) {
      return new Failure("no-schema", missingSchema).schemas(chain).namespace(named ? namespace : null)
          .at(entities.mentionOf(chain.get(0)));
    }
    if (undeclared && element != null && doctype == null && !isHinted(element, namespace, "")) {
      return new Failure("invalid-xml", element.getNodeName()).namespace(namespace).at(place);
    }
    String remedy = "Correct the file, or turn validation off if the application does.";
    if (doctype != null && message.contains("must be declared") && element == elements.get(0)) {
      remedy = "Spring validates a file that has a DOCTYPE against its DTD alone. "
          + "Name Spring's DTD there, or remove it.";
    } else if (undeclared) {
      remedy = "Check the tag's spelling, and that xsi:schemaLocation names a schema for its namespace.";
    }
    return ParserFailures.within(element, new Failure("invalid-xml", ParserFailures.reword(message))).at(place)
        .note(inGrammar ? "in " + firstError.getSystemId() : null).remedy(remedy);
  }

  /** Whether an xsi:schemaLocation at or around the element gives the namespace a location that starts in this way. */
  private static boolean isHinted(Node element, String namespace, String location) {
    for (Node node = element; node instanceof Element; node = node.getParentNode()) {
      String hints = ((Element) node).getAttributeNS(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation");
      if ((" " + hints.trim().replaceAll("\\s+", " ")).contains(" " + namespace + " " + location)) {
        return true;
      }
    }
    return false;
  }

  /** Xerces reports an error just after the start or end tag that has it. */
  private Element elementAt(List<Place> places, Place error) {
    long limit = offset(error.line, error.column);
    long best = 0;
    Element found = null;
    for (int index = 0; index < places.size(); index++) {
      Place place = places.get(index);
      long end = place.endColumn == 0 ? limit : offset(place.endLine, place.endColumn);
      long nearest = end < limit ? end : offset(place.line, place.column);
      if (nearest < limit && nearest > best && place.file.equals(error.file)) {
        best = nearest;
        found = elements.get(index);
      }
    }
    return found;
  }

  private static long offset(int line, int column) {
    return (long) line << 32 | Math.max(column, 0);
  }

  private Place placeOf(SAXParseException error) {
    String source = entities.fileOf(error.getSystemId());
    return source == null ? entities.mentionOf(error.getSystemId())
        : new Place(source, error.getLineNumber(), error.getColumnNumber(), file.importedFrom);
  }

  @Override
  public void warning(SAXParseException warning) {
    // The only one that matters is a schema that is not found, and Entities keeps those.
  }

  @Override
  public void error(SAXParseException error) {
    if (firstError == null) {
      firstError = error;
      missingSchema = entities.lastMissingSchema;
    }
  }

  @Override
  public void fatalError(SAXParseException error) {
    String message = error.getMessage();
    if (!message.startsWith("JAXP0001")) {
      throw new Failure("malformed-xml", ParserFailures.reword(message)).at(placeOf(error))
          .remedy("Correct the XML at this place.");
    }
    if (message.startsWith("JAXP00010006")) {
      throw new Failure("limit", "elements are nested more than " + run.job.get("nesting") + " deep").at(placeOf(error))
          .remedy("Make some of the inner beans top-level beans.");
    }
    if (message.startsWith("JAXP00010001")) {
      message = "the file expands more than " + run.job.get("entityExpansions") + " entity references";
    } else if (message.startsWith("JAXP00010004")) {
      message = "entities add more than " + run.job.get("entitySize") + " characters to the file";
    }
    throw new Failure("limit", ParserFailures.reword(message)).at(file).remedy("Use <import> or placeholders instead.");
  }
}
