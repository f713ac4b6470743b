package io.github.springdump.gradle;

import io.github.springdump.shim.Cli;
import java.io.File;
import java.io.IOException;
import org.gradle.api.DefaultTask;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Answers the CLI, which loads this jar in an init script to learn the classpath of a project. */
@DisableCachingByDefault(because = "it writes absolute paths")
public class ClasspathTask extends DefaultTask {
    private FileCollection classpath;
    private File answer;

    /** Adds the task, if this is the project that the CLI asks about. */
    public static void offer(Project project, String folder, String answer) throws IOException {
        File wanted = new File(folder).getCanonicalFile();
        if (project.getProjectDir().getCanonicalFile().equals(wanted)) {
            SpringDumpPlugin.register(project, "springDumpClasspath", ClasspathTask.class, task -> {
                task.classpath = ProjectClasspath.of(project);
                task.answer = new File(answer);
            });
        }
    }

    @Classpath
    public FileCollection getClasspath() {
        return classpath;
    }

    @TaskAction
    public void write() throws IOException {
        Cli.writeClasspath(classpath.getFiles(), answer.toPath());
    }
}
