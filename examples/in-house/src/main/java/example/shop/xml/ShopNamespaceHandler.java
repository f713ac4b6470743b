package example.shop.xml;

import org.springframework.beans.factory.xml.NamespaceHandlerSupport;

public class ShopNamespaceHandler extends NamespaceHandlerSupport {
  @Override
  public void init() {
    registerBeanDefinitionParser("clients", new ClientsParser());
    registerBeanDefinitionParser("job", new JobParser());
  }
}
