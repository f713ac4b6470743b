package io.github.springdump.maven;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.apache.maven.plugins.annotations.Mojo;

/** Has Maven compile again the classes that may not match their sources. The other goals do so themselves. */
@Mojo(name = "outdate-classes", threadSafe = true)
public final class OutdateClassesMojo extends CliMojo {
    @Override
    void run(Cli cli) throws ToolFailedException {
        cli.recordClasses();
    }
}
