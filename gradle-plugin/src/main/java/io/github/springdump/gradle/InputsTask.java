package io.github.springdump.gradle;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.gradle.work.DisableCachingByDefault;

/**
 * Runs in every build, to tell Gradle what the check depends on. A config or an import can name any file, and only the
 * CLI can read those.
 */
@DisableCachingByDefault(because = "it finds the inputs of another task")
public class InputsTask extends CliTask {
    @Override
    void run(Cli cli) throws ToolFailedException {
        cli.fingerprint(fingerprintFile());
    }
}
