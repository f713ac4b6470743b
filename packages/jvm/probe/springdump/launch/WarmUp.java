package springdump.launch;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.ParserConfigurationException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Has a second core load the XML validator while the first loads Spring. */
final class WarmUp extends DefaultHandler implements Runnable {
  private static final String DOCUMENT = "<a xmlns:xsi='" + XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI
      + "' xsi:noNamespaceSchemaLocation='urn:a'><a/></a>";
  private static final String SCHEMA = "<schema xmlns='" + XMLConstants.W3C_XML_SCHEMA_NS_URI + "'><element name='a'>"
      + "<annotation><documentation>a</documentation></annotation>"
      + "<complexType><choice minOccurs='0' maxOccurs='unbounded'>"
      + "<any processContents='skip'/></choice><attribute name='b' type='string' default='c'/>"
      + "</complexType></element></schema>";

  private final Settings job;

  private WarmUp(Settings job) {
    this.job = job;
  }

  static void start(Settings job) {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      new Thread(new WarmUp(job), "spring-dump-warm-up").start();
    }
  }

  @Override
  public void run() {
    try {
      DocumentBuilder parser = Parsers.dom(job, true, true);
      parser.setEntityResolver(this);
      parser.setErrorHandler(this);
      parser.parse(new InputSource(new StringReader(DOCUMENT)));
    } catch (IOException | ParserConfigurationException | SAXException harmless) {
      return;
    }
  }

  @Override
  public InputSource resolveEntity(String publicId, String systemId) {
    return new InputSource(new StringReader(SCHEMA));
  }
}
