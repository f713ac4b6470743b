package io.github.springdump.maven;

import java.io.IOException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** A goal that works on one module's output. */
public abstract class ModuleMojo extends AbstractMojo {
    /** Skips the goal. */
    @Parameter(property = "spring-dump.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    abstract void work() throws IOException, MojoExecutionException, MojoFailureException;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        try {
            work();
        } catch (IOException e) {
            throw new MojoExecutionException("spring-dump could not read the build's output", e);
        }
    }
}
