package io.github.springdump.maven;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Prints how the module's snapshots differ from those at a git ref. A difference is no failure. */
@Mojo(name = "diff", threadSafe = true)
public final class DiffMojo extends CliMojo {
    /** A branch, tag or commit. */
    @Parameter(property = "spring-dump.since", defaultValue = "HEAD")
    private String since;

    @Override
    Classes classes() {
        return Classes.UNUSED;
    }

    @Override
    void run(Cli cli) throws ToolFailedException {
        cli.diff(since);
    }
}
