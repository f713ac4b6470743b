package springdump.wire;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import springdump.launch.Json;

/** What one injection point receives. */
final class Injection {
  enum Status { resolved, deferred, none, missing, ambiguous, unknown }

  /** Such as `field` or `constructor`, and the names of the member and the parameter, where it has them. */
  String kind;
  String member;
  String parameter;
  /** The path of the inner bean that has the point, or null. */
  String inner;
  final String type;
  Status status = Status.unknown;
  final List<String> targets = new ArrayList<>();
  /** By bean, the code of the reason why it was not chosen. */
  final Map<String, String> rejected = new LinkedHashMap<>();
  /** It receives no bean, but a value or a part of the container. */
  boolean isBeanless;
  boolean isOptional;

  Injection(String type) {
    this.type = type;
  }

  Injection at(String kind, String member, String parameter) {
    this.kind = kind;
    this.member = member;
    this.parameter = parameter;
    return this;
  }

  Injection end(Status outcome) {
    status = outcome;
    return this;
  }

  boolean fails() {
    return !isBeanless && (status == Status.missing || status == Status.ambiguous);
  }

  void write(Json json) {
    json.open('{').put("kind", kind).put("member", member).put("parameter", parameter).put("inner", inner)
        .put("type", type).put("status", status.name()).put("targets", targets).put("optional", isOptional);
    if (!rejected.isEmpty()) {
      json.key("rejected").open('[');
      rejected.forEach((name, reason) -> json.open('[').text(name).text(reason).close(']'));
      json.close(']');
    }
    json.close('}');
  }
}
