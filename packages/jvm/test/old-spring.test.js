import test from 'ava';
import { beanOf, dumpOf, modelOf, namesOf, propertyOf, workspace } from './support.js';

const java = [
  '@org.springframework.stereotype.Service public class Orders { public String name() { return "named"; } }',
  `@Configuration @Import(More.class) @ImportResource("classpath:more.xml") @PropertySource("classpath:app.properties")
  public class Config { @Bean public Thread made() { return null; } }`,
  '@Configuration public class More { @Bean public Thread further() { return null; } }',
  `public class Generator implements BeanDefinitionRegistryPostProcessor {
    Orders orders;
    public void setOrders(Orders orders) { this.orders = orders; }
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
      registry.registerBeanDefinition(orders.name(), new RootBeanDefinition(Object.class));
    }
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) { factory.getBeanNamesForType(Map.class); }
  }`,
  `public class Start {
    public static void main(String[] files) {
      org.springframework.context.support.FileSystemXmlApplicationContext context =
          new org.springframework.context.support.FileSystemXmlApplicationContext("file:" + files[0]);
      System.out.print(String.join(" ", context.getBeanDefinitionNames()));
      context.close();
    }
  }`,
];
const files = {
  'classes/app.properties': 'url=jdbc:none',
  'classes/more.xml': `<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN 2.0//EN" "http://www.springframework.org/dtd/spring-beans-2.0.dtd">
<beans><bean id="old" class="java.lang.Object"/></beans>`,
};
const xml = `<context:component-scan base-package="shop"/><context:property-placeholder location="classpath:app.properties"/>
  <tx:annotation-driven/><util:list id="list"><value>a</value></util:list>
  <tx:advice id="advice"><tx:attributes><tx:method name="get*" read-only="true"/></tx:attributes></tx:advice>
  <bean id="pool" class="org.springframework.jdbc.datasource.DriverManagerDataSource" p:url="\${url}"/>
  <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager" c:_0-ref="pool"/>
  <bean class="shop.Generator" p:orders-ref="orders"/>`;
const shop = await workspace(files, java, 'old-spring-3.2');

for (const set of ['old-spring-3.2', 'old-spring-4.0', 'old-spring-4.1', 'old-spring-4.2']) {
  test.serial(`${set}: both stages expand, and the processed one has the started application's names`, async (t) => {
    const { parsed, processed, classes } = await shop.expand(
      {
        parsed: `${xml}<mvc:annotation-driven/>`,
        processed: { xml, stage: 'processed', placeholders: 'resolve' },
        classes: { classes: ['shop.Config'] },
      },
      { set },
    );
    t.regex(dumpOf(parsed), /RequestMappingHandlerMapping/);
    t.regex(dumpOf(parsed), /name="readOnly">\s*<value type="java.lang.Boolean">true/);
    t.false(namesOf(parsed).includes('made'));
    t.deepEqual(
      namesOf(processed).sort(),
      (await shop.runMain('shop.Start', [shop.at('processed.xml')], set)).split(' ').sort(),
    );
    t.is(propertyOf(processed, 'pool', 'url').text, 'jdbc:none');
    t.is(beanOf(processed, 'made').origin.addedBy, '@Bean shop.Config.made()');
    t.like(beanOf(classes, 'old').origin.location, { line: 2 });
    t.deepEqual(processed.warnings, []);
    t.true(modelOf(classes).beans.some(({ name }) => name === 'further'));
  });
}
