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
        List<File> entries = new ArrayList<>();
        entries.add(classesOf(module, module, session, warn));
        for (Artifact artifact : artifacts) {
            boolean forTests = Artifact.SCOPE_TEST.equals(artifact.getScope());
            if (forTests || !artifact.getArtifactHandler().isAddedToClasspath()) {
                continue;
            }
            entries.add(fileOf(artifact, module, session, warn));
        }
        return entries;
    }

    /** The classes of {@code owner}. If they need mending, the copy is in the build folder of {@code module}. */
    static File classesOf(MavenProject owner, MavenProject module, MavenSession session, Consumer<String> warn)
            throws IOException {
        File classes = new File(owner.getBuild().getOutputDirectory());
        return new FreshOutput(owner, session.getStartTime()).inPlaceOf(classes, copiesOf(module), warn);
    }

    static File fileOf(Artifact artifact, MavenProject module, MavenSession session, Consumer<String> warn)
            throws IOException {
        MavenProject sibling = moduleOf(artifact, session);
        return sibling == null
            ? artifact.getFile()
            : new FreshOutput(sibling, session.getStartTime()).inPlaceOf(artifact.getFile(), copiesOf(module), warn);
    }

    private static Path copiesOf(MavenProject module) {
        return Paths.get(module.getBuild().getDirectory(), "spring-dump", "classes");
    }

    static MavenProject moduleOf(Artifact artifact, MavenSession session) {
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
