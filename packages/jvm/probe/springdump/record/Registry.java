package springdump.record;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import springdump.reflect.Classes;

/** Spring's own registry, with each change noted in the record of origins. */
@SuppressWarnings("serial")
public class Registry extends DefaultListableBeanFactory {
  /** The attribute that marks the stand-in definition of a ready-made object. */
  static final String INSTANCE = "spring-dump:instance";

  public final Origins origins;
  public int removals;

  public Registry(Origins origins) {
    this.origins = origins;
  }

  @Override
  public void registerBeanDefinition(String name, BeanDefinition definition) {
    super.registerBeanDefinition(name, definition);
    origins.registered(name, definition);
  }

  @Override
  public void removeBeanDefinition(String name) {
    super.removeBeanDefinition(name);
    origins.entries.remove(name);
    removals++;
  }

  @Override
  public void registerAlias(String name, String alias) {
    super.registerAlias(name, alias);
    origins.aliased(name, alias);
  }

  @Override
  public void removeAlias(String alias) {
    super.removeAlias(alias);
    origins.aliases.remove(alias);
  }

  @Override
  public void registerSingleton(String name, Object instance) {
    super.registerSingleton(name, instance);
    if ((origins.component != null || origins.addedBy != null) && !name.endsWith("PostProcessor.importRegistry")) {
      GenericBeanDefinition standIn = new GenericBeanDefinition();
      standIn.setBeanClassName(Classes.nameOf(instance.getClass()));
      standIn.setAttribute(INSTANCE, "true");
      standIn.getConstructorArgumentValues().addGenericArgumentValue(instance);
      origins.instances.put(name, origins.newEntry(standIn, null));
    }
  }
}
