package springdump.probe;

import java.util.List;
import org.springframework.beans.factory.parsing.Problem;
import org.springframework.beans.factory.parsing.ProblemReporter;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import springdump.boot.Failure;
import springdump.boot.Faults;

/** Turns the problems that Spring's parsers report into diagnostics. The first error ends the run, as in Spring. */
final class Problems implements ProblemReporter {
  private final Run run;

  Problems(Run run) {
    this.run = run;
  }

  @Override
  public void fatal(Problem problem) {
    error(problem);
  }

  @Override
  public void error(Problem problem) {
    Object source = problem.getLocation().getSource();
    Element element = elementOf(source);
    String message = reword(problem.getMessage());
    if (problem.getMessage().startsWith("Unable to locate Spring NamespaceHandler") && source instanceof Node) {
      throw Handlers.missing((Node) source).at(run.ledger.places.get(element));
    }
    boolean importing = element != null && Ledger.nameOf(element).equals("import");
    Failure failure = new Failure(importing ? "missing-import" : "invalid-bean", message);
    if (problem.getRootCause() != null) {
      List<Throwable> causes = Faults.causes(problem.getRootCause());
      Throwable root = causes.get(causes.size() - 1);
      if (root instanceof OutOfMemoryError) {
        throw (OutOfMemoryError) root;
      }
      if (root instanceof Failure || root instanceof LinkageError) {
        throw Faults.thrown(root);
      }
      String cause = Faults.firstLine(root.getMessage() == null ? root.toString() : root.getMessage());
      failure = message.startsWith("unexpected failure") ? new Failure("invalid-bean", reword(cause))
          : failure.note(cause);
    }
    throw within(element, failure).at(run.ledger.places.get(element)).remedy("Correct the tag: Spring rejects it too.");
  }

  @Override
  public void warning(Problem problem) {
    Element element = elementOf(problem.getLocation().getSource());
    run.warn(new Failure("handler-warning", reword(problem.getMessage())).at(run.ledger.places.get(element)));
  }

  /** Adds a note for each bean and property around the element, innermost first. */
  static Failure within(Element element, Failure failure) {
    for (Node node = element; node instanceof Element; node = node.getParentNode()) {
      Element around = (Element) node;
      String kind = Ledger.nameOf(around);
      if (around != element && (kind.equals("bean") || kind.equals("property"))) {
        for (String attribute : new String[] {"id", "name", "class"}) {
          if (around.hasAttribute(attribute)) {
            failure.note("in " + kind + " '" + around.getAttribute(attribute) + "'");
            break;
          }
        }
      }
    }
    return failure;
  }

  /** One line that starts in lower case, without the parser's code, the namespaces in names or a full stop. */
  static String reword(String message) {
    String line = message.trim().replaceAll("\\s*[\r\n]\\s*", " ").replaceFirst("^(cvc|src|s4s|JAXP)[\\w.-]*: ", "")
        .replaceAll("\"[^\"\\s]+\":(?=\\w)", "").replaceFirst("\\.$", "");
    return line.matches("[A-Z][a-z ].*") ? Character.toLowerCase(line.charAt(0)) + line.substring(1) : line;
  }

  static Element elementOf(Object source) {
    if (source instanceof Source) {
      return ((Source) source).element;
    }
    if (source instanceof Attr) {
      return ((Attr) source).getOwnerElement();
    }
    return source instanceof Element ? (Element) source : null;
  }
}
