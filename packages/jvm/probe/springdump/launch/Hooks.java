package springdump.launch;

import java.util.function.BiConsumer;

/** Called by the project's methods that `ProjectLoader.intercept` names, before they do anything. */
public final class Hooks implements BiConsumer<String, Object[]> {
  /** Gets the method's name, and an array of `this` and the parameters. What it throws, the method throws. */
  public static volatile BiConsumer<String, Object[]> listener;
  /** Gets the same, and only takes notes. */
  public static volatile BiConsumer<String, Object[]> observer;

  @Override
  public void accept(String method, Object[] parameters) {
    BiConsumer<String, Object[]> watching = observer;
    if (watching != null) {
      watching.accept(method, parameters);
    }
    BiConsumer<String, Object[]> current = listener;
    if (current != null) {
      current.accept(method, parameters);
    }
  }
}
