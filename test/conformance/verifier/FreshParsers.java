import java.io.IOException;
import java.io.InputStream;
import org.springframework.util.StreamUtils;

/** Spring Batch numbers end states by a static counter, so each load gets its parsers as a new JVM would have them. */
final class FreshParsers extends ClassLoader {
  private static final String PARSERS = "org.springframework.batch.core.configuration.xml.";

  FreshParsers() {
    super(FreshParsers.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(PARSERS)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = StreamUtils.copyToByteArray(file);
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
