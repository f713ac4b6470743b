package springdump.wire;

import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.support.GenericApplicationContext;
import springdump.launch.Json;
import springdump.launch.Step;
import springdump.record.Run;
import springdump.reflect.Reflection;

/** Works out what each injection point receives, and which methods are advised. src/wiring.ts declares the result. */
public final class Wiring {
  private Wiring() {
  }

  /** The JSON under the model's key `wiring`. The context's post-processors have run. */
  public static String toJson(Run run, GenericApplicationContext context) {
    Step step = Step.enter("working out the wiring", null, "Set the context's \"stage\" to \"processed\".");
    try {
      DryFactory factory = new DryFactory(context);
      String json = write(run, factory);
      factory.release();
      step.leave();
      return json;
    } catch (RuntimeException | LinkageError thrown) {
      throw step.fail(thrown);
    }
  }

  private static String write(Run run, DryFactory factory) {
    Map<String, RootBeanDefinition> beans = new LinkedHashMap<>();
    for (String name : run.registry.getBeanDefinitionNames()) {
      if (factory.isConcrete(name)) {
        beans.put(name, factory.merged(name));
      }
    }
    boolean hasAop = Reflection.type("org.springframework.aop.Advisor") != null
        && Reflection.type("org.aopalliance.aop.Advice") != null;
    BeanAdvice advice = hasAop ? new BeanAdvice(run, factory) : null;
    if (hasAop) {
      beans.forEach(advice::examine);
    }
    BeanWiring injections = new BeanWiring(run, factory);
    Json json = new Json().open('[');
    beans.forEach((name, definition) -> {
      injections.write(name, definition, json.open('{').put("name", name));
      if (hasAop) {
        advice.write(name, json);
      }
      json.close('}');
    });
    return json.close(']').toString();
  }
}
