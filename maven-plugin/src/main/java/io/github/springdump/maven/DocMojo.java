package io.github.springdump.maven;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the module and writes a site about its contexts to target/spring-dump/doc. */
@Mojo(name = "doc", threadSafe = true,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class DocMojo extends CliMojo {
    @Override
    void run(Cli cli) throws ToolFailedException {
        cli.doc();
    }
}
