package springdump.launch;

import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** The JDK's own XML parsers, whatever the classpath offers, with limits that are the same on every JDK. */
public final class Parsers {
  private static final String XERCES = "com.sun.org.apache.xerces.internal.jaxp.";
  private static final String LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

  private Parsers() {
  }

  /** Set up as by Spring's DefaultDocumentLoader. */
  public static DocumentBuilder dom(Settings job, boolean schema, boolean namespaces)
      throws ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance(XERCES + "DocumentBuilderFactoryImpl", null);
    factory.setValidating(true);
    factory.setNamespaceAware(namespaces);
    factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
    if (schema) {
      factory.setAttribute("http://java.sun.com/xml/jaxp/properties/schemaLanguage",
          XMLConstants.W3C_XML_SCHEMA_NS_URI);
    }
    for (Map.Entry<String, String> limit : limits(job).entrySet()) {
      factory.setAttribute(limit.getKey(), limit.getValue());
    }
    return factory.newDocumentBuilder();
  }

  public static XMLReader sax(Settings job) throws ParserConfigurationException, SAXException {
    SAXParser parser = SAXParserFactory.newInstance(XERCES + "SAXParserFactoryImpl", null).newSAXParser();
    for (Map.Entry<String, String> limit : limits(job).entrySet()) {
      parser.setProperty(limit.getKey(), limit.getValue());
    }
    return parser.getXMLReader();
  }

  private static Map<String, String> limits(Settings job) {
    Map<String, String> limits = new LinkedHashMap<>();
    // Entities is the guard: it hands the parser a stream or throws. The JDK would refuse even those streams.
    limits.put(XMLConstants.ACCESS_EXTERNAL_DTD, "all");
    limits.put(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "all");
    limits.put(LIMIT + "entityExpansionLimit", job.get("entityExpansions"));
    limits.put(LIMIT + "totalEntitySizeLimit", job.get("entitySize"));
    limits.put(LIMIT + "maxElementDepth", job.get("nesting"));
    limits.put(LIMIT + "maxGeneralEntitySizeLimit", "0");
    limits.put(LIMIT + "maxParameterEntitySizeLimit", job.get("entitySize"));
    limits.put(LIMIT + "entityReplacementLimit", "3000000");
    limits.put(LIMIT + "elementAttributeLimit", "10000");
    return limits;
  }
}
