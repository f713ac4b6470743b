import test from 'ava';
import { beanOf, dumpOf, errorOf, modelOf, namesOf, propertyOf, workspace } from './support.js';

const processor = (name, body, more = '') => `public class ${name} implements BeanFactoryPostProcessor ${more} {
  public int getOrder() { return 1; }
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) { ${body} }
}`;
const append = (letter) => `MutablePropertyValues values = factory.getBeanDefinition("log").getPropertyValues();
  values.add("value", (values.contains("value") ? values.get("value") : "") + "${letter}");`;

const java = [
  `public class Bomb implements FactoryBean<Random> {
    public Bomb() { System.exit(9); }
    public Random getObject() { return null; }
    public Class<?> getObjectType() { return null; }
    public boolean isSingleton() { return true; }
  }`,
  `public class Generator implements BeanDefinitionRegistryPostProcessor {
    String[] names;
    public void setNames(String[] names) { this.names = names; }
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
      for (String name : names) registry.registerBeanDefinition(name, new ChildBeanDefinition("template"));
    }
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}
  }`,
  processor('Plain', append('c')),
  processor('Second', append('b'), ', Ordered'),
  processor('First', append('a'), ', PriorityOrdered'),
  processor(
    'Searcher',
    `factory.getType("bomb"); factory.getBeanDefinition("bomb").getPropertyValues()
    .add("value", String.join(" ", factory.getBeanNamesForType(Random.class)));`,
  ),
  processor(
    'Greedy',
    'try { ((Random) factory.getBean("bomb")).nextInt(); } catch (RuntimeException ignored) { return; }',
  ),
  processor('Remover', '((BeanDefinitionRegistry) factory).removeBeanDefinition("bomb");'),
  processor('Broken', 'throw new IllegalStateException("no licence");'),
  processor('Hanging', 'while (true) { java.util.concurrent.locks.LockSupport.park(); }'),
  `@Configuration @Import({More.class, Registrar.class}) public class Config {
    public Config() { System.exit(9); }
    @Bean(name = {"made", "other"}) @Lazy public Bomb made() { return new Bomb(); }
    @Bean @Profile("prod") public String onlyInProd() { return ""; }
    @Bean public static Searcher searcher() { return new Searcher(); }
  }`,
  '@Configuration public class More { @Bean public Thread more() { return null; } }',
  `public class Registrar implements ImportBeanDefinitionRegistrar {
    public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
      registry.registerBeanDefinition("registered", new RootBeanDefinition(Thread.class));
    }
  }`,
  '@Configuration @ImportResource("classpath:legacy.xml") public class Start { @Bean public Thread fresh() { return null; } }',
  '@Configuration @ImportResource("classpath:gone.xml") public class Lost {}',
];

const shop = await workspace(
  {
    'classes/app.properties':
      'url=db://${host}/x?p=${db.password}\nhost=h1\ndb.password=hunter2\napiKey=k1\nmade=one,two\nPATH=mine',
    'classes/over.properties': 'target.size=9\ntarget.password=hunter2',
    'classes/legacy.xml': `<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN 2.0//EN" "https://www.springframework.org/dtd/spring-beans-2.0.dtd">
<beans>
<bean id="old" class="shop.Bomb"/></beans>`,
  },
  java,
);

const bomb = '<bean id="bomb" class="shop.Bomb"/>';
const generator = (names) => `<bean id="template" abstract="true" class="shop.Bomb"/>
<bean id="generator" class="shop.Generator" p:names="${names}"/>`;
const placeholders = '<context:property-placeholder location="classpath:app.properties"/>';
const oldPlaceholders = `<bean class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer"
  p:location="classpath:app.properties"/>`;
const target = `<bean id="target" class="shop.Bomb" p:url="\${url}" p:key="\${apiKey:none}" p:port="\${port:80}"
  p:env="\${env}" p:home="\${user.home:unset}"/>`;
const processed = (xml, more) => ({ xml, stage: 'processed', ...more });
const resolved = (xml) => processed(xml, { placeholders: 'resolve', properties: { env: 'test' } });

/** Few contexts, each with many cases, since each is expanded twice with freshly loaded classes. */
const everywhere = {
  all: processed(`${placeholders}${generator('a,b')}${bomb}${target}
    <bean id="log" class="shop.Bomb"/><bean class="shop.Plain"/><bean class="shop.Second"/><bean class="shop.First"/>
    <context:property-override location="classpath:over.properties"/>
    <context:annotation-config/><bean id="config" class="shop.Config"/>`),
  resolved: resolved(placeholders + target),
  classes: { classes: ['shop.Start'], xml: generator('a') },
};

const got = await shop.expand({
  parsed: generator('a,b') + bomb,
  old: resolved(oldPlaceholders + target),
  removed: processed(`${bomb}<bean class="shop.Remover"/>`),
  skipped: processed(`${generator('a')}<bean class="shop.Broken"/><bean class="shop.Hanging"/>`, {
    skipProcessors: ['generator', 'shop.Broken', 'Hang*'],
  }),
  serverFile: processed(`<context:property-placeholder location="file:/no/such/app.properties"/>${target}`),
  unresolved: processed(`${placeholders}\n${target}`, { placeholders: 'resolve' }),
  greedy: processed(`${bomb}<bean class="shop.Greedy"/>`),
  broken: processed('\n<bean class="shop.Broken"/>'),
  absent: processed('<bean class="shop.Absent"/>'),
  noClass: { classes: ['shop.Absent'] },
  noResource: { classes: ['shop.Lost'] },
});

const bySet = {};
for (const set of ['spring-4.3', 'spring-6.2', 'spring-7.1']) bySet[set] = await shop.expand(everywhere, { set });

for (const [set, { all, resolved, classes }] of Object.entries(bySet)) {
  test(`${set}: a search by type finds a FactoryBean by the type that it declares`, (t) => {
    t.is(propertyOf(all, 'bomb').text, 'bomb target log made a b');
  });

  test(`${set}: a generated definition is attributed to its processor`, (t) => {
    const { definition, origin } = beanOf(all, 'b');
    t.is(definition.parent, 'template');
    t.like(origin, { addedBy: 'shop.Generator (generator)', location: { file: shop.at('all.xml'), line: 3 } });
  });

  test(`${set}: processors run in Spring's order, and each that changed a bean is noted`, (t) => {
    t.is(propertyOf(all, 'log').text, 'abc');
    t.deepEqual(beanOf(all, 'log').origin.changedBy, ['shop.First', 'shop.Second', 'shop.Plain']);
  });

  test(`${set}: @Bean and @Import add definitions, and neither class nor bean is constructed`, (t) => {
    t.like(beanOf(all, 'made').definition, { factoryBean: 'config', factoryMethod: 'made', lazyInit: true });
    t.like(modelOf(all).aliases, [{ alias: 'other', name: 'made' }]);
    t.is(beanOf(all, 'config').definition.class, 'shop.Config');
    t.false(namesOf(all).includes('onlyInProd'));
    t.deepEqual(
      ['made', 'shop.More', 'more', 'registered'].map((name) => beanOf(all, name).origin.addedBy),
      ['@Bean shop.Config.made()', '@Import in shop.Config', '@Bean shop.More.more()', 'shop.Registrar'],
    );
  });

  test(`${set}: placeholders stay, and an override shows unless it is a secret`, (t) => {
    t.is(propertyOf(all, 'target', 'url').text, '${url}');
    t.is(propertyOf(all, 'target', 'size').text, '9');
    t.is(propertyOf(all, 'target', 'password').text, 'spring-dump:masked');
    t.notRegex(dumpOf(all), /hunter2|invented|CGLIB/);
  });

  test(`${set}: resolved placeholders keep secrets, and take nothing from the machine`, (t) => {
    t.deepEqual(
      ['url', 'key', 'port', 'env', 'home'].map((name) => propertyOf(resolved, 'target', name).text),
      ['db://h1/x?p=${db.password}', '${apiKey:none}', '80', 'test', 'unset'],
    );
  });

  test(`${set}: classes bring their @Bean methods and @ImportResource files, and run no other processor`, (t) => {
    t.like(beanOf(classes, 'old').origin.location, { file: shop.at('classes/legacy.xml'), line: 3 });
    t.is(beanOf(classes, 'fresh').definition.factoryBean, 'start');
    t.false(namesOf(classes).includes('a'));
  });
}

test('the parsed stage has no generated definition, and constructs nothing', (t) => {
  t.deepEqual(namesOf(got.parsed), ['template', 'generator', 'bomb']);
});

test('the old configurer resolves as the new one does', (t) => {
  t.deepEqual(
    ['url', 'env', 'home'].map((name) => propertyOf(got.old, 'target', name).text),
    ['db://h1/x?p=${db.password}', 'test', 'unset'],
  );
});

test('a definition that a processor removes is gone', (t) => {
  t.deepEqual(namesOf(got.removed), ['shop.Remover#0']);
});

test('processors are skipped by name, class and glob', (t) => {
  t.deepEqual(namesOf(got.skipped), ['template', 'generator', 'shop.Broken#0', 'shop.Hanging#0']);
});

test('a missing properties file is only a warning while placeholders are kept', (t) => {
  t.is(propertyOf(got.serverFile, 'target', 'url').text, '${url}');
  t.regex(got.serverFile.warnings[0].message, /no\/such\/app\.properties/);
});

test('a placeholder without a value is an error at its bean', (t) => {
  t.like(errorOf(got.unresolved), { id: 'unresolved-placeholder', location: { line: 3 } });
});

test('a processor that asks for an ordinary bean fails, even if it swallows the refusal', (t) => {
  t.like(errorOf(got.greedy), { id: 'ordinary-bean' });
  t.regex(errorOf(got.greedy).message, /shop\.Greedy needs the bean 'bomb'/);
});

test('a processor that throws is reported at its line', (t) => {
  t.like(errorOf(got.broken), { id: 'handler-failed', location: { line: 3 } });
  t.regex(errorOf(got.broken).message, /shop\.Broken.*no licence/);
});

test('a class that is missing is named, since it may be a processor', (t) => {
  t.like(got.absent.warnings, [{ id: 'missing-class', message: 'shop.Absent is not on the classpath' }]);
  t.is(errorOf(got.noClass).id, 'missing-class');
  t.regex(errorOf(got.noResource).message, /gone\.xml does not exist/);
});

test('a processor that hangs meets the time limit', async (t) => {
  const { hangs } = await shop.expand({ hangs: processed('<bean class="shop.Hanging"/>') }, { timeoutSeconds: 8 });
  t.like(errorOf(hangs), { id: 'limit', message: 'the post-processor shop.Hanging did not finish within 8 s' });
});
