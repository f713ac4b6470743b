import { contextFile, currentLines, java, resources } from './sources.js';

const packages = [
  'jakarta.persistence',
  '~beans.factory.annotation',
  '~data.jpa.repository',
  '~stereotype',
  '~transaction.annotation',
  '~web.bind.annotation',
  '~web.context',
  '~web.context.support',
  '~web.servlet.support',
];

/** XML contexts that an initializer makes, with a default profile, Spring Data JPA on Hibernate, and caching. */
export const library = {
  lines: currentLines,
  launch: { kind: 'web' },
  edit: {
    file: `${resources}/spring/business.xml`,
    from: 'org.springframework.orm.jpa.JpaTransactionManager',
    to: 'org.springframework.jdbc.datasource.DataSourceTransactionManager',
    bean: 'transactionManager',
  },
  files: () => ({
    [`${resources}/spring/business.xml`]: contextFile(`
      <context:component-scan base-package="library.services"/>
      <tx:annotation-driven/>
      <jdbc:embedded-database id="dataSource" type="H2"/>
      <beans profile="jpa">
        <bean id="entityManagerFactory" class="org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean">
          <property name="dataSource" ref="dataSource"/>
          <property name="packagesToScan" value="library.data"/>
          <property name="jpaVendorAdapter">
            <bean class="org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter"/>
          </property>
        </bean>
        <bean id="transactionManager" class="org.springframework.orm.jpa.JpaTransactionManager">
          <property name="dataSource" ref="dataSource"/>
        </bean>
        <jpa:repositories base-package="library.data"/>
      </beans>`),
    [`${resources}/spring/caches.xml`]: contextFile(`
      <cache:annotation-driven/>
      <bean id="cacheManager" class="org.springframework.cache.concurrent.ConcurrentMapCacheManager"/>`),
    [`${resources}/spring/web.xml`]: contextFile(`
      <context:component-scan base-package="library.web"/>
      <mvc:annotation-driven/>`),
    ...java(packages, {
      'library.Initializer': `public class Initializer extends AbstractDispatcherServletInitializer {
        protected WebApplicationContext createRootApplicationContext() {
          XmlWebApplicationContext root = new XmlWebApplicationContext();
          root.setConfigLocations("classpath:spring/business.xml", "classpath:spring/caches.xml");
          root.getEnvironment().setDefaultProfiles("jpa");
          return root;
        }
        protected WebApplicationContext createServletApplicationContext() {
          XmlWebApplicationContext web = new XmlWebApplicationContext();
          web.setConfigLocation("classpath:spring/web.xml");
          return web;
        }
        protected String[] getServletMappings() { return new String[] {"/"}; }
      }`,
      'library.data.Book': '@Entity public class Book { @Id Long id; String title; }',
      'library.data.Loan': '@Entity public class Loan { @Id Long id; @ManyToOne Book book; }',
      'library.data.Books': `public interface Books extends JpaRepository<Book, Long> {
        java.util.List<Book> findByTitle(String title);
      }`,
      'library.data.Overdue': 'public interface Overdue { int overdue(); }',
      'library.data.LoansImpl': 'public class LoansImpl implements Overdue { public int overdue() { return 0; } }',
      'library.data.Loans': 'public interface Loans extends JpaRepository<Loan, Long>, Overdue {}',
      'library.data.Shelves': '@Repository("stacks") public interface Shelves extends JpaRepository<Book, Long> {}',
      'library.services.Desk': `@Service public class Desk {
        @Autowired library.data.Books books;
        @Transactional @org.springframework.cache.annotation.Cacheable("counts")
        public long count() { return books.count(); }
      }`,
      'library.web.Search': `@RestController public class Search {
        @Autowired library.services.Desk desk;
        @GetMapping("/count") public String count() { return "" + desk.count(); }
      }`,
    }),
  }),
};
