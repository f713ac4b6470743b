package springdump.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** Records the files and environment variables that a run reads apart from its classpath, so that it can be skipped. */
public final class Reads implements BiConsumer<String, Object[]> {
  /** An application is run with no variables, so what it asks for does not matter. */
  static volatile boolean variablesHidden;

  private static final String[] PROVIDER = {"newByteChannel(", "newFileChannel(", "newAsynchronousFileChannel(",
      "newDirectoryStream(", "copy(", "checkAccess(", "exists(", "isDirectory(", "isRegularFile(", "isReadable(",
      "readAttributes", "getFileAttributeView("};
  private static final String[] VARIABLES = {"get(", "containsKey(", "entrySet(", "keySet(", "values("};
  private static final List<String> ONLY_EXISTENCE =
      Arrays.asList("exists", "isFile", "isDirectory", "isRegularFile", "canRead", "isReadable", "checkAccess");
  private static final List<String> ONLY_ATTRIBUTES =
      Arrays.asList("length", "lastModified", "readAttributes", "readAttributesIfExists", "getFileAttributeView");
  private static final Set<String> SEEN = ConcurrentHashMap.newKeySet();
  private static final List<String> COVERED = new ArrayList<>();

  static void start(Settings job) throws IOException {
    for (String root : job.all("root")) {
      COVERED.addAll(Arrays.asList(root, new File(root).getCanonicalPath()));
    }
    String home = System.getProperty("java.home");
    COVERED.addAll(Arrays.asList(job.get("scratch"), home, System.getProperty("java.class.path")));
    // What the JDK reads to learn about the machine.
    COVERED.addAll(Arrays.asList("/dev/random", "/dev/urandom", "/proc", "/sys"));
    // Loads the classes that the hook needs, which it could not do from within a class loader.
    new Reads().accept("exists", new Object[] {new File(home)});
    boolean windows = File.separatorChar == '\\';
    String[][] methods = {
        {"java.io.File", "exists(", "isFile(", "isDirectory(", "canRead(", "length(", "lastModified(", "list(",
            "listFiles("},
        {"java.io.FileInputStream", "open("},
        {"java.io.RandomAccessFile", "open("},
        {"java.lang.ProcessImpl", "start("},
        row(windows ? "sun.nio.fs.WindowsFileSystemProvider" : "sun.nio.fs.UnixFileSystemProvider", PROVIDER),
        windows ? row("java.lang.ProcessEnvironment", "getenv(")
            : row("java.lang.ProcessEnvironment$StringEnvironment", VARIABLES),
    };
    String problem = Agent.hook(Reads.class, methods, new String[0][]);
    if (problem != null) {
      add("unknown", "this Java's reads cannot be watched: " + problem);
    }
  }

  static void add(String kind, String name) {
    SEEN.add(kind.concat(" ").concat(name));
  }

  static String toJson() {
    Json json = new Json().open('[');
    for (String line : new TreeSet<>(SEEN)) {
      String[] parts = line.split(" ", 2);
      json.open('{').put("kind", parts[0]).put("name", parts[1]).close('}');
    }
    return json.close(']').toString();
  }

  @Override
  public void accept(String method, Object[] parameters) {
    if (method.equals("start")) {
      add("unknown", "the project's code started another program");
    } else if (method.equals("open")) {
      onFile(method, new File((String) parameters[1]));
    } else if (parameters.length > 0 && parameters[0] instanceof File) {
      onFile(method, (File) parameters[0]);
    } else if (parameters.length > 1 && parameters[1] instanceof Path) {
      onFile(method, new File(parameters[1].toString()));
    } else if (!variablesHidden) {
      Object name = parameters.length > 0 ? parameters[parameters.length - 1] : null;
      add(name instanceof String ? "variable" : "environment", name instanceof String ? (String) name : "");
    }
  }

  private static void onFile(String method, File file) {
    String path = file.getAbsolutePath();
    for (String covered : COVERED) {
      boolean isBelow = path.startsWith(covered)
          && (path.length() == covered.length() || path.charAt(covered.length()) == File.separatorChar);
      if (isBelow && path.indexOf("..", covered.length()) < 0) {
        return;
      }
    }
    add(ONLY_EXISTENCE.contains(method) ? "exists" : ONLY_ATTRIBUTES.contains(method) ? "attributes" : "content", path);
  }

  private static String[] row(String className, String... methods) {
    List<String> row = new ArrayList<>(Arrays.asList(methods));
    row.add(0, className);
    return row.toArray(new String[0]);
  }
}
