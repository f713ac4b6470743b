package io.github.springdump.gradle;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.gradle.work.DisableCachingByDefault;

/** Writes the snapshots. */
@DisableCachingByDefault(because = "it writes files that are committed")
public class DumpTask extends CliTask {
    @Override
    void run(Cli cli) throws ToolFailedException {
        cli.dump();
    }
}
