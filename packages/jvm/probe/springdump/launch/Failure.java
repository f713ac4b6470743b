package springdump.launch;

import java.util.ArrayList;
import java.util.List;

/** A diagnostic, thrown if it is an error. It is placed at the current step unless told otherwise. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String id;
  private final List<String> notes = new ArrayList<>();
  private transient Place place = Step.current == null ? null : Step.current.place;
  private String remedy;
  private String namespace;
  private final List<String> schemas = new ArrayList<>();

  public Failure(String id, String message) {
    super(message, null, false, false);
    this.id = id;
  }

  public Failure at(Place at) {
    place = at == null ? place : at;
    return this;
  }

  public Failure note(String note) {
    if (note != null) {
      notes.add(note);
    }
    return this;
  }

  public Failure remedy(String sentence) {
    remedy = sentence;
    return this;
  }

  /** The namespace that lacks a handler or a schema, from which the launcher writes the remedy. */
  public Failure namespace(String uri) {
    namespace = uri;
    return this;
  }

  /** The locations that led to a missing schema, and then its own, from which the launcher writes the diagnostic. */
  public Failure schemas(List<String> locations) {
    schemas.addAll(locations);
    return this;
  }

  /** The same for two diagnostics that say the same about the same place. */
  public String identity() {
    return place == null ? getMessage() : place.file + ":" + place.line + ":" + getMessage();
  }

  public String toOutcome() {
    Json json = new Json().open('{').put("status", "failed").key("diagnostics").open('[');
    write(json, "error");
    return json.close(']').close('}').toString();
  }

  public void write(Json json, String severity) {
    json.open('{').put("id", id).put("severity", severity).put("message", getMessage());
    if (place != null) {
      place.writeWithImports(json);
    }
    json.put("notes", notes).put("remedy", remedy).put("namespace", namespace).put("schemas", schemas).close('}');
  }
}
