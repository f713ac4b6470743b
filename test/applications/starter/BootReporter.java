import java.nio.file.Path;
import java.util.Map;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;

/** Named in spring.factories. Reports the context once its own `main` has started it, and ends the JVM. */
public final class BootReporter implements ApplicationListener<ApplicationEvent> {
  @Override
  public void onApplicationEvent(ApplicationEvent event) {
    if (!event.getClass().getSimpleName().equals("ApplicationReadyEvent")) {
      return;
    }
    try {
      Object context = event.getClass().getMethod("getApplicationContext").invoke(event);
      Report.write(Map.of("application", context), Path.of(System.getProperty("started.report")));
    } catch (Exception failure) {
      throw new IllegalStateException(failure);
    }
    Runtime.getRuntime().halt(0);
  }
}
