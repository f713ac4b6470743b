import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.apache.catalina.Container;
import org.apache.catalina.Context;
import org.apache.catalina.WebResourceRoot;
import org.apache.catalina.Wrapper;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.webresources.DirResourceSet;
import org.apache.catalina.webresources.FileResourceSet;
import org.apache.catalina.webresources.StandardRoot;
import org.apache.tomcat.util.scan.StandardJarScanFilter;
import org.apache.tomcat.util.scan.StandardJarScanner;

/**
 * Deploys an application to Tomcat, laid out as its war would be. Arguments: the report's file, the folder of the class
 * Report, the webapp folder and the classpath. It names no servlet type, so it compiles for javax and jakarta.
 */
public final class WebStarter {
  private static final String ROOT = "org.springframework.web.context.WebApplicationContext.ROOT";
  private static final String SERVLET = ".CONTEXT.";

  private WebStarter() {}

  public static void main(String[] args) {
    try {
      Path report = Path.of(args[0]);
      Tomcat tomcat = new Tomcat();
      tomcat.setBaseDir(report.resolveSibling("tomcat").toString());
      tomcat.setPort(0);
      tomcat.getConnector().setProperty("address", "127.0.0.1");
      tomcat.enableNaming();
      Context webapp = deploy(tomcat, args[2], args[3].split(File.pathSeparator));
      tomcat.start();
      loadServlets(webapp);
      // Spring is in the application's class loader, so Report must be loaded below that.
      URL[] reportClasses = {Path.of(args[1]).toUri().toURL()};
      new URLClassLoader(reportClasses, webapp.getLoader().getClassLoader())
          .loadClass("Report")
          .getMethod("write", Map.class, Path.class)
          .invoke(null, publishedContexts(webapp), report);
      tomcat.stop();
    } catch (Exception | LinkageError failure) {
      failure.printStackTrace();
      System.exit(1);
    }
    System.exit(0);
  }

  private static Context deploy(Tomcat tomcat, String folder, String[] classpath) {
    // The default web.xml names the JSP servlet, which Spring Boot's Tomcat comes without.
    tomcat.setAddDefaultWebXmlToWebapp(WebStarter.class.getResource("/org/apache/jasper/JspC.class") != null);
    Context webapp = tomcat.addWebapp("", folder);
    WebResourceRoot resources = new StandardRoot(webapp);
    for (String name : classpath) {
      Path entry = Path.of(name);
      if (Files.isDirectory(entry)) {
        resources.addPreResources(new DirResourceSet(resources, "/WEB-INF/classes", entry.toString(), "/"));
      } else {
        String mount = "/WEB-INF/lib/" + entry.getFileName();
        resources.addPreResources(new FileResourceSet(resources, mount, entry.toString(), "/"));
      }
    }
    webapp.setResources(resources);
    StandardJarScanFilter noTagLibraries = new StandardJarScanFilter();
    noTagLibraries.setTldSkip("*");
    StandardJarScanner scanner = (StandardJarScanner) webapp.getJarScanner();
    scanner.setJarScanFilter(noTagLibraries);
    scanner.setScanClassPath(false);
    scanner.setScanManifest(false);
    return webapp;
  }

  /** Tomcat only logs a failed start, and leaves a servlet with no load-on-startup until its first request. */
  private static void loadServlets(Context webapp) throws Exception {
    if (!webapp.getState().isAvailable()) {
      throw new IllegalStateException("The application did not start");
    }
    Thread.currentThread().setContextClassLoader(webapp.getLoader().getClassLoader());
    for (Container child : webapp.findChildren()) {
      Wrapper servlet = (Wrapper) child;
      servlet.deallocate(servlet.allocate());
    }
  }

  /**
   * Spring publishes each context as an attribute: the root's under a fixed name, a servlet's under the servlet's.
   * Spring Boot's servlet has the root context itself.
   */
  private static Map<String, Object> publishedContexts(Context webapp) {
    Map<String, Object> contexts = new TreeMap<>();
    var attributes = webapp.getServletContext();
    for (String key : Collections.list(attributes.getAttributeNames())) {
      if (key.equals(ROOT)) {
        contexts.put("root", attributes.getAttribute(key));
      } else if (key.contains(SERVLET) && attributes.getAttribute(key) != attributes.getAttribute(ROOT)) {
        contexts.put(key.substring(key.indexOf(SERVLET) + SERVLET.length()), attributes.getAttribute(key));
      }
    }
    return contexts;
  }
}
