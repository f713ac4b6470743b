package springdump.read;

import java.io.File;
import java.io.IOException;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import org.springframework.beans.factory.BeanDefinitionStoreException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.xml.BeanDefinitionDocumentReader;
import org.springframework.beans.factory.xml.BeanDefinitionParserDelegate;
import org.springframework.beans.factory.xml.DefaultBeanDefinitionDocumentReader;
import org.springframework.beans.factory.xml.DelegatingEntityResolver;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.beans.factory.xml.XmlReaderContext;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import springdump.launch.Failure;
import springdump.launch.Failures;
import springdump.launch.Place;
import springdump.launch.Step;
import springdump.record.Origins;
import springdump.record.Resources;
import springdump.record.Run;
import springdump.record.Source;

/** Spring's XML reader, set up as an application context does it, and watched. */
public final class ContextReader extends XmlBeanDefinitionReader {
  private final Run run;
  private final Origins origins;
  private final Handlers handlers;
  private final GeneratedNames names;
  /** The import being followed: its place, and its location once placeholders are filled in. */
  private Place importing;
  private String location;

  public ContextReader(Run run) {
    super(run.registry);
    this.run = run;
    this.origins = run.origins;
    this.handlers = new Handlers(run);
    this.names = new GeneratedNames(run.registry);
    setEnvironment(run.environment);
    setResourceLoader(run.resources);
    setEntityResolver(new DelegatingEntityResolver(run.loader));
    setNamespaceHandlerResolver(handlers);
  }

  /** The reader keeps its stock name generator, since Spring Data names repositories by the class of that. */
  @Override
  public XmlReaderContext createReaderContext(Resource resource) {
    return new XmlReaderContext(resource, new ParserFailures(run), handlers, Source::extract, this, handlers) {
      @Override
      public String generateBeanName(BeanDefinition definition) {
        return names.generate(getBeanNameGenerator(), definition);
      }

      @Override
      public String registerWithGeneratedName(BeanDefinition definition) {
        String name = generateBeanName(definition);
        getRegistry().registerBeanDefinition(name, definition);
        return name;
      }
    };
  }

  public void loadRoots() {
    for (String written : run.context.all("file")) {
      loadRoot(written);
    }
  }

  /** Loads one of the context's own files or patterns, which must match something. */
  private void loadRoot(String written) {
    location = written;
    int before = origins.loads.size();
    if (new File(written).isAbsolute()) {
      loadBeanDefinitions(new FileSystemResource(written));
    } else {
      loadLocation(written);
    }
    if (origins.loads.size() == before) {
      throw missing();
    }
  }

  public void loadLocation(String written) {
    follow(written, null, () -> loadBeanDefinitions(location));
  }

  /** Runs `load` as the following of an import. */
  private void follow(String written, Place place, Runnable load) {
    Place outerPlace = importing;
    String outerLocation = location;
    importing = place;
    try {
      location = run.environment.resolveRequiredPlaceholders(written);
    } catch (IllegalArgumentException unresolved) {
      throw new Failure(place == null ? "missing-file" : "missing-import",
          ParserFailures.reword(unresolved.getMessage()))
          .at(place).remedy("Give it a value in the context's \"properties\", or with --property.");
    }
    try {
      load.run();
    } finally {
      importing = outerPlace;
      location = outerLocation;
    }
  }

  @Override
  public int loadBeanDefinitions(String pattern, Set<Resource> actual) {
    try {
      return super.loadBeanDefinitions(pattern, actual);
    } catch (BeanDefinitionStoreException error) {
      throw error.getCause() instanceof IOException ? missing() : error;
    }
  }

  @Override
  public int loadBeanDefinitions(EncodedResource encoded) {
    Resource resource = encoded.getResource();
    if (!resource.exists()) {
      throw missing();
    }
    Place file = new Place(Resources.fileOf(resource), 0, 0, importing);
    if (importing != null && new File(file.file).isDirectory()) {
      throw new Failure("missing-import", "cannot import: " + location + " is a folder").at(importing)
          .remedy("For the files in it, write " + location.replaceFirst("/$", "") + "/*.xml.");
    }
    refuseRunaway(file.file);
    Step step = Step.enter("reading the file", file, null);
    origins.enterLoad(file, location != null && run.resources.isPattern(location) && !new File(location).exists()
        ? location : null);
    try {
      XmlFile xml = new XmlFile(run, handlers, resource, file);
      int count = registerBeanDefinitions(xml.parse(getEntityResolver()), resource);
      step.leave();
      return count;
    } catch (IOException | SAXException | ParserConfigurationException error) {
      throw step.fail(new Failure(importing == null ? "missing-file" : "missing-import",
          "cannot read the file: " + error.getMessage()).at(importing)
          .remedy("Check that it is a file, and that you may read it."));
    } catch (RuntimeException error) {
      throw step.fail(error);
    } finally {
      origins.leaveLoad();
    }
  }

  private Failure missing() {
    String problem = run.resources.isPattern(location) ? "no file matches " + location : location + " does not exist";
    String remedy = location.startsWith("classpath")
        ? "Correct the location, or add the folder or jar that has it to the classpath." : "Correct the path.";
    if (importing == null) {
      return new Failure("missing-file", problem).remedy(remedy);
    }
    return new Failure("missing-import", "cannot import: " + problem).at(importing).remedy(remedy);
  }

  private void refuseRunaway(String file) {
    int depth = 0;
    for (Origins.Load load = origins.load; load != null; load = load.outer) {
      if (load.file.file.equals(file)) {
        throw new Failure("import-cycle", new File(file).getName() + " ends up importing itself").at(importing)
            .remedy("Remove one of these imports.");
      }
      depth++;
    }
    if (depth > run.job.number("importDepth")) {
      throw new Failure("limit", "imports are nested more than " + run.job.get("importDepth") + " deep").at(importing)
          .remedy("Import the files from one file instead of from each other.");
    }
    if (origins.loads.size() >= run.job.number("loads")) {
      throw new Failure("limit", "the context reads more than " + run.job.get("loads") + " files").at(importing)
          .remedy("Import each file once: Spring reads it again for every import.");
    }
  }

  @Override
  protected BeanDefinitionDocumentReader createBeanDefinitionDocumentReader() {
    return new WatchedDocument();
  }

  private final class WatchedDocument extends DefaultBeanDefinitionDocumentReader {
    @Override
    protected void importBeanDefinitionResource(Element element) {
      follow(element.getAttribute("resource"), origins.places.get(element),
          () -> super.importBeanDefinitionResource(element));
    }

    @Override
    protected void processAliasRegistration(Element element) {
      origins.aliasTag = origins.places.get(element);
      super.processAliasRegistration(element);
      origins.aliasTag = null;
    }

    @Override
    protected void processBeanDefinition(Element element, BeanDefinitionParserDelegate delegate) {
      Origins.Component outer = origins.component;
      origins.component = origins.addComponent(element, outer);
      try {
        super.processBeanDefinition(element, delegate);
      } catch (IllegalArgumentException | IllegalStateException error) {
        throw rejected(element, error);
      } finally {
        origins.component = outer;
      }
    }

    @Override
    protected void doRegisterBeanDefinitions(Element root) {
      try {
        super.doRegisterBeanDefinitions(root);
      } catch (IllegalArgumentException badProfile) {
        throw rejected(root, badProfile);
      }
    }

    private Failure rejected(Element element, RuntimeException error) {
      return new Failure("invalid-bean", ParserFailures.reword(Failures.firstLine(String.valueOf(error.getMessage()))))
          .at(origins.places.get(element)).remedy("Correct the tag: Spring rejects it too.");
    }
  }
}
