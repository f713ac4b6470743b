import { contextFile, currentLines, java, javaFile, resources } from './sources.js';

const packages = [
  'javax.sql',
  'jakarta.persistence',
  '~context.annotation',
  '~data.jpa.repository',
  '~data.jpa.repository.config',
  '~jdbc.datasource.embedded',
  '~orm.jpa',
  '~orm.jpa.vendor',
  '~scheduling.annotation',
  '~security.config.annotation.web.configuration',
  '~security.core.userdetails',
  '~security.web.context',
  '~transaction.annotation',
  '~web.bind.annotation',
  '~web.servlet.config.annotation',
  '~web.servlet.support',
];

/** Configuration classes from an initializer, with the Enable annotations of MVC, Security, Data and transactions. */
export const portal = {
  lines: currentLines,
  launch: { kind: 'web' },
  edit: { file: javaFile('portal.RootConfig'), from: '@EnableScheduling', to: '', bean: 'SchedulingConfiguration' },
  files: (line) => ({
    [`${resources}/legacy.xml`]: contextFile('<util:list id="regions"><value>eu</value></util:list>'),
    ...java(packages, {
      'portal.Initializer': `public class Initializer extends AbstractAnnotationConfigDispatcherServletInitializer {
        protected Class<?>[] getRootConfigClasses() { return new Class<?>[] {RootConfig.class, SecurityConfig.class}; }
        protected Class<?>[] getServletConfigClasses() { return new Class<?>[] {WebConfig.class}; }
        protected String getServletName() { return "portal"; }
        protected String[] getServletMappings() { return new String[] {"/"}; }
      }`,
      'portal.SecurityInitializer':
        'public class SecurityInitializer extends AbstractSecurityWebApplicationInitializer {}',
      'portal.RootConfig': `@Configuration @ImportResource("classpath:legacy.xml") @EnableScheduling
        @EnableTransactionManagement @EnableJpaRepositories("portal.data") public class RootConfig {
        @Bean DataSource dataSource() { return new EmbeddedDatabaseBuilder().setType(EmbeddedDatabaseType.H2).build(); }
        @Bean LocalContainerEntityManagerFactoryBean entityManagerFactory() {
          LocalContainerEntityManagerFactoryBean factory = new LocalContainerEntityManagerFactoryBean();
          factory.setDataSource(dataSource());
          factory.setPackagesToScan("portal.data");
          factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
          return factory;
        }
        @Bean JpaTransactionManager transactionManager() { return new JpaTransactionManager(); }
      }`,
      'portal.SecurityConfig': `@Configuration @EnableWebSecurity
        public class SecurityConfig ${line === '4.3' ? 'extends WebSecurityConfigurerAdapter' : ''} {
        @Bean UserDetailsService users() { return name -> { throw new UsernameNotFoundException(name); }; }
      }`,
      'portal.WebConfig': '@Configuration @EnableWebMvc @ComponentScan("portal.web") public class WebConfig {}',
      'portal.data.Member': '@Entity public class Member { @Id Long id; }',
      'portal.data.Members': 'public interface Members extends JpaRepository<Member, Long> {}',
      'portal.web.Directory': `@RestController public class Directory {
        private final portal.data.Members members;
        Directory(portal.data.Members members) { this.members = members; }
        @GetMapping("/members") public String count() { return "" + members.count(); }
      }`,
    }),
  }),
};
