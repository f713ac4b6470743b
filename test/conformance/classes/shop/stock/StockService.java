package shop.stock;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.beans.factory.annotation.Lookup;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Description;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;
import org.springframework.context.annotation.Role;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

/** With the classes below, what the fixtures and random contexts scan. */
@Service
@Primary
@Qualifier("stock")
public class StockService implements Port {
  @Component
  static class Nested {}

  @Component
  class NotIndependent {}
}

interface Port {}

@Retention(RetentionPolicy.RUNTIME)
@Service
@Scope("prototype")
@Lazy
@interface UseCase {
  String value() default "";
}

@UseCase("restock")
class Restock implements Port {}

@Repository("orders")
@DependsOn({"stockService", "restock"})
@Lazy(false)
class OrderRepository {}

@Controller
@Scope(value = "session", proxyMode = ScopedProxyMode.TARGET_CLASS)
@Description("The visitor's cart")
class Cart {}

@Component
@Role(BeanDefinition.ROLE_SUPPORT)
class URLChecker {}

@Component
@Profile("on")
class WhenOn {}

@Component
@Profile({"!on", "also"})
class UnlessOn {}

@Component
abstract class Base implements Runnable {}

class Job extends Base {
  @Override
  public void run() {}
}

@Component
abstract class Dispenser {
  @Lookup
  abstract Restock next();
}

@Configuration
class Wiring {
  @Bean
  Job job() {
    return new Job();
  }
}
