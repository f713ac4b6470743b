package io.github.springdump.maven;

import io.github.springdump.shim.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Paths;
import java.util.List;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/** Answers the CLI, which puts this jar on maven.ext.class.path to learn the classpath of a module. */
public final class ClasspathReporter extends AbstractMavenLifecycleParticipant {
    /** Set as META-INF/plexus/components.xml says. */
    private ProjectDependenciesResolver resolver;

    @Override
    public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
        if (!session.getUserProperties().containsKey("spring-dump.answer")) {
            return;
        }
        try {
            for (MavenProject module : session.getProjects()) {
                new CompiledSources(module, session.getStartTime()).outdate();
            }
        } catch (IOException e) {
            throw new MavenExecutionException(e.getMessage(), e);
        }
    }

    @Override
    public void afterSessionEnd(MavenSession session) throws MavenExecutionException {
        String folder = session.getUserProperties().getProperty("spring-dump.project");
        String answer = session.getUserProperties().getProperty("spring-dump.answer");
        if (folder == null || answer == null || session.getResult().hasExceptions()) {
            return;
        }
        try {
            for (MavenProject module : session.getProjects()) {
                new CompiledSources(module, session.getStartTime()).vouch();
                if (module.getBasedir().getCanonicalFile().equals(new File(folder).getCanonicalFile())) {
                    List<Artifact> artifacts = Dependencies.of(module, session, resolver);
                    List<File> classpath = ModuleClasspath.of(module, artifacts, session, ClasspathReporter::warn);
                    Cli.writeClasspath(classpath, Paths.get(answer));
                    Overlays overlays = new Overlays(module, artifacts, session, resolver, ClasspathReporter::warn);
                    Cli.writeClasspath(overlays.list(), Paths.get(answer + ".overlays"));
                }
            }
        } catch (IOException | DependencyResolutionException e) {
            throw new MavenExecutionException(e.getMessage(), e);
        }
    }

    /** The CLI passes on the lines that start so. */
    private static void warn(String line) {
        System.err.println("spring-dump: " + line);
    }
}
