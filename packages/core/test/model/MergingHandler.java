import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.beans.factory.xml.NamespaceHandlerSupport;
import org.springframework.beans.factory.xml.ParserContext;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.w3c.dom.Element;

/** Reads each file as the child context of the one before, and registers the last one's definitions, merged. */
public final class MergingHandler extends NamespaceHandlerSupport {
  @Override
  public void init() {
    registerBeanDefinitionParser("merged", MergingHandler::registerMerged);
  }

  private static BeanDefinition registerMerged(Element element, ParserContext context) {
    DefaultListableBeanFactory factory = null;
    for (String file : element.getAttribute("files").split(" ")) {
      factory = new DefaultListableBeanFactory(factory);
      new XmlBeanDefinitionReader(factory).loadBeanDefinitions("classpath:" + file);
    }
    for (String name : factory.getBeanDefinitionNames()) {
      context.getRegistry().registerBeanDefinition(name, merged(factory, name));
    }
    return null;
  }

  private static BeanDefinition merged(DefaultListableBeanFactory factory, String name) {
    try {
      return factory.getMergedBeanDefinition(name);
    } catch (RuntimeException | StackOverflowError refusal) {
      GenericBeanDefinition refused = new GenericBeanDefinition();
      refused.setBeanClassName("Refused");
      return refused;
    }
  }
}
