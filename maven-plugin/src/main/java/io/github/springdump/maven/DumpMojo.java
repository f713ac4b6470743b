package io.github.springdump.maven;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the module and writes the snapshots of its contexts. */
@Mojo(name = "dump", threadSafe = true,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class DumpMojo extends CliMojo {
    @Override
    void run(Cli cli) throws ToolFailedException {
        cli.dump();
    }
}
