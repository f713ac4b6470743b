package io.github.springdump.gradle;

import io.github.springdump.shim.Executables;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gradle.StartParameter;
import org.gradle.api.Project;

/** The command that writes the snapshots which this build checks, as it is typed in the root project's folder. */
final class AcceptCommand {
    private AcceptCommand() {
    }

    static String of(Project project) {
        List<String> words = new ArrayList<>();
        words.add(coversAllProjects(project) ? SpringDumpPlugin.DUMP
            : project.absoluteProjectPath(SpringDumpPlugin.DUMP));
        // Other properties may hold secrets, and this text goes into logs and reports.
        new TreeMap<>(project.getGradle().getStartParameter().getProjectProperties()).forEach((name, value) -> {
            if (name.matches("spring-dump\\.(config|node|downloadNode)|.*[vV]ersion")) {
                words.add("-P" + name + (value.isEmpty() ? "" : "=" + value));
            }
        });
        return Executables.launcher(project.getRootDir(), "gradlew", "gradle") + " "
            + words.stream().map(Executables::quote).collect(Collectors.joining(" "));
    }

    /** Such a build stops at the first project that differs, and the same change may have reached others. */
    private static boolean coversAllProjects(Project project) {
        StartParameter start = project.getGradle().getStartParameter();
        return project.getRootProject().getChildProjects().isEmpty()
            || start.getCurrentDir().equals(project.getRootDir())
                && start.getTaskNames().stream().noneMatch(name -> name.contains(":"));
    }
}
