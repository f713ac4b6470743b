import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.FileSystemResource;

/** Spring's own reader, in an environment that holds nothing of the machine's. */
final class Loader {
  private final String[] profiles;
  private final Map<String, Object> properties = new HashMap<>();

  Loader(String[] profiles, String[] assignments) {
    this.profiles = profiles;
    for (String assignment : assignments) {
      String[] parts = assignment.split("=", 2);
      properties.put(parts[0], parts[1]);
    }
  }

  DefaultListableBeanFactory load(String... files) throws Rejected {
    DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
    read(new XmlBeanDefinitionReader(factory), files);
    return factory;
  }

  /** Where Spring rejects these files, as JSON. */
  String placeOfRejection(String... files) {
    PlaceFinder finder = new PlaceFinder(new DefaultListableBeanFactory());
    try {
      read(finder, files);
      return "null";
    } catch (Rejected expected) {
      return finder.place;
    }
  }

  private void read(XmlBeanDefinitionReader reader, String... files) throws Rejected {
    Thread.currentThread().setContextClassLoader(new FreshParsers());
    ConfigurableEnvironment environment = new AbstractEnvironment() {};
    environment.getPropertySources().addFirst(new MapPropertySource("given", properties));
    environment.setActiveProfiles(profiles);
    reader.setEnvironment(environment);
    try {
      for (String file : files) {
        reader.loadBeanDefinitions(new FileSystemResource(new File(file)));
      }
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      throw new Rejected(e);
    }
  }

  /** Spring and Xerces download a schema that is not on the classpath, and an import may be any URL. */
  static void refuseTheNetwork() {
    URLStreamHandler refusing = new URLStreamHandler() {
      @Override
      protected URLConnection openConnection(URL url) throws IOException {
        throw new IOException(url + " is not on the classpath");
      }
    };
    URL.setURLStreamHandlerFactory(scheme -> Arrays.asList("http", "https", "ftp").contains(scheme) ? refusing : null);
  }

  static final class Rejected extends Exception {
    Rejected(Throwable cause) {
      super(cause.getCause() == null ? cause.toString() : cause + "; " + root(cause));
    }

    private static Throwable root(Throwable error) {
      return error.getCause() == null ? error : root(error.getCause());
    }
  }
}
