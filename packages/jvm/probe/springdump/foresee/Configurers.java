package springdump.foresee;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.beans.factory.config.PlaceholderConfigurerSupport;
import org.springframework.util.StringValueResolver;
import springdump.record.Run;
import springdump.reflect.Reflection;

/** Fills in placeholders with the resolvers that the context's configurers left, in the order in which they ran. */
final class Configurers {
  private static final Pattern UNRESOLVED = Pattern.compile("Could not resolve placeholder '([^']*)'");
  private static final Pattern CIRCULAR = Pattern.compile("Circular placeholder reference '([^']*)'");

  private final Run run;
  private final Consumer<Fault> faults;
  private final List<StringValueResolver> resolvers = new ArrayList<>();
  /** The bean behind each resolver, or null. */
  private final List<String> names = new ArrayList<>();
  /** A configurer was skipped or failed, or a file of properties is missing. */
  final boolean incomplete;

  Configurers(Run run, Consumer<Fault> faults) {
    this.run = run;
    this.faults = faults;
    String[] defined = run.registry.getBeanNamesForType(PlaceholderConfigurerSupport.class, true, false);
    for (Object resolver : (List<?>) Reflection.field(run.registry, "embeddedValueResolvers")) {
      resolvers.add((StringValueResolver) resolver);
      names.add(ownerOf(resolver, defined));
    }
    incomplete = resolvers.size() < defined.length
        || run.warnings.values().stream().anyMatch(warning -> warning.toOutcome().contains("\"missing-file\""));
  }

  boolean isEmpty() {
    return resolvers.isEmpty() && !incomplete;
  }

  boolean isConfigurer(String bean) {
    return names.contains(bean);
  }

  /** The text that the bean gets, or null if that is not known. Reports a placeholder that stops the start. */
  String resolve(String written, Site site) {
    String text = written;
    // The old configurer was cut off from the system properties, for which the context's properties stand.
    for (Map.Entry<String, String> given : run.context.pairs("property").entrySet()) {
      text = text.replace("${" + given.getKey() + "}", given.getValue());
    }
    for (int index = 0; index < resolvers.size() && text != null; index++) {
      try {
        text = resolvers.get(index).resolveStringValue(text);
      } catch (IllegalArgumentException failure) {
        report(String.valueOf(failure.getMessage()), index, site);
        return null;
      }
    }
    return incomplete && written.contains("${") ? null : text;
  }

  String fromEnvironment(String text) {
    return run.environment.resolvePlaceholders(text);
  }

  private void report(String message, int strict, Site site) {
    Matcher circular = CIRCULAR.matcher(message);
    Matcher unresolved = UNRESOLVED.matcher(message);
    if (circular.find()) {
      faults.accept(new Fault("circular-placeholder", site).name(circular.group(1)));
    }
    if (incomplete || !unresolved.find() || run.context.pairs("property").containsKey(unresolved.group(1))) {
      return;
    }
    String key = unresolved.group(1);
    for (int later = strict + 1; later < resolvers.size(); later++) {
      if (names.get(strict) != null && names.get(later) != null && has(later, key)) {
        List<String> both = Arrays.asList(names.get(strict), names.get(later));
        faults.accept(new Fault("strict-configurer", site).name(key).options(both));
        return;
      }
    }
    faults.accept(new Fault("unresolved-placeholder", site).name(key));
  }

  private boolean has(int index, String key) {
    Object configurer = run.registry.getSingleton(names.get(index));
    String placeholder =
        Reflection.field(configurer, "placeholderPrefix") + key + Reflection.field(configurer, "placeholderSuffix");
    try {
      return !placeholder.equals(resolvers.get(index).resolveStringValue(placeholder));
    } catch (IllegalArgumentException lacksIt) {
      return false;
    }
  }

  /** A resolver is a lambda or an inner class of its configurer, and so holds it in a field. */
  private String ownerOf(Object resolver, String[] configurers) {
    for (Field field : resolver.getClass().getDeclaredFields()) {
      for (String name : configurers) {
        Object configurer = run.registry.getSingleton(name);
        if (configurer != null && Reflection.read(field, resolver) == configurer) {
          return name;
        }
      }
    }
    return null;
  }
}
