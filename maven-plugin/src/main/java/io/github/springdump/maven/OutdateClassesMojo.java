package io.github.springdump.maven;

import java.io.IOException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Has Maven compile again the classes that may not match their sources. The other goals run it themselves. */
@Mojo(name = "outdate-classes", threadSafe = true)
public final class OutdateClassesMojo extends AbstractMojo {
    /** Skips the goal. */
    @Parameter(property = "spring-dump.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Override
    public void execute() throws MojoExecutionException {
        if (skip) {
            return;
        }
        try {
            new CompiledSources(project, session.getStartTime()).outdate();
        } catch (IOException e) {
            throw new MojoExecutionException("spring-dump could not read the build's output", e);
        }
    }
}
