import java.io.IOException;
import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.xml.BeanDefinitionDocumentReader;
import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.springframework.beans.factory.xml.DefaultBeanDefinitionDocumentReader;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.beans.factory.xml.XmlReaderContext;
import org.springframework.core.io.Resource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;

/** Spring's reader, noting where it fails: the parser's position, or else the top-level element. */
final class PlaceFinder extends XmlBeanDefinitionReader {
  /** As JSON. `element` counts the file's elements from 0. */
  String place = "null";

  PlaceFinder(BeanDefinitionRegistry registry) {
    super(registry);
  }

  @Override
  protected int doLoadBeanDefinitions(InputSource source, Resource resource) {
    try {
      return super.doLoadBeanDefinitions(source, resource);
    } catch (RuntimeException e) {
      SAXParseException parser = e.getCause() instanceof SAXParseException ? (SAXParseException) e.getCause() : null;
      note(resource,
          parser == null ? "" : ",\"line\":" + parser.getLineNumber() + ",\"column\":" + parser.getColumnNumber());
      throw e;
    }
  }

  @Override
  protected BeanDefinitionDocumentReader createBeanDefinitionDocumentReader() {
    return new DefaultBeanDefinitionDocumentReader() {
      @Override
      protected void importBeanDefinitionResource(Element element) {
        run(element, () -> super.importBeanDefinitionResource(element));
      }

      @Override
      protected void processAliasRegistration(Element element) {
        run(element, () -> super.processAliasRegistration(element));
      }

      @Override
      protected void processBeanDefinition(Element element, BeanDefinitionParserDelegate delegate) {
        run(element, () -> super.processBeanDefinition(element, delegate));
      }

      @Override
      protected BeanDefinitionParserDelegate createDelegate(
          XmlReaderContext context, Element root, BeanDefinitionParserDelegate parent) {
        BeanDefinitionParserDelegate delegate = new BeanDefinitionParserDelegate(context) {
          @Override
          public BeanDefinition parseCustomElement(Element element) {
            return at(context.getResource(), element, () -> super.parseCustomElement(element));
          }
        };
        delegate.initDefaults(root, parent);
        return delegate;
      }

      private void run(Element element, Runnable work) {
        at(getReaderContext().getResource(), element, () -> {
          work.run();
          return null;
        });
      }
    };
  }

  private <T> T at(Resource resource, Element element, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException | LinkageError e) {
      NodeList all = element.getOwnerDocument().getElementsByTagName("*");
      for (int index = 0; index < all.getLength(); index++) {
        if (all.item(index) == element) {
          note(resource, ",\"element\":" + index);
        }
      }
      throw e;
    }
  }

  /** The first note is the innermost. */
  private void note(Resource resource, String more) {
    try {
      if (place.equals("null")) {
        place = "{\"file\":" + Json.quote(resource.getFile().getCanonicalPath()) + more + "}";
      }
    } catch (IOException inJar) {
      place = "{}";
    }
  }
}
