package io.github.springdump.maven;

import io.github.springdump.shim.Executables;
import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** The command that writes one module's snapshots, from where and with what this build was started. */
final class AcceptCommand {
    private AcceptCommand() {
    }

    static String of(MavenProject module, MavenSession session) {
        MavenExecutionRequest request = session.getRequest();
        Path here = Paths.get("").toAbsolutePath();
        List<String> words = new ArrayList<>(Collections.singleton("spring-dump:dump"));
        File pom = request.getPom();
        if (pom != null && !pom.toPath().toAbsolutePath().normalize().equals(here.resolve("pom.xml"))) {
            Path path = pom.toPath().startsWith(here) ? here.relativize(pom.toPath()) : pom.toPath();
            Collections.addAll(words, "-f", path.toString());
        }
        if (session.getAllProjects().size() > 1) {
            Collections.addAll(words, "-pl", ":" + module.getArtifactId(), "-am");
        }
        List<String> profiles = new ArrayList<>(request.getActiveProfiles());
        request.getProfiles().forEach(ofSettings -> profiles.remove(ofSettings.getId()));
        request.getInactiveProfiles().forEach(profile -> profiles.add("!" + profile));
        if (!profiles.isEmpty()) {
            words.add("-P" + String.join(",", profiles));
        }
        // Other properties may hold secrets, and this text goes into logs and reports.
        for (String name : new TreeSet<>(session.getUserProperties().stringPropertyNames())) {
            if (name.startsWith("spring-dump.") && !name.equals("spring-dump.upgrade") || name.endsWith(".version")) {
                words.add("-D" + name + "=" + session.getUserProperties().getProperty(name));
            }
        }
        return Executables.launcher(here.toFile(), "mvnw", "mvn") + " "
            + words.stream().map(Executables::quote).collect(Collectors.joining(" "));
    }
}
