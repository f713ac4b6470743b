package io.github.springdump.gradle;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.gradle.work.DisableCachingByDefault;

/** Writes the site to build/spring-dump/doc. */
@DisableCachingByDefault(because = "the site shows source files that are not declared")
public class DocTask extends CliTask {
    @Override
    void run(Cli cli) throws ToolFailedException {
        cli.doc();
    }
}
