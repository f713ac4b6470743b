package io.github.springdump.maven;

import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;

/** Has Maven compile again the classes that may not match their sources. The other goals run it themselves. */
@Mojo(name = "outdate-classes", threadSafe = true)
public final class OutdateClassesMojo extends ModuleMojo {
    @Override
    void work() throws IOException {
        if (!skip) {
            new CompiledSources(project, session.getStartTime()).outdate();
        }
    }
}
