package io.github.springdump.maven;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the module, and says where a bean came from, what a tag became, or what each custom tag hides. */
@Mojo(name = "explain", threadSafe = true,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class ExplainMojo extends CliMojo {
    /** A bean's name, FILE:LINE or a file. Without it, every custom tag is listed. */
    @Parameter(property = "spring-dump.target")
    private String target;

    @Override
    void run(Cli cli) throws ToolFailedException {
        cli.explain(target);
    }
}
