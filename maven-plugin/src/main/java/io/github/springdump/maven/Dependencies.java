package io.github.springdump.maven;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.graph.DependencyNode;

/** Resolves the dependencies of a module for which no goal has asked. */
final class Dependencies {
    private Dependencies() {
    }

    /** Those of every scope but test. */
    static List<Artifact> of(MavenProject module, MavenSession session, ProjectDependenciesResolver resolver)
            throws DependencyResolutionException {
        DependencyFilter notForTests = (node, parents) ->
            node.getDependency() == null || !Artifact.SCOPE_TEST.equals(node.getDependency().getScope());
        DependencyResolutionRequest request = new DefaultDependencyResolutionRequest()
            .setMavenProject(module)
            .setRepositorySession(session.getRepositorySession())
            .setResolutionFilter(notForTests);
        DependencyNode graph = resolver.resolve(request).getDependencyGraph();
        List<Artifact> artifacts = new ArrayList<>();
        RepositoryUtils.toArtifacts(artifacts, graph.getChildren(), Collections.emptyList(), notForTests);
        return artifacts;
    }
}
