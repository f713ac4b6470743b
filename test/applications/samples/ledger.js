import { allLines, contextFile, java, javaFile, resources } from './sources.js';

const packages = [
  'javax.sql',
  'jakarta.annotation',
  '~beans.factory.annotation',
  '~beans.factory.support',
  '~context.annotation',
  '~jdbc.core',
  '~stereotype',
  '~transaction.annotation',
];

/** Spring alone, with no container: a scan, configuration classes, transactions, an aspect and a post-processor. */
export const ledger = {
  lines: allLines,
  launch: { kind: 'xml', name: 'ledger', locations: ['ledger.xml'] },
  edit: { file: javaFile('ledger.LedgerConfig'), from: '@Bean @Lazy', to: '@Bean', bean: 'auditTrail' },
  files: () => ({
    [`${resources}/ledger.properties`]: 'currency=EUR\n',
    [`${resources}/schema.sql`]: 'create table entry (amount int);\n',
    [`${resources}/ledger.xml`]: contextFile(`
      <import resource="database.xml"/>
      <context:property-placeholder location="classpath:ledger.properties"/>
      <context:component-scan base-package="ledger"/>
      <aop:aspectj-autoproxy/>
      <task:executor id="workers" pool-size="2"/>
      <task:annotation-driven executor="workers"/>
      <bean id="currency" class="java.util.Currency" factory-method="getInstance">
        <constructor-arg value="\${currency}"/>
      </bean>
      <bean class="ledger.Branches"/>
      <alias name="bookkeeper" alias="accountant"/>`),
    [`${resources}/database.xml`]: contextFile(`
      <jdbc:embedded-database id="dataSource" type="H2">
        <jdbc:script location="classpath:schema.sql"/>
      </jdbc:embedded-database>
      <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager">
        <property name="dataSource" ref="dataSource"/>
      </bean>
      <tx:annotation-driven/>`),
    ...java(packages, {
      'ledger.Entries': `@Repository public class Entries {
        @Autowired JdbcTemplate jdbc;
        @PostConstruct void open() { add(0); }
        public void add(int amount) { jdbc.update("insert into entry values (?)", amount); }
      }`,
      'ledger.Bookkeeper': `@Service public class Bookkeeper {
        @Autowired Entries entries;
        @Transactional public void book(int amount) { entries.add(amount); }
      }`,
      'ledger.Draft': `@Component @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
        public class Draft {}`,
      'ledger.Audit': `@Component @org.aspectj.lang.annotation.Aspect public class Audit {
        @org.aspectj.lang.annotation.Before("execution(* ledger.Bookkeeper.book(..))") public void record() {}
      }`,
      'ledger.LedgerConfig': `@Configuration @Import(reports.ReportConfig.class) public class LedgerConfig {
        @Bean(name = {"jdbc", "template"}) @Primary JdbcTemplate jdbc(DataSource source) {
          return new JdbcTemplate(source);
        }
        @Bean JdbcTemplate archive(DataSource source) { return new JdbcTemplate(source); }
        @Bean @Lazy StringBuilder auditTrail() { return new StringBuilder(); }
      }`,
      'reports.ReportConfig': `@Configuration public class ReportConfig {
        @Bean @Scope("prototype") static java.util.Date reportDate() { return new java.util.Date(); }
      }`,
      'ledger.Branches': `public class Branches implements BeanDefinitionRegistryPostProcessor {
        public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
          registry.registerBeanDefinition("northBranch", new RootBeanDefinition(Object.class));
        }
        public void postProcessBeanFactory(
            org.springframework.beans.factory.config.ConfigurableListableBeanFactory factory) {
          factory.getBeanDefinition("archive").setLazyInit(true);
        }
      }`,
    }),
  }),
};
