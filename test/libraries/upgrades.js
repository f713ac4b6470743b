// Applications that stay as they are while their libraries are upgraded.
import { beans } from '../support/project.js';

export const security = beans(`<security:http pattern="/static/**" security="none"/>
<security:http>
  <security:intercept-url pattern="/admin/**" access="hasRole('ADMIN')"/>
  <security:intercept-url pattern="/orders/**" method="POST" access="hasRole('CLERK')"/>
  <security:intercept-url pattern="/**" access="isAuthenticated()"/>
  <security:form-login login-page="/login"/>
  <security:logout logout-success-url="/bye"/>
  <security:remember-me/>
</security:http>
<security:authentication-manager>
  <security:authentication-provider user-service-ref="users"/>
</security:authentication-manager>
<bean id="users" class="org.springframework.security.provisioning.InMemoryUserDetailsManager"/>`);

export const bootSources = {
  'shop/Shop.java': `package shop;
@org.springframework.boot.autoconfigure.SpringBootApplication
public class Shop {
  public static void main(String[] args) { org.springframework.boot.SpringApplication.run(Shop.class, args); }
}`,
  'shop/Own.java': `package shop;
import org.springframework.context.annotation.*;
@Configuration @Profile("own") class Own {
  @Bean org.springframework.jdbc.core.JdbcTemplate queries() { return null; }
  @Bean javax.sql.DataSource dataSource() { return null; }
}`,
  'shop/Till.java': `package shop;
@org.springframework.stereotype.Service public class Till { Till(javax.sql.DataSource source) {} }`,
};
