package example.shop.xml;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.xml.BeanDefinitionParser;
import org.springframework.beans.factory.xml.ParserContext;
import org.springframework.util.StringUtils;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.Element;

/** Registers a remote proxy for each service. */
class ClientsParser implements BeanDefinitionParser {
  @Override
  public BeanDefinition parse(Element clients, ParserContext context) {
    for (Element service : DomUtils.getChildElementsByTagName(clients, "service")) {
      String type = service.getAttribute("interface");
      String simpleName = StringUtils.unqualify(type);
      BeanDefinition proxy = BeanDefinitionBuilder.genericBeanDefinition("example.shop.remote.RemoteProxyFactoryBean")
          .addPropertyValue("serviceInterface", type)
          .addPropertyValue("serviceUrl", clients.getAttribute("url-root") + "/" + simpleName)
          .addPropertyValue("timeout", clients.getAttribute("timeout"))
          .getBeanDefinition();
      context.getRegistry().registerBeanDefinition(StringUtils.uncapitalizeAsProperty(simpleName), proxy);
    }
    return null;
  }
}
