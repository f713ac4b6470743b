import java.nio.file.Path;
import java.util.Map;
import org.springframework.context.support.ClassPathXmlApplicationContext;

/** Starts an application that has no container. Arguments: the report's file, the context's name, its locations. */
public final class XmlStarter {
  private XmlStarter() {}

  public static void main(String[] args) {
    try (var context = new ClassPathXmlApplicationContext(args[2].split(","))) {
      Report.write(Map.of(args[1], context), Path.of(args[0]));
    } catch (Exception | LinkageError failure) {
      failure.printStackTrace();
      System.exit(1);
    }
    // The application's own threads would keep the JVM alive.
    System.exit(0);
  }
}
