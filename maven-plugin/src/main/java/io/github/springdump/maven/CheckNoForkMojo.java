package io.github.springdump.maven;

import io.github.springdump.shim.BeansDifferException;
import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** As check, but never compiles anything. */
@Mojo(name = "check-no-fork", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME)
public final class CheckNoForkMojo extends CliMojo {
    @Override
    Classes classes() {
        return Classes.AS_THEY_ARE;
    }

    @Override
    void run(Cli cli) throws BeansDifferException, ToolFailedException {
        cli.check();
    }
}
