package springdump.record;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;
import springdump.launch.Failure;
import springdump.launch.ProjectLoader;
import springdump.launch.Settings;
import springdump.reflect.Reflection;

/** Spring's resource loading, kept off the network and in an order that is the same on every machine. */
public final class Resources extends DefaultResourceLoader implements ResourcePatternResolver {
  public static final Pattern REMOTE =
      Pattern.compile("(?is)([\\x00- ]|url:|jar:)*((https?|s?ftp|mailto):|file:(//(?!/|localhost/)|////|\\\\\\\\)).*");
  /** Before 6.0, PathMatchingResourcePatternResolver sorts each folder by itself: `a/z.xml` comes before `a.xml`. */
  private static final boolean SORTS_EACH_FOLDER =
      Reflection.method(PathMatchingResourcePatternResolver.class, "retrieveMatchingFiles", File.class, String.class)
      != null;

  public final String projectRoot;
  public final List<String> roots;
  /** The folders that hold WEB-INF. There are none unless the context is that of a web application. */
  public final List<File> webappFolders = new ArrayList<>();
  private final Settings job;
  private final PathMatchingResourcePatternResolver patterns = new PathMatchingResourcePatternResolver(this);

  public Resources(Settings job, Settings context, ClassLoader loader) {
    super(loader);
    this.job = job;
    this.projectRoot = context.get("root");
    this.roots = job.all("root");
    context.all("webapp").forEach(folder -> webappFolders.add(new File(folder)));
    for (String file : context.all("file")) {
      int webInf = file.indexOf(File.separator + "WEB-INF" + File.separator);
      if (webInf > 0) {
        webappFolders.add(new File(file.substring(0, webInf)));
      }
    }
    if (new File(projectRoot, "src/main/webapp").isDirectory()) {
      webappFolders.add(new File(projectRoot, "src/main/webapp"));
    }
  }

  @Override
  public Resource getResource(String location) {
    refuseRemote(location);
    if (location.startsWith("file:") && !location.startsWith("file:/")
        && !new File(location.substring(5)).isAbsolute()) {
      return super.getResource(new File(projectRoot).toURI() + location.substring(5));
    }
    Resource resource = super.getResource(location);
    return location.contains(":") || resource.exists() ? resource : inProject(location, resource);
  }

  /** A bare path that is not on the classpath may be meant for a web or file system context. */
  private Resource inProject(String path, Resource fallback) {
    List<File> bases = new ArrayList<>(webappFolders);
    bases.add(new File(projectRoot));
    for (File base : bases) {
      if (new File(base, path).exists()) {
        return new FileSystemResource(new File(base, path));
      }
    }
    // The build copies the classpath's resources there.
    String packaged = path.replaceFirst("^/?WEB-INF/classes/", "");
    return packaged.equals(path) ? fallback : super.getResource(packaged);
  }

  @Override
  public Resource[] getResources(String pattern) throws IOException {
    refuseRemote(pattern);
    Resource[] found = patterns.getResources(pattern);
    if (found.length < 2) {
      return found;
    }
    // Spring's order of the roots stands. Within a root it may be that of an archive or a directory listing.
    Map<Integer, Integer> rank = new HashMap<>();
    Map<int[], Resource> sorted = new TreeMap<>((Comparator<int[]>) Resources::compare);
    for (Resource resource : found) {
      String file = fileOf(resource);
      int root = pattern.startsWith(CLASSPATH_ALL_URL_PREFIX) ? rootOf(file) : -1;
      rank.putIfAbsent(root, rank.size());
      sorted.putIfAbsent(sortKey(rank.get(root), file), resource);
    }
    return sorted.values().toArray(new Resource[0]);
  }

  public boolean isPattern(String location) {
    return location.startsWith(CLASSPATH_ALL_URL_PREFIX) || patterns.getPathMatcher().isPattern(location);
  }

  /** The index of the classpath root that holds the file, or -1. The innermost wins where roots lie in each other. */
  public int rootOf(String file) {
    int best = -1;
    for (int index = 0; index < roots.size(); index++) {
      if (isBelow(file, roots.get(index)) && (best < 0 || roots.get(index).length() > roots.get(best).length())) {
        best = index;
      }
    }
    return best;
  }

  /** Whether it is a file outside the project and its classpath. */
  public boolean isMachineFile(Resource resource) {
    String file = resource instanceof ClassPathResource ? "" : fileOf(resource);
    return new File(file).isAbsolute() && rootOf(file) < 0 && !isBelow(file, projectRoot);
  }

  static boolean isBelow(String file, String folder) {
    return file.startsWith(folder) && (file.length() == folder.length() || folder.endsWith(File.separator)
        || "/\\!".indexOf(file.charAt(folder.length())) >= 0);
  }

  /** As `Location.file` has it. */
  public static String fileOf(Resource resource) {
    try {
      return resource instanceof FileSystemResource
          ? resource.getFile().toPath().toAbsolutePath().normalize().toString()
          : fileOf(resource.getURL());
    } catch (IOException | IllegalArgumentException unlocated) {
      return resource.getDescription();
    }
  }

  public static String fileOf(URL url) throws IOException {
    String text = url.toString();
    int entry = text.indexOf("!/");
    if (text.startsWith("jar:file:") && entry > 0) {
      return fileOf(new URL(text.substring(4, entry))) + decode(text.substring(entry));
    }
    if (!text.startsWith("file:")) {
      return text;
    }
    String path = url.getRef() == null ? url.getFile() : url.getFile() + "#" + url.getRef();
    return new File(decode(path)).toPath().toAbsolutePath().normalize().toString();
  }

  public static String decode(String path) throws IOException {
    if (path.indexOf('%') < 0) {
      return path;
    }
    return URLDecoder.decode(path.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), "UTF-8");
  }

  /** The bytes of an XML file, schema or entity. */
  public byte[] read(Resource resource) throws IOException {
    if (isRemote(resource)) {
      refuseRemote(resource.getURL().toString());
    }
    int limit = job.number("fileSize");
    try (InputStream input = resource.getInputStream()) {
      byte[] bytes = ProjectLoader.readUpTo(input, limit);
      if (bytes == null) {
        throw new Failure("limit", resource.getFilename() + " is larger than " + (limit >> 20) + " MiB")
            .remedy("Split it into files that import each other.");
      }
      return bytes;
    }
  }

  /** A relative location can lead off the machine too: `///host/a.xml`, from a file that was named by its URL. */
  public static boolean isRemote(Resource resource) throws IOException {
    return resource instanceof UrlResource && REMOTE.matcher(resource.getURL().toString()).matches();
  }

  private static void refuseRemote(String location) {
    if (REMOTE.matcher(location).matches()) {
      throw new Failure("remote-location", location + " is on the network, where spring-dump reads nothing")
          .remedy("Copy the file into the project, and name the copy.");
    }
  }

  private static int[] sortKey(int rank, String file) {
    String slashed = file.replace(File.separatorChar, '/');
    int[] path = (SORTS_EACH_FOLDER && !slashed.contains("!/") ? slashed.replace('/', '\0') : slashed).codePoints()
        .toArray();
    int[] key = Arrays.copyOf(new int[] {rank}, path.length + 1);
    System.arraycopy(path, 0, key, 1, path.length);
    return key;
  }

  private static int compare(int[] a, int[] b) {
    for (int index = 0; index < a.length && index < b.length; index++) {
      if (a[index] != b[index]) {
        return a[index] - b[index];
      }
    }
    return a.length - b.length;
  }
}
