package io.github.springdump.gradle;

import io.github.springdump.shim.Cli;
import io.github.springdump.shim.Job;
import java.io.File;
import java.io.IOException;
import org.gradle.api.DefaultTask;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Answers the CLI, which loads this jar in an init script to learn the classpath of a project. */
@DisableCachingByDefault(because = "it writes absolute paths")
public class ClasspathTask extends DefaultTask {
    private FileCollection classpath;
    private Provider<Job> job;
    private File answers;

    /** Adds the task, if this is the project that the CLI asks about. A null folder asks about all. */
    public static void offer(Project project, String folder, String answers) throws IOException {
        if (folder == null || project.getProjectDir().getCanonicalFile().equals(new File(folder).getCanonicalFile())) {
            SpringDumpPlugin.register(project, "springDumpClasspath", ClasspathTask.class, task -> {
                task.classpath = ProjectClasspath.of(project);
                task.job = project.provider(() -> Jobs.of(project, new SpringDumpExtension()));
                task.answers = new File(answers);
            });
        }
    }

    @Classpath
    public FileCollection getClasspath() {
        return classpath;
    }

    @TaskAction
    public void write() throws IOException {
        Job module = job.get();
        Cli.writeAnswer(answers, module.projectFolder, classpath.getFiles(), module.resourceFolders,
            module.webappFolder);
    }
}
