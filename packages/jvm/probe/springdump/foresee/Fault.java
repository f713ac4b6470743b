package springdump.foresee;

import java.util.Collection;
import java.util.Collections;
import springdump.launch.Json;

/** One reason why a bean cannot be created. core/src/model/start-fault.ts says what the fields hold for each kind. */
final class Fault {
  private final String kind;
  private final Site site;
  private String type;
  private String name;
  private String text;
  private String doubt;
  private Collection<String> options = Collections.emptyList();

  Fault(String kind, Site site) {
    this.kind = kind;
    this.site = site;
  }

  Fault type(Class<?> value) {
    type = value.getTypeName();
    return this;
  }

  Fault name(String value) {
    name = value;
    return this;
  }

  Fault text(String value) {
    text = value;
    return this;
  }

  /** The first doubt that is not null stays. */
  Fault doubt(String value) {
    doubt = doubt == null ? value : doubt;
    return this;
  }

  Fault options(Collection<String> values) {
    options = values;
    return this;
  }

  String toJson() {
    return new Json().open('{').put("kind", kind).put("bean", site.bean).put("path", site.path).put("type", type)
        .put("annotated", site.annotated).put("name", name).put("text", text).put("doubt", doubt)
        .put("options", options).close('}').toString();
  }
}
