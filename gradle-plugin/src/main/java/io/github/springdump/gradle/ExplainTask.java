package io.github.springdump.gradle;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import org.gradle.api.tasks.options.Option;
import org.gradle.work.DisableCachingByDefault;

/** Says where a bean came from, or what a tag became. */
@DisableCachingByDefault(because = "it only prints")
public class ExplainTask extends ArgumentTask {
    @Option(option = "target", description = "A bean, FILE or FILE:LINE. By default, all custom tags.")
    public void setTarget(String target) {
        takeArgument(target);
    }

    @Override
    void run(Cli cli) throws ToolFailedException {
        cli.explain(argument());
    }
}
