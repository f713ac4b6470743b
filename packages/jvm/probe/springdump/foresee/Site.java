package springdump.foresee;

/** A place in a bean, with the path that runner/src/explain/parts.ts gives it. */
final class Site {
  final String bean;
  /** Empty for the bean itself. */
  final String path;
  /** It is a field or parameter with `@Value`. */
  final boolean annotated;

  Site(String bean) {
    this(bean, "", false);
  }

  private Site(String bean, String path, boolean annotated) {
    this.bean = bean;
    this.path = path;
    this.annotated = annotated;
  }

  Site member(String description) {
    return new Site(bean, below(description).path, true);
  }

  Site below(String step) {
    return new Site(bean, path.isEmpty() ? step : path + "." + step, annotated);
  }

  Site item(Object key) {
    return new Site(bean, path + "[" + key + "]", annotated);
  }
}
