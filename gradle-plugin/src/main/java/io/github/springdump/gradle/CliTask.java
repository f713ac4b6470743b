package io.github.springdump.gradle;

import io.github.springdump.shim.BeansDifferException;
import io.github.springdump.shim.Cli;
import io.github.springdump.shim.Job;
import io.github.springdump.shim.ToolFailedException;
import java.io.File;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Hands a project's classpath and folders to the CLI. Its fields are all that the configuration cache has to keep. */
@DisableCachingByDefault(because = "only the check has declared outputs")
public abstract class CliTask extends DefaultTask {
    private FileCollection classpath;
    private Provider<Job> job;
    private Provider<String> java;
    private Provider<Boolean> skip;

    abstract void run(Cli cli) throws BeansDifferException, ToolFailedException;

    void wire(Project project, SpringDumpExtension settings) {
        classpath = ProjectClasspath.of(project);
        job = project.provider(() -> Jobs.of(project, settings));
        java = project.provider(() -> Toolchains.javaOf(project));
        skip = project.provider(() -> Jobs.isSkipped(project, settings));
        onlyIf(new NotSkipped());
    }

    @Classpath
    public FileCollection getClasspath() {
        return classpath;
    }

    Job job() {
        return job.get();
    }

    File fingerprintFile() {
        return new File(job().buildFolder, "spring-dump/inputs.txt");
    }

    @TaskAction
    public void runCli() {
        try {
            run(new Cli(job(), classpath.getFiles(), java.getOrNull(), line -> getLogger().lifecycle("{}", line),
                line -> getLogger().warn("{}", line)));
        } catch (BeansDifferException | ToolFailedException e) {
            throw new GradleException(e.getMessage());
        }
    }

    /** The configuration cache cannot store a lambda before Gradle 8. */
    private static final class NotSkipped implements Spec<Task> {
        @Override
        public boolean isSatisfiedBy(Task task) {
            return !((CliTask) task).skip.get();
        }
    }
}
