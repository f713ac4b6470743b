import { contextFile, currentLines, java, javaFile, resources, webInf, webXml } from './sources.js';

const packages = [
  'org.apache.ibatis.annotations',
  '~beans.factory.annotation',
  '~context.annotation',
  '~stereotype',
  '~transaction.annotation',
  '~web.bind.annotation',
];

/** A root and a servlet context from web.xml, with MyBatis, transactions and Security in XML. */
export const store = {
  lines: currentLines,
  launch: { kind: 'web' },
  edit: { file: javaFile('store.mappers.Reviews'), from: '@Mapper', to: '', bean: 'reviews' },
  files: (line) => ({
    [`${webInf}/web.xml`]: webXml(`
      <context-param>
        <param-name>contextConfigLocation</param-name>
        <param-value>classpath:spring/*-context.xml /WEB-INF/security.xml</param-value>
      </context-param>
      <listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>
      <filter>
        <filter-name>springSecurityFilterChain</filter-name>
        <filter-class>org.springframework.web.filter.DelegatingFilterProxy</filter-class>
      </filter>
      <filter-mapping><filter-name>springSecurityFilterChain</filter-name><url-pattern>/*</url-pattern></filter-mapping>
      <servlet>
        <servlet-name>shop</servlet-name>
        <servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class>
        <init-param><param-name>contextConfigLocation</param-name><param-value>/WEB-INF/mvc.xml</param-value></init-param>
        <load-on-startup>1</load-on-startup>
      </servlet>
      <servlet-mapping><servlet-name>shop</servlet-name><url-pattern>/</url-pattern></servlet-mapping>`),
    [`${resources}/spring/service-context.xml`]: contextFile(`
      <context:component-scan base-package="store.services"/>
      <tx:annotation-driven/>`),
    [`${resources}/spring/data-context.xml`]: contextFile(`
      <jdbc:embedded-database id="dataSource" type="H2"/>
      <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager">
        <property name="dataSource" ref="dataSource"/>
      </bean>
      <bean id="sqlSessionFactory" class="org.mybatis.spring.SqlSessionFactoryBean">
        <property name="dataSource" ref="dataSource"/>
      </bean>
      <mybatis:scan base-package="store.mappers" annotation="org.apache.ibatis.annotations.Mapper"/>`),
    [`${webInf}/security.xml`]: contextFile(`
      <security:http ${line === '6.2' ? 'request-matcher="ant"' : ''}>
        <security:intercept-url pattern="/admin/**" access="hasRole('ADMIN')"/>
        <security:intercept-url pattern="/**" access="permitAll"/>
        <security:form-login/>
        <security:logout/>
      </security:http>
      <security:authentication-manager>
        <security:authentication-provider>
          <security:user-service>
            <security:user name="clerk" password="{noop}example" authorities="ROLE_ADMIN"/>
          </security:user-service>
        </security:authentication-provider>
      </security:authentication-manager>`),
    [`${webInf}/mvc.xml`]: contextFile(`
      <context:component-scan base-package="store.web"/>
      <mvc:annotation-driven/>
      <mvc:resources mapping="/static/**" location="/static/"/>
      <mvc:view-controller path="/" view-name="home"/>
      <mvc:interceptors><bean class="org.springframework.web.servlet.i18n.LocaleChangeInterceptor"/></mvc:interceptors>
      <bean class="org.springframework.web.servlet.view.InternalResourceViewResolver"/>`),
    ...java(packages, {
      'store.mappers.Products': '@Mapper public interface Products { @Select("select 1") int count(); }',
      'store.mappers.Reviews': '@Mapper public interface Reviews { @Select("select 2") int count(); }',
      'store.services.Catalog': `@Service public class Catalog {
        @Autowired store.mappers.Products products;
        @Transactional(readOnly = true) public int size() { return products.count(); }
      }`,
      'store.web.Cart': `@Component @Scope(value = "session", proxyMode = ScopedProxyMode.TARGET_CLASS)
        public class Cart {}`,
      'store.web.Shelf': `@RestController public class Shelf {
        @Autowired store.services.Catalog catalog;
        @Autowired Cart cart;
        @GetMapping("/size") public String size() { return "" + catalog.size(); }
      }`,
    }),
  }),
};
