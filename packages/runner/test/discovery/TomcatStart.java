import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Container;
import org.apache.catalina.Wrapper;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** Starts web applications in a Tomcat that has no connector, and prints the beans of each Spring context. */
public final class TomcatStart {
  private TomcatStart() {}

  /** The first argument is a folder for Tomcat. Each further one is an unpacked war. */
  public static void main(String[] args) throws Exception {
    Logger.getLogger("").setLevel(Level.SEVERE);
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(Files.createDirectories(Path.of(args[0])).toString());
    tomcat.enableNaming();
    tomcat.getHost();
    tomcat.start();
    for (int index = 1; index < args.length; index++) {
      StandardContext application = new StandardContext();
      application.setPath("/" + index);
      application.setDocBase(args[index]);
      ContextConfig config = new ContextConfig();
      config.setDefaultWebXml(tomcat.noDefaultWebXmlPath());
      application.addLifecycleListener(config);
      application.setXmlBlockExternal(false);
      ((StandardJarScanner) application.getJarScanner()).setScanClassPath(false);
      tomcat.getHost().addChild(application);
      Thread.currentThread().setContextClassLoader(application.getLoader().getClassLoader());
      for (Container servlet : application.findChildren()) {
        ((Wrapper) servlet).allocate();
      }
      for (String attribute : Collections.list(application.getServletContext().getAttributeNames())) {
        String name = attribute.replace("WebApplicationContext.ROOT", "CONTEXT.root");
        if (name.contains("CONTEXT.")) {
          Object context = application.getServletContext().getAttribute(attribute);
          String[] beans = (String[]) context.getClass().getMethod("getBeanDefinitionNames").invoke(context);
          String sorted = String.join(" ", new TreeSet<>(List.of(beans)));
          System.out.println(index + " " + name.replaceFirst(".*CONTEXT\\.", "") + " " + sorted);
        }
      }
      Thread.currentThread().setContextClassLoader(TomcatStart.class.getClassLoader());
    }
    System.exit(0);
  }
}
