package io.github.springdump.gradle;

import io.github.springdump.shim.BeansDifferException;
import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.gradle.work.DisableCachingByDefault;

/**
 * Follows a check that was up to date or came from the build cache. Gradle knows nothing of the files and variables
 * that the project's code read in that check, so it runs again if they have changed. Otherwise its warnings stand.
 */
@DisableCachingByDefault(because = "it looks at what cannot be declared")
public class RecheckTask extends CliTask {
    @Override
    void run(Cli cli) throws BeansDifferException, ToolFailedException, IOException {
        boolean wasReused = !isFirst(CheckTask.WANTED) && isFirst(CheckTask.RAN);
        if (!wasReused) {
            return;
        }
        if (!cli.furtherInputsHold()) {
            getLogger().lifecycle("The check runs after all, as what the project's code reads may have changed.");
            cli.checkForReuse();
        } else if (job().warningsFile().isFile()) {
            warn(Files.readAllLines(job().warningsFile().toPath(), StandardCharsets.UTF_8));
        }
    }
}
