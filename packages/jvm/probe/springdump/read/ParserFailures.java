package springdump.read;

import java.util.List;
import org.springframework.beans.factory.parsing.Problem;
import org.springframework.beans.factory.parsing.ProblemReporter;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import springdump.launch.Failure;
import springdump.launch.Failures;
import springdump.record.Origins;
import springdump.record.Run;
import springdump.record.Source;

/** Turns the problems that Spring's parsers report into diagnostics. The first error ends the run, as in Spring. */
public final class ParserFailures implements ProblemReporter {
  private final Run run;

  ParserFailures(Run run) {
    this.run = run;
  }

  @Override
  public void fatal(Problem problem) {
    error(problem);
  }

  @Override
  public void error(Problem problem) {
    Object source = problem.getLocation().getSource();
    Element element = Source.elementOf(source);
    String message = reword(problem.getMessage());
    if (problem.getMessage().startsWith("Unable to locate Spring NamespaceHandler") && source instanceof Node) {
      throw Handlers.missing((Node) source).at(run.origins.places.get(element));
    }
    boolean importing = element != null && Origins.nameOf(element).equals("import");
    Failure failure = new Failure(importing ? "missing-import" : "invalid-bean", message);
    if (problem.getRootCause() != null) {
      List<Throwable> causes = Failures.causes(problem.getRootCause());
      Throwable root = causes.get(causes.size() - 1);
      if (root instanceof OutOfMemoryError) {
        throw (OutOfMemoryError) root;
      }
      if (root instanceof Failure || root instanceof LinkageError) {
        throw Failures.thrown(root);
      }
      String cause = Failures.firstLine(root.getMessage() == null ? root.toString() : root.getMessage());
      failure = message.startsWith("unexpected failure") ? new Failure("invalid-bean", reword(cause))
          : failure.note(cause);
    }
    throw within(element, failure).at(run.origins.places.get(element))
        .remedy("Correct the tag: Spring rejects it too.");
  }

  @Override
  public void warning(Problem problem) {
    Element element = Source.elementOf(problem.getLocation().getSource());
    run.warn(new Failure("handler-warning", reword(problem.getMessage())).at(run.origins.places.get(element)));
  }

  /** Adds a note for each bean and property around the element, innermost first. */
  static Failure within(Element element, Failure failure) {
    for (Node node = element; node instanceof Element; node = node.getParentNode()) {
      Element around = (Element) node;
      String kind = Origins.nameOf(around);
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
  public static String reword(String message) {
    String line = message.trim().replaceAll("\\s*[\r\n]\\s*", " ").replaceFirst("^(cvc|src|s4s|JAXP)[\\w.-]*: ", "")
        .replaceAll("\"[^\"\\s]+\":(?=\\w)", "").replaceFirst("\\.$", "");
    return line.matches("[A-Z][a-z ].*") ? Character.toLowerCase(line.charAt(0)) + line.substring(1) : line;
  }
}
