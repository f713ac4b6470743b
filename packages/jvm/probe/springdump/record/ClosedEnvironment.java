package springdump.record;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import springdump.launch.Settings;
import springdump.reflect.Callers;

/** An environment with the request's properties and profiles, and nothing of the machine's. */
public final class ClosedEnvironment extends StandardEnvironment {
  private final boolean keepsPlaceholders;

  public ClosedEnvironment(Settings context) {
    keepsPlaceholders = !context.is("resolvePlaceholders");
    Map<String, Object> properties = new LinkedHashMap<>(context.pairs("property"));
    getPropertySources().addFirst(new MapPropertySource("spring-dump", properties));
    if (!context.all("profile").isEmpty()) {
      setActiveProfiles(context.all("profile").toArray(new String[0]));
    }
  }

  /** The file of a `@PropertySource` may be named by a variable that only the server has. It then counts as missing. */
  @Override
  public String resolveRequiredPlaceholders(String text) {
    return keepsPlaceholders && text.contains("${") && Callers.include("*", "processPropertySource")
        ? resolvePlaceholders(text) : super.resolveRequiredPlaceholders(text);
  }

  @Override
  public Map<String, Object> getSystemProperties() {
    return new HashMap<>();
  }

  @Override
  public Map<String, Object> getSystemEnvironment() {
    return new HashMap<>();
  }
}
