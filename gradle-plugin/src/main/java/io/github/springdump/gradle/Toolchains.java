package io.github.springdump.gradle;

import org.gradle.api.Project;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.jvm.toolchain.JavaToolchainService;
import org.gradle.jvm.toolchain.JavaToolchainSpec;

/** Finds the Java of a project's toolchain. */
final class Toolchains {
    private Toolchains() {
    }

    /** Null if the project asks for no toolchain. */
    static String javaOf(Project project) {
        return project.getExtensions().findByName("javaToolchains") == null ? null : Supported.javaOf(project);
    }

    /** Holds the types that came with Gradle 6.7, and so is loaded only from then on. */
    private static final class Supported {
        static String javaOf(Project project) {
            JavaPluginExtension java = project.getExtensions().findByType(JavaPluginExtension.class);
            JavaToolchainSpec wanted = java == null ? null : java.getToolchain();
            if (wanted == null || !wanted.getLanguageVersion().isPresent()) {
                return null;
            }
            JavaToolchainService toolchains = project.getExtensions().getByType(JavaToolchainService.class);
            return toolchains.launcherFor(wanted).get().getExecutablePath().getAsFile().getPath();
        }
    }
}
