package springdump.foresee;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.util.ClassUtils;
import springdump.launch.Json;
import springdump.reflect.Reflection;

/** Finds the beans whose proxy, if they get one, has only their interfaces. */
final class InterfaceProxies {
  private static final String AOP = "org.springframework.aop.framework.";
  /** ProxyProcessorSupport does not count these. */
  private static final Pattern CALLBACK = Pattern.compile(
      ".*(Aware|\\.InitializingBean|\\.DisposableBean|Closeable|\\.GroovyObject|\\.Factory|\\.MockAccess)");

  private InterfaceProxies() {
  }

  /** For each such bean, its class and superclasses, to none of which the proxy can be assigned. */
  static String toJson(Map<String, AbstractBeanDefinition> definitions, Map<String, Product> products) {
    boolean proxiesInterfaces = products.entrySet().stream()
        .filter(entry -> Reflection.isA(entry.getValue().type, AOP + "autoproxy.AbstractAutoProxyCreator")
            || entry.getKey().endsWith(".defaultProxyConfig"))
        .noneMatch(entry -> mayProxyClasses(definitions.get(entry.getKey())));
    boolean hasTransactions = products.values().stream()
        .anyMatch(product -> product.type.getName().endsWith(".BeanFactoryTransactionAttributeSourceAdvisor"));
    Json json = new Json().open('{');
    products.forEach((name, product) -> {
      if (proxiesInterfaces && product.exact && hasInterface(product.type) && !keepsClass(definitions.get(name))) {
        List<String> classes = new ArrayList<>();
        for (Class<?> type = product.type; type != null && type != Object.class; type = type.getSuperclass()) {
          classes.add(type.getName());
        }
        json.key(name).open('{').put("classes", classes)
            .put("transactional", hasTransactions && isTransactional(product.type)).close('}');
      }
    });
    return json.close('}').toString();
  }

  private static boolean mayProxyClasses(AbstractBeanDefinition creator) {
    PropertyValue property = creator.getPropertyValues().getPropertyValue("proxyTargetClass");
    Object value = property == null ? false : property.getValue();
    String text = value instanceof TypedStringValue ? ((TypedStringValue) value).getValue() : String.valueOf(value);
    return !"false".equals(text) || creator.getFactoryMethodName() != null
        || !String.valueOf(creator.getBeanClassName()).startsWith("org.springframework.aop.");
  }

  /** Such a bean gets a proxy even if no interface has the method, which the wired stage then lists as not advised. */
  private static boolean isTransactional(Class<?> type) {
    return Stream.concat(Stream.of(type), Stream.of(type.getMethods())).anyMatch(element ->
        Annotations.find(element, "org.springframework.transaction.annotation.Transactional") != null);
  }

  private static boolean hasInterface(Class<?> type) {
    return !FactoryBean.class.isAssignableFrom(type) && Arrays.stream(ClassUtils.getAllInterfacesForClass(type))
        .anyMatch(face -> face.getMethods().length > 0 && !CALLBACK.matcher(face.getName()).matches());
  }

  private static boolean keepsClass(AbstractBeanDefinition definition) {
    return Arrays.stream(definition.attributeNames()).anyMatch(name -> name.endsWith(".preserveTargetClass"));
  }
}
