import fs from 'node:fs';
import test from 'ava';
import { beans } from '../../../test/support/project.js';
import { beanOf, dumpOf, errorOf, namesOf, propertyOf, workspace } from './support.js';

const registrar = (name, members, names) => `public class ${name} implements BeanDefinitionRegistryPostProcessor {
  ${members}
  public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {}
  public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
    ListableBeanFactory factory = (ListableBeanFactory) registry;
    try {
      for (String name : ${names}) registry.registerBeanDefinition(name, new RootBeanDefinition(Object.class));
    } catch (Exception error) { throw new IllegalStateException(error); }
  }
}`;
const setter = (type) => `${type} source; public void setSource(${type} source) { this.source = source; }`;

const java = [
  `public class Tenants implements InitializingBean {
    String text; String[] names;
    public void setText(String text) { this.text = text; }
    public void setPool(javax.sql.DataSource pool) {}
    public void afterPropertiesSet() { names = text.split(","); }
    public String[] names() { return names; }
  }`,
  `public class Writing extends Tenants {
    public void afterPropertiesSet() { new Helper().run(); }
    static class Helper { void run() { Runnable work = () -> new java.io.File("started").mkdir(); work.run(); } }
  }`,
  `public class Pool extends org.springframework.jdbc.datasource.DriverManagerDataSource {
    public Pool() { new java.io.File("started").mkdir(); }
  }`,
  registrar('ByTenant', setter('Tenants'), 'source.names()'),
  registrar('Holding', setter('javax.sql.DataSource'), 'new String[] {"held"}'),
  registrar('Querying', setter('javax.sql.DataSource'), 'new String[] {source.getConnection().getCatalog()}'),
  registrar('Counting', '', 'new String[] {"pools" + factory.getBeansOfType(javax.sql.DataSource.class).keySet()}'),
  registrar('Inspecting', '', 'new String[] {factory.getBean("tenants").getClass().getName() + "!"}'),
  `public class Web implements BeanFactoryPostProcessor, org.springframework.context.ApplicationContextAware {
    org.springframework.web.context.WebApplicationContext context;
    public void setApplicationContext(org.springframework.context.ApplicationContext context) {
      this.context = (org.springframework.web.context.WebApplicationContext) context;
    }
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
      javax.servlet.ServletContext servlet = context.getServletContext();
      factory.getBeanDefinition("log").getPropertyValues().add("value", servlet.getInitParameter("site") + " "
          + servlet.getResourcePaths("/WEB-INF") + " " + Arrays.asList(factory.getRegisteredScopeNames()));
    }
  }`,
  `@Configuration @PropertySource("file:/no/such/\${stage}.properties")
  @PropertySource(value = "file:/no/such/optional.properties", ignoreResourceNotFound = true)
  @org.mybatis.spring.annotation.MapperScan("shop")
  public class Config {
    @Autowired Pool pool;
    @Bean public Pool pool() { return new Pool(); }
    @Bean public Tenants tenants(Pool pool) { Tenants made = new Tenants(); made.setText("x,y"); made.setPool(pool); return made; }
    @Bean public ByTenant byTenant(Tenants tenants) { ByTenant made = new ByTenant(); made.setSource(tenants); return made; }
    @Bean public static Holding holding(Pool pool) { Holding made = new Holding(); made.setSource(pool); return made; }
  }`,
  '@Configuration @org.springframework.integration.config.EnableIntegration public class Integration {}',
  'public interface Orders { int count(); }',
];

const shop = await workspace(
  {
    'classes/app.properties': 'mappers=shop\nnames=a,b',
    // "c,d", encrypted with the password "open".
    'classes/secret.properties': 'names=ENC(rgKe4MXPWi6z+S18K6cERQ==)',
    'site/WEB-INF/web.properties': 'names=w',
  },
  java,
  'library-processors',
);

const pool = '<bean id="pool" class="shop.Pool"/>';
const tenants = (type = 'Tenants') => `<bean id="tenants" class="shop.${type}" p:text="\${names}" p:pool-ref="pool"/>`;
const properties = (location) => `<context:property-placeholder location="${location}"/>`;
const using = (type, bean) => `<bean class="shop.${type}" p:source-ref="${bean}"/>`;
const fixed = (type) => tenants(type).replace('${names}', 'a,b');
const mappers = `<bean id="sessions" class="org.mybatis.spring.SqlSessionFactoryBean" p:dataSource-ref="pool"/>
  <bean class="org.mybatis.spring.mapper.MapperScannerConfigurer" p:basePackage="\${mappers}"
    p:processPropertyPlaceHolders="true" p:sqlSessionFactory-ref="sessions"/>`;
const encrypted = `<bean id="cipher" class="org.jasypt.encryption.pbe.StandardPBEStringEncryptor" p:config-ref="key"/>
  <bean id="key" class="org.jasypt.encryption.pbe.config.EnvironmentStringPBEConfig" p:password="open"/>
  <bean class="org.jasypt.spring4.properties.EncryptablePropertyPlaceholderConfigurer" c:_0-ref="cipher"
    p:location="classpath:secret.properties"/>`;
const libraries = `<context:annotation-config/><tx:annotation-driven/><cache:annotation-driven/>
  <context:load-time-weaver aspectj-weaving="on"/><batch:job-repository data-source="pool"/>
  <batch:job id="job"><batch:step id="step"><batch:tasklet ref="work"/></batch:step></batch:job>
  <bean id="work" class="shop.Tenants" scope="step"/><bean id="integration" class="shop.Integration"/>
  <security:http auto-config="true"/><security:global-method-security pre-post-annotations="enabled"/>
  <security:authentication-manager/>`;

const contexts = {
  used: `${pool}${fixed()}${using('ByTenant', 'tenants')}${using('Holding', 'pool')}<bean class="shop.Counting"/>
    <bean class="shop.Inspecting"/><jee:jndi-lookup id="remote" jndi-name="jdbc/x"/>${using('Holding', 'remote')}`,
  writing: pool + fixed('Writing') + using('ByTenant', 'tenants'),
  querying: `<bean id="plain" class="org.springframework.jdbc.datasource.DriverManagerDataSource"
    p:url="jdbc:hsqldb:file:started/db"/>\n${using('Querying', 'plain')}`,
  mappers: pool + properties('classpath:app.properties,file:/no/such/app.properties') + mappers,
  encrypted: { xml: pool + tenants() + encrypted, placeholders: 'resolve' },
  config: '<context:annotation-config/><bean class="shop.Config"/>',
  libraries: pool + libraries,
  'site/WEB-INF/web': {
    xml: `<context:annotation-config/>${properties('/WEB-INF/*.properties')}${pool}${tenants()}<bean class="shop.Web"/>
      <bean id="log" class="shop.Tenants" scope="session"/>`,
    properties: { site: 'north' },
    placeholders: 'resolve',
  },
};
const got = await shop.expand(
  Object.fromEntries(
    Object.entries(contexts).map(([name, context]) => [
      name,
      { ...(typeof context === 'string' ? { xml: context } : context), stage: 'processed' },
    ]),
  ),
);
const has = (t, outcome, names) =>
  t.deepEqual(
    names.filter((name) => !namesOf(outcome).includes(name)),
    [],
  );

test('no bean with effects is created in any of these contexts', (t) => {
  t.false(fs.existsSync(shop.at('started')));
});

test('a processor can call a bean that has no effects, and hold or list those that have', (t) => {
  has(t, got.used, ['a', 'b', 'held', 'pools[pool]']);
  t.deepEqual(got.used.warnings, []);
});

test('a processor that looks at the class of a bean sees the real one', (t) => {
  has(t, got.used, ['shop.Tenants!']);
});

test('a bean that would write a file as it starts is refused, with the call and a remedy', (t) => {
  t.like(errorOf(got.writing), { id: 'ordinary-bean', notes: ['it can call java.io.File.mkdir'] });
  t.regex(errorOf(got.writing).remedy, /^List shop\.ByTenant in the context's "skipProcessors"/);
});

test('a call that would open a database is refused, though the bean is harmless to create', (t) => {
  t.like(errorOf(got.querying), { id: 'ordinary-bean', location: { line: 4 } });
  t.regex(errorOf(got.querying).message, /shop\.Querying needs the bean 'plain'/);
});

test("MyBatis finds its mappers by a placeholder, and they refer to the scanner's session factory", (t) => {
  t.like(propertyOf(got.mappers, 'orders', 'sqlSessionFactory'), { kind: 'ref', bean: 'sessions' });
  t.like(got.mappers.warnings, [{ id: 'missing-file' }]);
});

test('a configurer decrypts with its encryptor bean', (t) => {
  t.is(propertyOf(got.encrypted, 'tenants', 'text').text, 'c,d');
});

test('@Bean methods that make processors can take the beans of other @Bean methods', (t) => {
  has(t, got.config, ['x', 'y', 'held', 'orders']);
});

test('a @PropertySource that only the server has is a warning, unless it is optional', (t) => {
  t.deepEqual(
    got.config.warnings.map(({ message }) => message),
    ['URL [file:/no/such/${stage}.properties] does not exist'],
  );
});

test("the processors of Spring's own modules run", (t) => {
  has(t, got.libraries, ['scopedTarget.work', 'errorChannel', 'org.springframework.security.filterChainProxy']);
  t.deepEqual(got.libraries.warnings, []);
  t.notRegex(dumpOf(got.libraries), /springdump/);
});

test('a web context has a ServletContext, the web scopes and the files of its webapp folder', (t) => {
  const web = got['site/WEB-INF/web'];
  t.is(
    propertyOf(web, 'log').text,
    'north [/WEB-INF/web.properties, /WEB-INF/web.xml] [request, session, application]',
  );
  t.is(propertyOf(web, 'tenants', 'text').text, 'w');
});

test('Spring Integration 4 defines a channel that is only named', async (t) => {
  const uri = 'http://www.springframework.org/schema/integration';
  const xml = beans('<int:bridge input-channel="named" output-channel="nullChannel"/>', `xmlns:int="${uri}"`).replace(
    'schemaLocation="',
    `$&${uri} ${uri}/spring-integration.xsd `,
  );
  const { flow } = await shop.expand({ flow: { xml, stage: 'processed' } }, { set: 'integration-4.3' });
  t.is(beanOf(flow, 'named').definition.class, 'org.springframework.integration.channel.DirectChannel');
});
