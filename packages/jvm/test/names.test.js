import test from 'ava';
import { handler, namesOf, workspace } from './support.js';

// BeanDefinitionReaderUtils counts from #0 each time, and so gives Spring's own answer.
const { java, files, contexts } = handler({
  many: `add("shop.Thing#150", "");
    for (int made = 0; made < 300; made++) {
      if (made == 200) { registry.removeBeanDefinition("shop.Thing#120"); }
      BeanDefinition bean = BeanDefinitionBuilder.genericBeanDefinition("shop.Thing").getBeanDefinition();
      String expected = BeanDefinitionReaderUtils.generateBeanName(bean, registry);
      String name = context.getReaderContext().registerWithGeneratedName(bean);
      if (!name.equals(expected)) { throw new Exception(name + " is not " + expected); }
    }`,
});
const shop = await workspace(files, [java]);

for (const set of ['spring-4.3', 'spring-7.1']) {
  test.serial(`${set}: many nameless beans get Spring's names, around taken and freed ones`, async (t) => {
    const { many } = await shop.expand(contexts, { set });
    t.deepEqual(namesOf(many).sort(), Array.from({ length: 300 }, (_, n) => `shop.Thing#${n}`).sort());
  });
}
