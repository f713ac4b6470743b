import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.parsing.BeanComponentDefinition;
import org.springframework.beans.factory.parsing.CompositeComponentDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.xml.AbstractSimpleBeanDefinitionParser;
import org.springframework.beans.factory.xml.AbstractSingleBeanDefinitionParser;
import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.springframework.beans.factory.xml.NamespaceHandlerSupport;
import org.springframework.beans.factory.xml.ParserContext;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Uses each part of Spring's handler classes that the handler API has. kit.js is its port. */
public class KitHandler extends NamespaceHandlerSupport {
  @Override
  public void init() {
    registerBeanDefinitionParser("plain", new Part());
    registerBeanDefinitionParser("generated", new Part() {
      @Override
      protected boolean shouldGenerateId() {
        return true;
      }
    });
    registerBeanDefinitionParser("fallback", new Part() {
      @Override
      protected boolean shouldGenerateIdAsFallback() {
        return true;
      }
    });
    registerBeanDefinitionParser("keyed", new Part() {
      @Override
      protected String resolveId(Element element, AbstractBeanDefinition definition, ParserContext context) {
        return "kit." + element.getAttribute("name");
      }

      @Override
      protected boolean shouldParseNameAsAliases() {
        return false;
      }
    });
    registerBeanDefinitionParser("once", new Part() {
      @Override
      protected void registerBeanDefinition(BeanDefinitionHolder holder, BeanDefinitionRegistry registry) {
        if (!registry.containsBeanDefinition(holder.getBeanName())) {
          super.registerBeanDefinition(holder, registry);
        }
      }
    });
    registerBeanDefinitionParser("announced", new Announced(true));
    registerBeanDefinitionParser("quiet", new Announced(false));
    registerBeanDefinitionParser("simple", new AbstractSimpleBeanDefinitionParser() {
      @Override
      protected String getBeanClassName(Element element) {
        return "kit.Simple";
      }
    });
    registerBeanDefinitionParser("sized", new Part() {
      @Override
      protected void doParse(Element element, ParserContext context, BeanDefinitionBuilder builder) {
        if (element.getAttribute("size").startsWith("-")) {
          context.getReaderContext().error("the size is negative", element);
        }
        builder.addConstructorArgValue(Integer.valueOf(element.getAttribute("size")));
      }
    });
    registerBeanDefinitionParser("standard", new Part() {
      @Override
      protected void doParse(Element element, ParserContext context, BeanDefinitionBuilder builder) {
        BeanDefinitionParserDelegate delegate = context.getDelegate();
        AbstractBeanDefinition definition = builder.getRawBeanDefinition();
        delegate.parseBeanDefinitionAttributes(element, element.getAttribute("id"),
            context.getContainingBeanDefinition(), definition);
        delegate.parseConstructorArgElements(element, definition);
        delegate.parsePropertyElements(element, definition);
        delegate.parseQualifierElements(element, definition);
      }
    });
    registerBeanDefinitionParser("group", KitHandler::group);
    registerBeanDefinitionDecorator("wrap", KitHandler::wrap);
    registerBeanDefinitionDecorator("note", (node, holder, context) -> null);
    registerBeanDefinitionDecoratorForAttribute("tier", (node, holder, context) -> {
      holder.getBeanDefinition().getPropertyValues().add("tier", node.getNodeValue());
      return holder;
    });
  }

  private static BeanDefinition group(Element element, ParserContext context) {
    context.pushContainingComponent(new CompositeComponentDefinition("group", context.extractSource(element)));
    for (Element child : DomUtils.getChildElements(element)) {
      BeanDefinitionHolder holder = context.getDelegate().parseBeanDefinitionElement(child);
      context.registerBeanComponent(
          new BeanComponentDefinition(context.getDelegate().decorateBeanDefinitionIfRequired(child, holder)));
    }
    context.popAndRegisterContainingComponent();
    return null;
  }

  private static BeanDefinitionHolder wrap(Node node, BeanDefinitionHolder holder, ParserContext context) {
    String target = holder.getBeanName() + ".target";
    context.getRegistry().registerBeanDefinition(target, holder.getBeanDefinition());
    BeanDefinition wrapper = BeanDefinitionBuilder.genericBeanDefinition("kit.Wrapper")
        .addPropertyReference("target", target).getBeanDefinition();
    return new BeanDefinitionHolder(wrapper, holder.getBeanName(), holder.getAliases());
  }

  private static class Part extends AbstractSingleBeanDefinitionParser {
    @Override
    protected String getBeanClassName(Element element) {
      return "kit.Part";
    }
  }

  private static final class Announced extends Part {
    private final boolean events;

    Announced(boolean events) {
      this.events = events;
    }

    @Override
    protected boolean shouldFireEvents() {
      return events;
    }

    @Override
    protected void postProcessComponentDefinition(BeanComponentDefinition component) {
      component.getBeanDefinition().getPropertyValues().add("announcedAs", component.getName());
    }
  }
}
