package io.github.springdump.gradle;

import org.gradle.util.GradleVersion;

/** The plugin runs on Gradle 4.4.1, so it asks before it uses what is newer. */
final class Versions {
    private Versions() {
    }

    static boolean isAtLeast(String version) {
        return GradleVersion.current().getBaseVersion().compareTo(GradleVersion.version(version)) >= 0;
    }
}
