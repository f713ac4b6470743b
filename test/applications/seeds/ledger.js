import { resources } from '../samples/sources.js';
import { addBeans, addClasses, addFile, breaks, replace, survives } from './seed.js';

const add = (body) => addBeans('ledger.xml', body);
const pool = (attributes) =>
  add(`<bean class="org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor" ${attributes}</bean>`);
const sized = (size) => pool(`><property name="corePoolSize" value="${size}"/>`);
const unscanned = replace('ledger.Entries', '@Repository', '');
const secondConfigurer = [
  addFile(`${resources}/pool.properties`, 'pool=3\n'),
  add('<context:property-placeholder location="classpath:pool.properties"/>'),
  sized('${pool}'),
];
const cycle = (hen, egg) =>
  addClasses({
    'ledger.Hen': `@Component public class Hen { ${hen} }`,
    'ledger.Egg': `@Component public class Egg { ${egg} }`,
  });

export const ledger = {
  'a repository is no longer scanned': breaks('3.2', 'missing-dependency', unscanned),
  'the primary bean is no longer primary': breaks(
    '6.2',
    'ambiguous-dependency',
    replace('ledger.LedgerConfig', '@Bean(name = {"jdbc", "template"}) @Primary', '@Bean(name = "template")'),
  ),
  'two beans are primary': breaks(
    '4.3',
    'ambiguous-dependency',
    replace('ledger.LedgerConfig', '@Bean JdbcTemplate archive', '@Bean @Primary JdbcTemplate archive'),
  ),
  'a qualifier is misspelt': breaks(
    '5.3',
    'missing-dependency',
    replace('ledger.Entries', '@Autowired', '@Autowired @Qualifier("archiv")'),
  ),
  'a @Bean method needs what is no bean': breaks(
    '7.0',
    'missing-dependency',
    replace('ledger.LedgerConfig', 'jdbc(DataSource source)', 'jdbc(DataSource source, java.time.Clock clock)'),
  ),
  'a property is misspelt': breaks(
    '4.0',
    'missing-setter',
    replace('database.xml', 'name="dataSource"', 'name="datasource"'),
  ),
  'a setter went in an upgrade': breaks(
    '5.3',
    'missing-setter',
    add(`<bean class="org.springframework.jmx.export.MBeanExporter">
      <property name="registrationBehaviorName" value="REGISTRATION_IGNORE_EXISTING"/></bean>`),
  ),
  'a factory method is misspelt': breaks('4.1', 'no-constructor', replace('ledger.xml', 'getInstance', 'getInstanse')),
  'a factory method gets an argument too many': breaks(
    '7.1',
    'no-constructor',
    replace('ledger.xml', '<constructor-arg', '<constructor-arg value="x"/><constructor-arg'),
  ),
  'an init method does not exist': breaks('4.2', 'missing-method', pool('init-method="start0">')),
  'the destroy method of a @Bean does not exist': breaks(
    '6.2',
    'missing-method',
    replace('ledger.LedgerConfig', '@Bean(name', '@Bean(destroyMethod = "close", name'),
  ),
  'a number is a word': breaks('7.1', 'bad-value', sized('${currency}')),
  'value stands for ref': breaks('6.2', 'bad-value', replace('database.xml', 'ref="dataSource"', 'value="dataSource"')),
  'a reference names a bean of another type': breaks(
    '5.3',
    'bad-value',
    replace('database.xml', 'ref="dataSource"', 'ref="entries"'),
  ),
  'a strict configurer runs first': breaks('4.3', 'strict-configurer', ...secondConfigurer),
  'a key is in no file': breaks('6.2', 'unresolved-placeholder', replace('ledger.properties', 'currency', 'money')),
  'constructors need each other': breaks('7.0', 'constructor-cycle', cycle('Hen(Egg egg) {}', 'Egg(Hen hen) {}')),
  'a cycle starts at its constructor': breaks(
    '5.3',
    'constructor-cycle',
    cycle('@Autowired Egg egg;', 'Egg(Hen hen) {}'),
  ),
  'an asynchronous bean is in a cycle': breaks(
    '5.3',
    'circular-reference',
    cycle(
      '@Autowired Egg egg;',
      '@Autowired Hen hen; @org.springframework.scheduling.annotation.Async public void go() {}',
    ),
  ),
  'an interface makes a proxy that is not of the class': breaks(
    '6.2',
    'proxy-type',
    replace('ledger.Bookkeeper', 'class Bookkeeper {', 'class Bookkeeper implements Runnable { public void run() {}'),
    addClasses({ 'ledger.Clerk': '@Component public class Clerk { @Autowired Bookkeeper keeper; }' }),
  ),
  "a lazy bean's class is gone": breaks('7.0', 'missing-class', add('<bean class="ledger.Gone" lazy-init="true"/>')),
  'an expression names no bean': breaks('6.2', 'missing-bean', sized('#{setings.size}')),

  'only a lazy bean lacks its dependency': survives(
    '6.2',
    unscanned,
    replace('ledger.Bookkeeper', '@Service', '@Service @Lazy'),
  ),
  'the missing dependency is optional': survives(
    '4.3',
    unscanned,
    replace('ledger.Bookkeeper', '@Autowired', '@Autowired(required = false)'),
  ),
  "the field's name decides in place of @Primary": survives('3.2', replace('ledger.LedgerConfig', '@Primary', '')),
  'a prototype that nothing asks for has no such setter': survives(
    '7.1',
    pool('scope="prototype"><property name="sise" value="1"/>'),
  ),
  'the first configurer is lenient': survives(
    '4.3',
    replace('ledger.xml', 'ledger.properties"', 'ledger.properties" ignore-unresolvable="true"'),
    ...secondConfigurer,
  ),
  'a cycle starts at its field': survives('5.3', cycle('Hen(Egg egg) {}', '@Autowired Hen hen;')),
  '@Lazy breaks a cycle of constructors': survives('7.0', cycle('Hen(Egg egg) {}', 'Egg(@Lazy Hen hen) {}')),
  'a raw FactoryBean makes the dependency': survives(
    '6.2',
    unscanned,
    addClasses({
      'ledger.Annex': `@Component public class Annex implements FactoryBean {
        public Object getObject() { return new Entries(); }
        public Class getObjectType() { return Entries.class; }
      }`,
    }),
  ),
  'a bean registers the dependency as it is created': survives(
    '6.2',
    unscanned,
    addClasses({
      'ledger.Annex': `@Component public class Annex {
        Annex(org.springframework.context.ConfigurableApplicationContext context) {
          context.getBeanFactory().registerSingleton("entries", new Entries());
        }
      }`,
    }),
  ),
};
