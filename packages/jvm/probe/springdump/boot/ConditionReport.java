package springdump.boot;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;
import springdump.launch.Failure;
import springdump.launch.Json;
import springdump.record.Run;
import springdump.reflect.Reflection;

/** Boot's ConditionEvaluationReport, with the properties that each condition read. */
final class ConditionReport {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^${}]+)}");

  private final Run run;
  private final BootEnvironment environment;
  /** By ConditionOutcome. */
  private final Map<Object, Map<String, String>> properties = new IdentityHashMap<>();
  /** By `class#method`. */
  private final Map<String, List<String>> beanNames = new HashMap<>();

  ConditionReport(Run run, BootEnvironment environment) {
    this.run = run;
    this.environment = environment;
  }

  void begin(AnnotatedTypeMetadata source) {
    Map<String, Object> bean = source instanceof MethodMetadata
        ? source.getAnnotationAttributes("org.springframework.context.annotation.Bean") : null;
    if (bean != null) {
      MethodMetadata method = (MethodMetadata) source;
      beanNames.put(method.getDeclaringClassName() + "#" + method.getMethodName(),
          Arrays.asList((String[]) bean.get("name")));
    }
    environment.beginCondition();
  }

  void end(String source, Object outcome) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String key : environment.endCondition()) {
      values.put(key, environment.writtenValue(key));
      if (String.valueOf(values.get(key)).contains("${") && String.valueOf(outcome).contains("@ConditionalOn")) {
        warnIfUnresolved(source, key);
      }
    }
    properties.put(outcome, values);
  }

  private void warnIfUnresolved(String source, String key) {
    Matcher unresolved = PLACEHOLDER.matcher(String.valueOf(environment.value(key)));
    if (unresolved.find()) {
      run.warn(new Failure("unresolved-placeholder",
          "a condition reads " + key + ", whose " + unresolved.group() + " has no value").note("on " + source)
          .remedy("No environment variable is read. If its value decides on beans, give " + unresolved.group(1)
              + " in the context's \"properties\"."));
    }
  }

  /** The model's `Conditions`. An application without auto-configuration has no report. */
  String toJson() {
    Object report = run.registry.getSingleton("autoConfigurationReport");
    if (report == null) {
      return null;
    }
    Json json = new Json().open('{').key("outcomes").open('[');
    ((Map<?, ?>) Reflection.get(report, "getConditionAndOutcomesBySource")).forEach((source, outcomes) -> {
      json.open('{').put("source", (String) source).key("matched").raw("" + Reflection.get(outcomes, "isFullMatch"));
      json.put("beanNames", beanNames.getOrDefault(source, Collections.emptyList())).key("conditions").open('[');
      ((Iterable<?>) outcomes).forEach(each -> writeCondition(json, each));
      json.close(']').close('}');
    });
    new ProfileDocuments(run, environment).write(json.close(']').key("profileDocuments"));
    json.key("exclusions").texts(sorted(Reflection.get(report, "getExclusions")));
    return json.key("unconditional").texts(sorted(Reflection.get(report, "getUnconditionalClasses"))).close('}')
        .toString();
  }

  private void writeCondition(Json json, Object conditionAndOutcome) {
    Object outcome = Reflection.get(conditionAndOutcome, "getOutcome");
    String message = (String) Reflection.get(outcome, "getMessage");
    json.open('{').put("name", Reflection.get(conditionAndOutcome, "getCondition").getClass().getSimpleName());
    json.key("matched").raw("" + Reflection.get(outcome, "isMatch")).put("message", message == null ? "" : message);
    Map<String, String> values = properties.getOrDefault(outcome, Collections.emptyMap());
    if (!values.isEmpty()) {
      json.key("properties").open('{');
      values.forEach((key, value) -> json.key(key).raw(value == null ? "null" : new Json().text(value).toString()));
      json.close('}');
    }
    json.close('}');
  }

  private static Set<String> sorted(Object names) {
    Set<String> sorted = new TreeSet<>();
    ((Collection<?>) names).forEach(name -> sorted.add((String) name));
    return sorted;
  }
}
