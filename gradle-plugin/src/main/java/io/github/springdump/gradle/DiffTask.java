package io.github.springdump.gradle;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.gradle.api.tasks.options.Option;
import org.gradle.work.DisableCachingByDefault;

/** Compares the snapshots with those at a git ref. */
@DisableCachingByDefault(because = "it only prints")
public class DiffTask extends ArgumentTask {
    @Option(option = "since", description = "A branch, tag or commit. By default, HEAD.")
    public void setSince(String since) {
        takeArgument(since);
    }

    @Override
    void run(Cli cli) throws ToolFailedException {
        cli.diff(argument());
    }
}
