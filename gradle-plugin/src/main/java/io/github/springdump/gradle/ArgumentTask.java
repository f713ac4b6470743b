package io.github.springdump.gradle;

import org.gradle.api.logging.LogLevel;
import org.gradle.api.provider.Provider;
import org.gradle.work.DisableCachingByDefault;

/** A task with one argument: its option, or else the property of that name, since Gradle has options only from 4.6. */
@DisableCachingByDefault(because = "it only prints")
public abstract class ArgumentTask extends CliTask {
    private String option;
    private Provider<String> property;

    void takeArgument(String value) {
        option = value;
    }

    void fallBackTo(Provider<String> value) {
        property = value;
    }

    /** What these tasks print is their result, so --quiet leaves it. */
    @Override
    LogLevel level() {
        return LogLevel.QUIET;
    }

    /** Null if there is none. */
    String argument() {
        return option != null ? option : property.getOrNull();
    }
}
