import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.core.io.FileSystemResource;

/** The least that Spring can do with the files: read and validate them. */
public final class Baseline {
  private Baseline() {
  }

  public static void main(String[] files) {
    DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
    XmlBeanDefinitionReader reader = new XmlBeanDefinitionReader(factory);
    for (String file : files) {
      reader.loadBeanDefinitions(new FileSystemResource(file));
    }
    System.out.println(factory.getBeanDefinitionCount());
  }
}
