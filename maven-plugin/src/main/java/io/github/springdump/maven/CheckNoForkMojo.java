package io.github.springdump.maven;

import io.github.springdump.shim.BeansDifferException;
import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** As check, for an execution in a build that has compiled the module already. */
@Mojo(name = "check-no-fork", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class CheckNoForkMojo extends CliMojo {
    @Override
    void run(Cli cli) throws BeansDifferException, ToolFailedException {
        cli.check();
    }
}
