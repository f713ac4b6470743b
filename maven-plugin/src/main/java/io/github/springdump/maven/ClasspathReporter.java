package io.github.springdump.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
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
        String list = session.getUserProperties().getProperty("spring-dump.recompile");
        if (list == null) {
            return;
        }
        try {
            List<String> folders = Files.readAllLines(Paths.get(list));
            for (MavenProject module : session.getProjects()) {
                if (folders.contains(module.getBasedir().getPath())) {
                    Recompilation.addTo(module);
                }
            }
        } catch (IOException e) {
            throw new MavenExecutionException(e.getMessage(), e);
        }
    }

    /** Without the property that names a module's folder, the question is about all modules. */
    @Override
    public void afterSessionEnd(MavenSession session) throws MavenExecutionException {
        String folder = session.getUserProperties().getProperty("spring-dump.project");
        String answer = session.getUserProperties().getProperty("spring-dump.answer");
        if (answer == null || session.getResult().hasExceptions()) {
            return;
        }
        try {
            Facts facts = new Facts(session, resolver);
            Path wanted = folder == null ? null : new File(folder).getCanonicalFile().toPath();
            for (MavenProject module : session.getProjects()) {
                if (wanted == null || module.getBasedir().getCanonicalFile().toPath().equals(wanted)) {
                    facts.add(module, Dependencies.of(module, session, resolver));
                }
            }
            facts.write(Paths.get(answer), null);
        } catch (IOException | DependencyResolutionException e) {
            throw new MavenExecutionException(e.getMessage(), e);
        }
    }
}
