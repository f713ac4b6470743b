package example.shop.remote;

import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.springframework.beans.factory.FactoryBean;

/** A client whose methods each fetch the text at the service's URL and the method's name. */
public class RemoteProxyFactoryBean implements FactoryBean<Object> {
  private Class<?> serviceInterface;
  private String serviceUrl;
  private long timeout;

  public void setServiceInterface(Class<?> serviceInterface) {
    this.serviceInterface = serviceInterface;
  }

  public void setServiceUrl(String serviceUrl) {
    this.serviceUrl = serviceUrl;
  }

  public void setTimeout(long timeout) {
    this.timeout = timeout;
  }

  @Override
  public Class<?> getObjectType() {
    return serviceInterface;
  }

  @Override
  public Object getObject() {
    HttpClient client = HttpClient.newHttpClient();
    Class<?>[] interfaces = {serviceInterface};
    return Proxy.newProxyInstance(serviceInterface.getClassLoader(), interfaces, (proxy, method, args) -> {
      if (method.getDeclaringClass() == Object.class) {
        return method.invoke(this, args);
      }
      URI uri = URI.create(serviceUrl + "/" + method.getName());
      HttpRequest request = HttpRequest.newBuilder(uri).timeout(Duration.ofMillis(timeout)).build();
      return client.send(request, HttpResponse.BodyHandlers.ofString()).body();
    });
  }
}
