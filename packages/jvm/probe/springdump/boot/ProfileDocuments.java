package springdump.boot;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;
import springdump.launch.Json;
import springdump.record.Resources;
import springdump.record.Run;
import springdump.reflect.Reflection;

/** The `application-PROFILE` files, and the documents with `on-profile`, with the keys that each would change. */
final class ProfileDocuments {
  private static final String ON_PROFILE = "spring.config.activate.on-profile";

  private final Run run;
  private final BootEnvironment environment;

  ProfileDocuments(Run run, BootEnvironment environment) {
    this.run = run;
    this.environment = environment;
  }

  void write(Json json) {
    json.open('[');
    String names = environment.value("spring.config.name");
    for (String name : StringUtils.tokenizeToStringArray(names == null ? "application" : names, ",")) {
      Pattern fileName = Pattern.compile(Pattern.quote(name) + "(?:-(.+))?\\.(properties|ya?ml)");
      for (Resource file : files()) {
        Matcher match = fileName.matcher(file.getFilename());
        if (match.matches()) {
          read(file, match.group(2)).forEach(document -> write(json, file, match.group(1), document));
        }
      }
    }
    json.close(']');
  }

  private void write(Json json, Resource file, String ofFile, EnumerablePropertySource<?> document) {
    List<String> profiles = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    for (String key : document.getPropertyNames()) {
      String value = String.valueOf(document.getProperty(key));
      if (key.startsWith(ON_PROFILE)) {
        profiles.addAll(Arrays.asList(StringUtils.tokenizeToStringArray(value, ",")));
      } else if (!value.equals(environment.writtenValue(key))) {
        keys.add(key);
      }
    }
    if (!keys.isEmpty() && (ofFile != null || !profiles.isEmpty())) {
      json.open('{').put("file", Resources.fileOf(file));
      json.key("profiles").texts(ofFile == null ? profiles : Arrays.asList(ofFile)).key("keys").texts(keys).close('}');
    }
  }

  /** Those at the top of the classpath's folders, and in `config` there. */
  private List<Resource> files() {
    List<Resource> files = new ArrayList<>();
    for (String root : run.resources.roots) {
      for (File folder : Arrays.asList(new File(root), new File(root, "config"))) {
        File[] listed = folder.listFiles(File::isFile);
        if (listed != null) {
          Arrays.stream(listed).sorted().map(FileSystemResource::new).forEach(files::add);
        }
      }
    }
    return files;
  }

  /** A file that Boot cannot parse only stops the application under its own profile. */
  @SuppressWarnings("unchecked")
  private static List<EnumerablePropertySource<?>> read(Resource file, String extension) {
    String kind = extension.equals("properties") ? "Properties" : "Yaml";
    Class<?> type = Reflection.type("org.springframework.boot.env." + kind + "PropertySourceLoader");
    try {
      return (List<EnumerablePropertySource<?>>) type.getMethod("load", String.class, Resource.class)
          .invoke(Reflection.instantiate(type), file.getFilename(), file);
    } catch (ReflectiveOperationException unreadable) {
      return new ArrayList<>();
    }
  }
}
