package io.github.springdump.gradle;

import io.github.springdump.shim.BeansDifferException;
import io.github.springdump.shim.Cli;
import io.github.springdump.shim.FaultsFoundException;
import io.github.springdump.shim.Job;
import io.github.springdump.shim.ToolFailedException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Hands a project's classpath and folders to the CLI. Its fields are all that the configuration cache has to keep. */
@DisableCachingByDefault(because = "only the check has declared outputs")
public abstract class CliTask extends DefaultTask {
    private static final Pattern WARNING = Pattern.compile("(.* )?warning [\\w-]+: ");

    private FileCollection classpath;
    private Provider<Job> job;
    private Provider<String> java;
    private Provider<Boolean> skip;
    private Provider<? extends Predicate<String>> firstTime;

    abstract void run(Cli cli) throws BeansDifferException, FaultsFoundException, ToolFailedException, IOException;

    void wire(Project project, SpringDumpExtension settings) {
        classpath = ProjectClasspath.of(project);
        job = project.provider(() -> Jobs.of(project, settings));
        java = project.provider(() -> Toolchains.javaOf(project));
        skip = project.provider(() -> Jobs.isSkipped(project, settings));
        firstTime = Seen.inBuildOf(this);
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

    /** Notes a text for this project and build, and returns whether it is new. */
    boolean isFirst(String text) {
        return firstTime.get().test(job().projectFolder + "\n" + text);
    }

    /** The level of what the CLI prints. */
    LogLevel level() {
        return LogLevel.LIFECYCLE;
    }

    @TaskAction
    public void runCli() throws IOException {
        List<String> warnings = new ArrayList<>();
        try {
            run(new Cli(job(), classpath.getFiles(), java.getOrNull(), line -> getLogger().log(level(), "{}", line),
                warnings::add));
        } catch (BeansDifferException | FaultsFoundException | ToolFailedException e) {
            throw new GradleException(e.getMessage());
        } finally {
            warn(warnings);
        }
    }

    /** Leaves out the warnings that another task has given. Their further lines are indented. */
    void warn(List<String> lines) {
        for (String part : String.join("\n", lines).split("\n(?=\\S)")) {
            if (!part.isEmpty() && (!WARNING.matcher(part).lookingAt() || isFirst(part.trim()))) {
                getLogger().warn("{}", part);
            }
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
