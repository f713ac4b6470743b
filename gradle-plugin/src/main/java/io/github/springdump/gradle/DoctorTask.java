package io.github.springdump.gradle;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.FaultsFoundException;
import io.github.springdump.shim.ToolFailedException;
import java.util.List;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.tasks.options.Option;
import org.gradle.work.DisableCachingByDefault;

/** Finds faults in the contexts, and fails on those that are errors. */
@DisableCachingByDefault(because = "it only prints")
public class DoctorTask extends ArgumentTask {
    @Option(option = "artifact", description = "A packaged jar or war to examine too, from the project's folder.")
    public void setArtifact(String artifact) {
        takeArgument(artifact);
    }

    /** A result with warnings comes as one. It is given whole, and --quiet leaves it. */
    @Override
    void warn(List<String> lines) {
        LogLevel level = getLogger().isWarnEnabled() ? LogLevel.WARN : LogLevel.QUIET;
        lines.forEach(line -> getLogger().log(level, "{}", line));
    }

    @Override
    void run(Cli cli) throws FaultsFoundException, ToolFailedException {
        String artifact = argument();
        cli.doctor(artifact == null ? null : job().projectFolder.toPath().resolve(artifact).toFile());
    }
}
