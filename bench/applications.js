// Whole applications of any size, with their classes.
import fs from 'node:fs';
import path from 'node:path';
import { javac, writeFiles } from '../test/applications/javac.js';
import { contextFile, java, resources } from '../test/applications/samples/sources.js';
import { jars } from '../test/support/project.js';

const packages = [
  ...['jakarta.persistence', 'java.util', '~beans.factory.annotation', '~data.jpa.repository', '~stereotype'],
  ...['~transaction.annotation', '~web.bind.annotation'],
];

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

/** An entity for each repository. Of the components, one in ten is a controller, and the rest transactional services. */
function domain(components, repositories) {
  const data = times(repositories, (n) => [
    [`shop.data.Item${n}`, `@Entity public class Item${n} { @Id Long id; String name; int stock; }`],
    [
      `shop.data.Items${n}`,
      `public interface Items${n} extends JpaRepository<Item${n}, Long> { List<Item${n}> findByName(String name); }`,
    ],
  ]);
  const nameOf = (n) => `shop.area${Math.floor(n / 50)}.Part${n}`;
  const parts = times(components, (n) => {
    const items = `shop.data.Items${n % repositories}`;
    const other = n % 10 === 0 ? '' : `@Autowired ${nameOf(n - 1)} other;`;
    const body =
      n % 10 === 9
        ? `@RestController public class Part${n} { ${other} @GetMapping("/${n}") public long count() { return other.count(); } }`
        : `@Service public class Part${n} {
            private final ${items} items; ${other}
            public Part${n}(${items} items) { this.items = items; }
            @Transactional(readOnly = true) public long count() { return items.count(); }
            @Transactional public void clear() { items.deleteAll(); }
          }`;
    return [nameOf(n), body];
  });
  return java(packages, Object.fromEntries([...data.flat(), ...parts]));
}

/** It starts the context and ends, as a test of the context would. */
const starter = (start) => `public class Main { public static void main(String[] args) {
  System.out.println(${start}.getBeanDefinitionCount());
  System.exit(0);
} }`;

/** Spring 6.2 in XML, with Spring Data JPA on Hibernate and H2. */
export const xmlApplication = (components, repositories) => ({
  libraries: 'started-6.2',
  files: {
    ...domain(components, repositories),
    ...java(['~context.support'], { 'shop.Main': starter('new ClassPathXmlApplicationContext("shop.xml")') }),
    [`${resources}/shop.xml`]: contextFile(`
      <context:component-scan base-package="shop"/>
      <tx:annotation-driven/>
      <jdbc:embedded-database id="dataSource" type="H2"/>
      <bean id="entityManagerFactory" class="org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean">
        <property name="dataSource" ref="dataSource"/>
        <property name="packagesToScan" value="shop.data"/>
        <property name="jpaVendorAdapter">
          <bean class="org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter"/>
        </property>
      </bean>
      <bean id="transactionManager" class="org.springframework.orm.jpa.JpaTransactionManager"/>
      <jpa:repositories base-package="shop.data"/>`),
  },
});

/** Spring Boot 3.5 with Tomcat, Spring Data JPA, Security and Actuator. */
export const bootApplication = (components, repositories) => ({
  libraries: 'boot-3.5',
  files: {
    ...domain(components, repositories),
    ...java(['~boot', '~boot.autoconfigure'], {
      'shop.Main': `@SpringBootApplication ${starter('SpringApplication.run(Main.class, args)')}`,
    }),
    [`${resources}/application.properties`]: 'server.address=127.0.0.1\nserver.port=0\n',
  },
});

/** Writes and compiles an application in `dir`, and gives its classpath. Tools for development are left out. */
export function buildApplication({ files, libraries }, dir) {
  writeFiles(dir, files);
  const classes = path.join(dir, 'target/classes');
  const dependencies = jars(libraries).filter((jar) => !/devtools|docker-compose/.test(jar));
  const sources = Object.fromEntries(Object.entries(files).filter(([file]) => file.endsWith('.java')));
  fs.cpSync(javac(sources, dependencies), classes, { recursive: true });
  fs.cpSync(path.join(dir, resources), classes, { recursive: true });
  return [classes, ...dependencies];
}
