package springdump.launch;

/** What is running, kept where the thread that reports a hang or an exit can see it. */
public final class Step {
  public static volatile Step current;
  /** The thread that runs it, where that is not the one that expands the context. */
  public static volatile Thread thread;

  /** Such as "the handler of &lt;tx:advice&gt;". */
  public final String subject;
  public final Place place;
  /** What to do if the step throws. */
  public final String remedy;
  private final Step outer;

  private Step(String subject, Place place, String remedy) {
    this.subject = subject;
    this.place = place;
    this.remedy = remedy;
    this.outer = current;
  }

  public static Step enter(String subject, Place place, String remedy) {
    current = new Step(subject, place, remedy);
    return current;
  }

  public void leave() {
    current = outer;
  }

  /** Leaves the step, and gives the exception to throw. Running out of memory is reported later, from this step. */
  public RuntimeException fail(Throwable thrown) {
    for (Throwable cause : Failures.causes(thrown)) {
      if (cause instanceof OutOfMemoryError) {
        throw (OutOfMemoryError) cause;
      }
    }
    Failure failure = Failures.thrown(thrown);
    leave();
    return failure;
  }
}
