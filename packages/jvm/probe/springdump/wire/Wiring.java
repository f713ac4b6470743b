package springdump.wire;

import org.springframework.context.support.GenericApplicationContext;
import springdump.record.Run;

/** Works out what each injection point receives, and which methods are advised. */
public final class Wiring {
  private Wiring() {
  }

  /** The JSON under the model's key `wiring`, or null for none. The context's post-processors have run. */
  public static String toJson(Run run, GenericApplicationContext context) {
    return null;
  }
}
