package io.github.springdump.maven;

import io.github.springdump.shim.Executables;
import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/**
 * The command that writes the snapshots, from where and with what this build was started. Maven stops at the first
 * module that fails, so the command covers those that it did not reach too.
 */
final class AcceptCommand {
    private static final String REPEATED = "spring-dump\\.(?!(upgrade|artifact|since|target)$).*|.*\\.version";

    private AcceptCommand() {
    }

    static String of(MavenSession session) {
        MavenExecutionRequest request = session.getRequest();
        Path here = Paths.get("").toAbsolutePath();
        List<String> words = new ArrayList<>(Collections.singleton("spring-dump:dump"));
        File pom = request.getPom();
        if (pom != null && !pom.toPath().toAbsolutePath().normalize().equals(here.resolve("pom.xml"))) {
            Path path = pom.toPath().startsWith(here) ? here.relativize(pom.toPath()) : pom.toPath();
            Collections.addAll(words, "-f", path.toString());
        }
        words.addAll(selection(session));
        List<String> profiles = new ArrayList<>(request.getActiveProfiles());
        request.getProfiles().forEach(ofSettings -> profiles.remove(ofSettings.getId()));
        request.getInactiveProfiles().forEach(profile -> profiles.add("!" + profile));
        if (!profiles.isEmpty()) {
            words.add("-P" + String.join(",", profiles));
        }
        // Other properties, and a URL with a user in it, may hold secrets, and this text goes into logs and reports.
        for (String name : new TreeSet<>(session.getUserProperties().stringPropertyNames())) {
            String value = session.getUserProperties().getProperty(name);
            if (name.matches(REPEATED) && !value.matches(".*://[^/]*@.*")) {
                words.add("-D" + name + "=" + value);
            }
        }
        return Executables.launcher(here.toFile(), "mvnw", "mvn") + " "
            + words.stream().map(Executables::quote).collect(Collectors.joining(" "));
    }

    /** Nothing for a whole build. Of a partial one, its modules and those that depend on them. */
    private static List<String> selection(MavenSession session) {
        List<String> words = new ArrayList<>();
        List<MavenProject> all = session.getAllProjects();
        if (session.getProjects().size() < all.size()) {
            Set<MavenProject> modules = new LinkedHashSet<>(session.getProjects());
            for (int size = 0; size < modules.size();) {
                size = modules.size();
                all.stream().filter(module -> usesAny(module, modules)).forEach(modules::add);
            }
            String names = modules.stream().map(module -> nameOf(module, all)).collect(Collectors.joining(","));
            Collections.addAll(words, "-pl", names, "-am");
        }
        return words;
    }

    private static boolean usesAny(MavenProject module, Set<MavenProject> others) {
        return module.getDependencies().stream().anyMatch(dependency -> others.stream().anyMatch(other ->
            other.getGroupId().equals(dependency.getGroupId())
                && other.getArtifactId().equals(dependency.getArtifactId())));
    }

    private static String nameOf(MavenProject module, List<MavenProject> all) {
        long namesakes = all.stream().filter(other -> other.getArtifactId().equals(module.getArtifactId())).count();
        return (namesakes > 1 ? module.getGroupId() : "") + ":" + module.getArtifactId();
    }
}
