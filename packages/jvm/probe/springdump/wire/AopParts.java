package springdump.wire;

import java.util.regex.Pattern;
import org.aopalliance.aop.Advice;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;

/**
 * Builds Spring's own advisors, pointcuts and attribute sources from their definitions, apart from the context. These
 * only describe methods. An advice becomes a blank one, and any other class is refused.
 */
@SuppressWarnings("serial")
final class AopParts extends DefaultListableBeanFactory {
  private static final Pattern DESCRIBES = Pattern.compile(
      "org\\.springframework\\.(aop\\.(support|aspectj|config)\\..*"
      + "|(transaction|cache)\\.(interceptor|annotation)\\.\\w*(Source|Attribute|Operation|Parser))");

  private final DryFactory factory;

  AopParts(DryFactory factory) {
    this.factory = factory;
    setParentBeanFactory(factory.parent == null ? null : new AopParts(factory.parent));
    setBeanClassLoader(factory.getBeanClassLoader());
    for (String name : factory.getBeanDefinitionNames()) {
      registerBeanDefinition(name, factory.getBeanDefinition(name));
    }
  }

  Object build(RootBeanDefinition definition) {
    return createBean(DryFactory.INNER, definition, null);
  }

  @Override
  public String canonicalName(String name) {
    return factory == null ? name : factory.canonicalName(name);
  }

  @Override
  public Class<?> getType(String name) {
    BeanType type = factory.typeOf(name);
    return type == null ? null : type.narrowest();
  }

  @Override
  protected Object createBean(String name, RootBeanDefinition definition, Object[] arguments) {
    Class<?> type = factory.types.of(DryFactory.INNER, definition).instance;
    boolean describes = type != null && definition.getFactoryMethodName() == null
        && DESCRIBES.matcher(type.getName()).matches();
    if (describes) {
      RootBeanDefinition copy = definition.cloneBeanDefinition();
      copy.setDependsOn(new String[0]);
      copy.setAutowireMode(AUTOWIRE_NO);
      return super.createBean(name, copy, arguments);
    }
    if (type != null && Advice.class.isAssignableFrom(type)) {
      return new Advice() { };
    }
    throw new IllegalStateException(name + " would have to be created");
  }
}
