import { jars } from '../../support/project.js';
import { bootJava, bootLines } from './boot-sources.js';
import { contextFile, resources } from './sources.js';

/** A servlet application with JPA, Security, Actuator and some XML. Its YAML has a group, an import and documents. */
export const bootShop = {
  lines: bootLines,
  jars,
  launch: { kind: 'boot', main: 'shop.ShopApplication' },
  edit: { file: `${resources}/features.yml`, from: 'enabled: true', to: 'enabled: false', bean: 'audit' },
  files: () => ({
    [`${resources}/application.yml`]: `
spring:
  config.import: classpath:features.yml
  profiles: { active: live, group.live: [mail] }
  datasource.password: \${DB_PASSWORD:}
management.endpoints.web.exposure.include: "*"
logging.file.name: shop.log
shop.token: \${random.uuid}
---
spring.config.activate.on-profile: mail
shop.mail.host: mail.example
`,
    [`${resources}/features.yml`]: 'shop.audit.enabled: true\n',
    [`${resources}/legacy.xml`]: contextFile(`
      <util:list id="regions"><value>north</value></util:list>
      <bean id="token" class="java.lang.String"><constructor-arg value="\${shop.token}"/></bean>
      <beans profile="mail"><bean id="outbox" class="java.util.ArrayList"/></beans>`),
    ...bootJava(
      {
        'shop.ShopApplication': `@SpringBootApplication @ImportResource("classpath:legacy.xml")
          public class ShopApplication {
            public static void main(String[] args) { SpringApplication.run(ShopApplication.class, args); }
            @Bean @ConditionalOnProperty("shop.audit.enabled") StringBuilder audit() { return new StringBuilder(); }
            @Bean @ConditionalOnProperty("shop.mail.host") StringBuffer mailer() { return new StringBuffer(); }
            @Bean CommandLineRunner seed(Items items) { return args -> items.save(new Item()); }
          }`,
        'shop.Item': '@jakarta.persistence.Entity public class Item { @jakarta.persistence.Id long id = 1; }',
        'shop.Items': 'public interface Items extends JpaRepository<Item, Long> {}',
        'shop.Counter': `@RestController public class Counter {
          private final Items items;
          Counter(Items items) { this.items = items; }
          @GetMapping("/count") long count() { return items.count(); }
        }`,
      },
      '~data.jpa.repository',
      '~web.bind.annotation',
    ),
  }),
};

/** The same, read from its executable jar. */
export const bootJar = { ...bootShop, packaged: true };
