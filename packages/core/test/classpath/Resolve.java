import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** Prints a line for each location with what Spring finds there, then the merged spring.schemas as code units. */
public final class Resolve {
    private Resolve() {
    }

    public static void main(String[] locations) throws Exception {
        for (String location : locations) {
            StringBuilder line = new StringBuilder();
            try {
                for (Resource found : new PathMatchingResourcePatternResolver().getResources(location)) {
                    if (found.isReadable()) {
                        line.append(found.getURL()).append(' ');
                    }
                }
            } catch (java.io.FileNotFoundException e) {
                line.append("missing-folder");
            }
            System.out.println(line);
        }
        Map<Object, Object> merged = new TreeMap<>(PropertiesLoaderUtils.loadAllProperties("META-INF/spring.schemas"));
        merged.forEach((key, value) -> System.out.println(Arrays.toString((key + "=" + value).chars().toArray())));
    }
}
