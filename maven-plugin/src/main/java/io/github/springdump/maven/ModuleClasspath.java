package io.github.springdump.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** A module's classes, then its dependencies of every scope but test, in Maven's order. */
final class ModuleClasspath {
    private ModuleClasspath() {
    }

    static List<File> of(MavenProject module, Collection<Artifact> artifacts, MavenSession session,
            Consumer<String> warn) throws IOException {
        Path copies = Paths.get(module.getBuild().getDirectory(), "spring-dump", "classes");
        List<File> entries = new ArrayList<>();
        File classes = new File(module.getBuild().getOutputDirectory());
        entries.add(new FreshOutput(module, session.getStartTime()).inPlaceOf(classes, copies, warn));
        for (Artifact artifact : artifacts) {
            boolean forTests = Artifact.SCOPE_TEST.equals(artifact.getScope());
            if (forTests || !artifact.getArtifactHandler().isAddedToClasspath()) {
                continue;
            }
            MavenProject sibling = moduleOf(artifact, session);
            entries.add(sibling == null
                ? artifact.getFile()
                : new FreshOutput(sibling, session.getStartTime()).inPlaceOf(artifact.getFile(), copies, warn));
        }
        return entries;
    }

    private static MavenProject moduleOf(Artifact artifact, MavenSession session) {
        for (MavenProject module : session.getProjects()) {
            if (!artifact.hasClassifier()
                    && module.getGroupId().equals(artifact.getGroupId())
                    && module.getArtifactId().equals(artifact.getArtifactId())
                    && module.getVersion().equals(artifact.getBaseVersion())) {
                return module;
            }
        }
        return null;
    }
}
