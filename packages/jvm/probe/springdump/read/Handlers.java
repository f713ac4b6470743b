package springdump.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.parsing.ComponentDefinition;
import org.springframework.beans.factory.parsing.CompositeComponentDefinition;
import org.springframework.beans.factory.parsing.EmptyReaderEventListener;
import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.springframework.beans.factory.xml.DefaultNamespaceHandlerResolver;
import org.springframework.beans.factory.xml.NamespaceHandler;
import org.springframework.beans.factory.xml.NamespaceHandlerResolver;
import org.springframework.beans.factory.xml.ParserContext;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import springdump.launch.Failure;
import springdump.launch.Step;
import springdump.record.Origins;
import springdump.record.Run;
import springdump.record.Source;

/** Resolves namespace handlers as Spring does, and notes in the origins when each is running. */
final class Handlers extends EmptyReaderEventListener implements NamespaceHandlerResolver {
  private static final Pattern FRAMEWORK = Pattern.compile("org\\.springframework\\.(beans\\.factory\\.xml|(aop|cache"
      + "|context|ejb|jdbc|jms|oxm|scheduling|scripting|transaction|web\\.servlet|web\\.socket)\\.config)\\.\\w+");

  private final Run run;
  private final Origins origins;
  private final NamespaceHandlerResolver resolver;
  private final Map<String, NamespaceHandler> resolved = new HashMap<>();
  private Properties mappings;
  /** The elements that the running handler has named as the sources of component events. */
  private List<Element> named;

  Handlers(Run run) {
    this.run = run;
    this.origins = run.origins;
    this.resolver = new DefaultNamespaceHandlerResolver(run.loader);
  }

  static Failure missing(Node node) {
    String written = node instanceof Element ? "<" + node.getNodeName() + ">" : node.getNodeName();
    return new Failure("no-handler", "nothing on the classpath handles " + written).namespace(node.getNamespaceURI());
  }

  boolean lacks(String namespace) {
    return namespace != null && !namespace.equals(BeanDefinitionParserDelegate.BEANS_NAMESPACE_URI)
        && classFor(namespace) == null;
  }

  private String classFor(String namespace) {
    if (mappings == null) {
      try {
        mappings = PropertiesLoaderUtils.loadAllProperties("META-INF/spring.handlers", run.loader);
      } catch (IOException error) {
        throw new UncheckedIOException(error);
      }
    }
    return mappings.getProperty(namespace);
  }

  @Override
  public NamespaceHandler resolve(String namespace) {
    NamespaceHandler handler = resolved.get(namespace);
    if (handler == null && classFor(namespace) != null) {
      handler = new Watched(namespace, classFor(namespace));
      resolved.put(namespace, handler);
    }
    return handler;
  }

  @Override
  public void componentRegistered(ComponentDefinition component) {
    if (named != null && component.getSource() instanceof Source) {
      named.add(((Source) component.getSource()).element);
    }
    if (component instanceof CompositeComponentDefinition) {
      for (ComponentDefinition nested : ((CompositeComponentDefinition) component).getNestedComponents()) {
        componentRegistered(nested);
      }
    }
  }

  /** Whether a tag of Spring's own makes it call one of the project's classes. */
  private static boolean namesCode(Element element) {
    if (!"component-scan".equals(element.getLocalName())) {
      return false;
    }
    NodeList filters = element.getElementsByTagName("*");
    for (int index = 0; index < filters.getLength(); index++) {
      if (((Element) filters.item(index)).getAttribute("type").equals("custom")) {
        return true;
      }
    }
    return element.hasAttribute("name-generator") || element.hasAttribute("scope-resolver");
  }

  /** The real handler is only made on first use, so that a failure to load it has a tag to point at. */
  private final class Watched implements NamespaceHandler {
    private final String namespace;
    private final String className;
    private final boolean customCode;
    /** `p:` and `c:` are only other spellings of plain elements. */
    private final boolean shorthand;

    Watched(String namespace, String className) {
      this.namespace = namespace;
      this.className = className;
      this.customCode = !FRAMEWORK.matcher(className).matches();
      this.shorthand = className.startsWith("org.springframework.beans.factory.xml.Simple");
    }

    @Override
    public void init() {
      // The resolver initialises the real handler.
    }

    @Override
    public BeanDefinition parse(Element element, ParserContext context) {
      return watch(element, () -> resolver.resolve(namespace).parse(element, context));
    }

    @Override
    public BeanDefinitionHolder decorate(Node node, BeanDefinitionHolder holder, ParserContext context) {
      if (shorthand) {
        return resolver.resolve(namespace).decorate(node, holder, context);
      }
      run.innerNames.see(holder.getBeanName(), holder.getBeanDefinition());
      return watch(node, () -> resolver.resolve(namespace).decorate(node, holder, context));
    }

    private <T> T watch(Node node, Supplier<T> call) {
      if (customCode || node instanceof Element && namesCode((Element) node)) {
        run.noteCustomCode();
      }
      Origins.Component outerComponent = origins.component;
      Origins.Component outerTag = origins.tag;
      List<Element> outerNamed = named;
      Origins.Component tag = origins.addComponent(node, outerComponent);
      tag.handler = className;
      origins.component = tag;
      origins.tag = tag;
      named = new ArrayList<>();
      int firstEntry = origins.history.size();
      String written = node instanceof Element ? "<" + node.getNodeName() + ">" : node.getNodeName();
      Step step = Step.enter("the handler of " + written, tag.place, "Correct the tag, or " + className + ".");
      try {
        T result = call.get();
        origins.attributeToChildren(tag, named, firstEntry);
        step.leave();
        return result;
      } catch (Throwable thrown) {
        throw step.fail(thrown);
      } finally {
        origins.component = outerComponent;
        origins.tag = outerTag;
        named = outerNamed;
      }
    }
  }
}
