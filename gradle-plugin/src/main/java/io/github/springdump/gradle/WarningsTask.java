package io.github.springdump.gradle;

import io.github.springdump.shim.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.gradle.work.DisableCachingByDefault;

/** Gives the warnings of a check that was up to date, or came from the build cache, and so printed nothing. */
@DisableCachingByDefault(because = "it only prints")
public class WarningsTask extends CliTask {
    @Override
    void run(Cli cli) throws IOException {
        if (Files.isRegularFile(warningsFile())) {
            warn(Files.readAllLines(warningsFile(), StandardCharsets.UTF_8));
        }
    }
}
