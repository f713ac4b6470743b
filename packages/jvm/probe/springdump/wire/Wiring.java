package springdump.wire;

import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.support.GenericApplicationContext;
import springdump.launch.Json;
import springdump.launch.Step;
import springdump.record.Run;

/** Works out what each injection point receives, and which methods are advised. src/wiring.ts declares the result. */
public final class Wiring {
  private Wiring() {
  }

  /** The JSON under the model's key `wiring`. The context's post-processors have run. */
  public static String toJson(Run run, GenericApplicationContext context) {
    Step step = Step.enter("working out the wiring", null, "Set the context's \"stage\" to \"processed\".");
    try {
      DryFactory factory = new DryFactory(context);
      BeanWiring beans = new BeanWiring(run, factory);
      Json json = new Json().open('[');
      for (String name : run.registry.getBeanDefinitionNames()) {
        RootBeanDefinition definition = factory.merged(name);
        if (definition != null && !definition.isAbstract()) {
          beans.write(name, definition, json.open('{').put("name", name));
          json.close('}');
        }
      }
      factory.release();
      step.leave();
      return json.close(']').toString();
    } catch (RuntimeException | LinkageError thrown) {
      throw step.fail(thrown);
    }
  }
}
