package io.github.springdump.maven;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.FaultsFoundException;
import io.github.springdump.shim.ToolFailedException;
import java.io.File;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Compiles the module, and fails if its contexts, handlers or schemas have faults. */
@Mojo(name = "doctor", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class DoctorMojo extends CliMojo {
    /** A packaged jar or war, to check that it kept the mappings that the contexts need. */
    @Parameter(property = "spring-dump.artifact")
    private File artifact;

    @Override
    void run(Cli cli) throws FaultsFoundException, ToolFailedException {
        cli.doctor(artifact);
    }
}
