package springdump.probe;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.GenericBeanDefinition;

/** Spring's own registry, with each change noted in the ledger. */
@SuppressWarnings("serial")
class Registry extends DefaultListableBeanFactory {
  /** The attribute that marks the stand-in definition of a ready-made object. */
  static final String INSTANCE = "spring-dump:instance";

  final Ledger ledger;
  int removals;

  Registry(Ledger ledger) {
    this.ledger = ledger;
  }

  @Override
  public void registerBeanDefinition(String name, BeanDefinition definition) {
    super.registerBeanDefinition(name, definition);
    ledger.registered(name, definition);
  }

  @Override
  public void removeBeanDefinition(String name) {
    super.removeBeanDefinition(name);
    ledger.entries.remove(name);
    removals++;
  }

  @Override
  public void registerAlias(String name, String alias) {
    super.registerAlias(name, alias);
    ledger.aliased(name, alias);
  }

  @Override
  public void removeAlias(String alias) {
    super.removeAlias(alias);
    ledger.aliases.remove(alias);
  }

  @Override
  public void registerSingleton(String name, Object instance) {
    super.registerSingleton(name, instance);
    if ((ledger.component != null || ledger.addedBy != null) && !name.endsWith("PostProcessor.importRegistry")) {
      GenericBeanDefinition standIn = new GenericBeanDefinition();
      standIn.setBeanClassName(LiveObjects.className(instance.getClass()));
      standIn.setAttribute(INSTANCE, "true");
      standIn.getConstructorArgumentValues().addGenericArgumentValue(instance);
      ledger.instances.put(name, ledger.newEntry(standIn, null));
    }
  }
}
