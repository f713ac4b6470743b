package springdump.launch;

/** The way from this package, which knows no Spring, into the classes that are loaded beside the project's. */
public interface Expander {
  Result expand(Settings job, Settings context);

  final class Result {
    final String json;
    final boolean expanded;
    /** Code from outside the Spring Framework ran. */
    final boolean customCode;

    public Result(String json, boolean expanded, boolean customCode) {
      this.json = json;
      this.expanded = expanded;
      this.customCode = customCode;
    }
  }
}
