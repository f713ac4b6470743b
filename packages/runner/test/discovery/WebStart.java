import java.nio.file.Path;
import org.springframework.core.io.FileSystemResourceLoader;
import org.springframework.mock.web.MockServletConfig;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.ContextLoader;
import org.springframework.web.servlet.DispatcherServlet;

/** Starts Spring's root context and a servlet's as a container does, and prints the beans of each. */
public final class WebStart {
  private WebStart() {}

  /** The first argument is the webapp folder. Each further one is a case: the root's and the servlet's parameter. */
  public static void main(String[] args) throws Exception {
    for (int index = 1; index < args.length; index++) {
      String[] words = args[index].split("[ =]");
      MockServletContext container =
          new MockServletContext(Path.of(args[0]).toUri().toString(), new FileSystemResourceLoader());
      container.addInitParameter(words[0], words[1]);
      String[] root = new ContextLoader().initWebApplicationContext(container).getBeanDefinitionNames();
      MockServletConfig config = new MockServletConfig(container, "api");
      config.addInitParameter(words[2], words[3]);
      DispatcherServlet servlet = new DispatcherServlet();
      servlet.init(config);
      String[] own = servlet.getWebApplicationContext().getBeanDefinitionNames();
      System.out.println(String.join(",", root) + " " + String.join(",", own));
    }
  }
}
