package springdump.read;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.xml.sax.EntityResolver;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.EntityResolver2;
import springdump.launch.Failure;
import springdump.launch.Place;
import springdump.record.Resources;
import springdump.record.Run;

/** Finds the schemas, DTDs and entities of one file: on the classpath or in the project, and nowhere else. */
final class Entities implements EntityResolver2 {
  /** The last schema location that was asked for and not found. */
  String lastMissingSchema;
  /** The entity that was read last: its file and its text. */
  Place lastFile;
  String lastText;

  private final Run run;
  private final EntityResolver mapped;
  private final Resource document;
  private final Place file;
  private final String text;
  private final boolean hasDoctype;
  private final Map<String, Resource> bySystemId = new HashMap<>();
  /** For the location of each schema that another names, the location of that other. */
  private final Map<String, String> importers = new HashMap<>();
  /** For the system id of each schema that was found, the location that it was asked for by. */
  private final Map<String, String> locations = new HashMap<>();

  Entities(Run run, EntityResolver mapped, Resource document, Place file, String text, boolean hasDoctype) {
    this.run = run;
    this.mapped = mapped;
    this.document = document;
    this.file = file;
    this.text = text;
    this.hasDoctype = hasDoctype;
  }

  /** The file that the parser knows by this system id, or null for a schema or DTD that the classpath maps. */
  String fileOf(String systemId) {
    if (systemId == null) {
      return file.file;
    }
    return bySystemId.containsKey(systemId) ? Resources.fileOf(bySystemId.get(systemId)) : null;
  }

  /** Where the file names a schema, DTD or entity; or its start, if it does so through another. */
  Place mentionOf(String systemId) {
    return new TagScanner(text).placeAt(Math.max(0, text.lastIndexOf('<', text.indexOf(systemId))), file);
  }

  /** The locations that led to a schema, outermost first, and then its own. */
  List<String> chainTo(String location) {
    List<String> chain = new ArrayList<>();
    for (String each = location; each != null && !chain.contains(each); each = importers.get(each)) {
      chain.add(0, each);
    }
    return chain;
  }

  @Override
  public InputSource getExternalSubset(String name, String base) {
    return null;
  }

  @Override
  public InputSource resolveEntity(String publicId, String systemId) throws SAXException, IOException {
    return resolveEntity(null, publicId, null, systemId);
  }

  @Override
  public InputSource resolveEntity(String name, String publicId, String base, String systemId)
      throws SAXException, IOException {
    if (systemId == null) {
      return null;
    }
    String expanded = expand(base, systemId);
    InputSource source = mapped.resolveEntity(publicId, expanded);
    if (source == null && expanded.startsWith("https:")) {
      source = mapped.resolveEntity(publicId, "http:" + expanded.substring(6));
    }
    if (base != null) {
      importers.putIfAbsent(expanded, locations.get(base));
    }
    if (source != null) {
      locations.put(source.getSystemId(), expanded);
      return source;
    }
    boolean schema = !hasDoctype || systemId.endsWith(".xsd");
    Resource local = Resources.REMOTE.matcher(expanded).matches() ? null : find(base, systemId);
    if (local != null && isInProject(local)) {
      source = open(local, schema);
      locations.put(source.getSystemId(), expanded);
      return source;
    }
    if (schema) {
      // Xerces takes this as a warning, and fails only where it needs the schema.
      lastMissingSchema = expanded;
      throw new IOException(expanded);
    }
    throw refusal(systemId, expanded, local != null).at(mentionOf(systemId));
  }

  private static Failure refusal(String systemId, String expanded, boolean outside) {
    if (outside || Resources.REMOTE.matcher(expanded).matches() && !systemId.endsWith(".dtd")) {
      return new Failure("forbidden-entity", "the entity " + systemId + " is outside the project and the classpath")
          .remedy("Copy it into the project, and name the copy.");
    }
    if (systemId.endsWith(".dtd")) {
      return new Failure("no-schema", "the DTD " + systemId + " is not on the classpath or in the project")
          .remedy("Name a DTD that Spring has, such as https://www.springframework.org/dtd/spring-beans-2.0.dtd.");
    }
    return new Failure("missing-file", "the entity " + systemId + " does not exist").remedy("Correct its path.");
  }

  private InputSource open(Resource resource, boolean schema) throws IOException {
    byte[] bytes = run.resources.read(resource);
    InputSource source = new InputSource("spring-dump:/" + bySystemId.size());
    bySystemId.put(source.getSystemId(), resource);
    if (schema) {
      // Xerces reads a schema again, even in a cycle, unless the system id is the same.
      source.setSystemId(resource.getURL().toString());
      bySystemId.put(source.getSystemId(), resource);
      source.setByteStream(new ByteArrayInputStream(bytes));
    } else {
      lastFile = new Place(Resources.fileOf(resource), 0, 0, file.importedFrom);
      lastText = Decoding.decode(bytes, lastFile, run);
      run.texts.add(lastText);
      source.setCharacterStream(new StringReader(lastText));
    }
    return source;
  }

  /** Spring's ResourceEntityResolver looks from the context's root; editors look beside the file. Both are tried. */
  private Resource find(String base, String systemId) throws IOException {
    String path = Resources.decode(systemId);
    List<Resource> candidates = new ArrayList<>();
    if (systemId.matches("(classpath|file|jar):.*")) {
      candidates.add(run.resources.getResource(systemId));
    } else if (new File(path).isAbsolute()) {
      candidates.add(new FileSystemResource(path));
      candidates.add(new ClassPathResource(path, run.loader));
    } else {
      candidates.add(bySystemId.getOrDefault(base, document).createRelative(path));
      candidates.add(run.resources.getResource(path));
    }
    for (Resource candidate : candidates) {
      if (!Resources.isRemote(candidate) && candidate.exists()) {
        return candidate;
      }
    }
    return null;
  }

  private boolean isInProject(Resource resource) throws IOException {
    String found = Resources.fileOf(resource);
    int entry = found.indexOf("!/");
    File real = new File(entry < 0 || new File(found).exists() ? found : found.substring(0, entry));
    if (!real.isFile()) {
      return false;
    }
    List<String> folders = new ArrayList<>(run.resources.roots);
    folders.add(run.resources.projectRoot);
    for (String folder : folders) {
      if (new File(folder).exists() && real.toPath().toRealPath().startsWith(new File(folder).toPath().toRealPath())) {
        return true;
      }
    }
    return false;
  }

  /** A relative location in a mapped schema is relative to that schema's URL. */
  private static String expand(String base, String systemId) {
    try {
      return base != null && base.startsWith("http") ? new URI(base).resolve(new URI(systemId)).toString() : systemId;
    } catch (URISyntaxException unusual) {
      return systemId;
    }
  }
}
