package io.github.springdump.gradle;

import io.github.springdump.shim.Job;
import io.github.springdump.shim.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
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
    private Provider<String> java;
    private Provider<Boolean> skip;
    private List<File> modules;
    private File answers;

    /** Adds the task, if this is the project that the CLI asks about. A null folder asks about all. */
    public static void offer(Project project, String folder, String answers) throws IOException {
        if (folder == null || project.getProjectDir().getCanonicalFile().equals(new File(folder).getCanonicalFile())) {
            SpringDumpPlugin.register(project, "springDumpClasspath", ClasspathTask.class, task -> {
                task.classpath = ProjectClasspath.of(project);
                task.job = project.provider(() -> Jobs.of(project, settingsOf(project)));
                task.java = project.provider(() -> Toolchains.javaOf(project));
                task.skip = project.provider(() -> Jobs.isSkipped(project, settingsOf(project)));
                task.modules = project.getSubprojects().stream().map(Project::getProjectDir)
                    .collect(Collectors.toList());
                task.answers = new File(answers);
            });
        }
    }

    /** The build's own copy of the plugin has another class loader, and may be another release. */
    private static SpringDumpExtension settingsOf(Project project) {
        SpringDumpExtension settings = new SpringDumpExtension();
        Object block = project.getExtensions().findByName("springDump");
        if (block != null) {
            try {
                settings.setConfig(block.getClass().getMethod("getConfig").invoke(block));
                settings.setSkip((Boolean) block.getClass().getMethod("isSkip").invoke(block));
            } catch (ReflectiveOperationException e) {
                throw new GradleException("Could not read the springDump block", e);
            }
        }
        return settings;
    }

    @Classpath
    public FileCollection getClasspath() {
        return classpath;
    }

    @TaskAction
    public void write() throws IOException {
        Job module = job.get();
        // A project without sources or resources lacks some of its output folders.
        List<File> existing = classpath.getFiles().stream().filter(File::exists).collect(Collectors.toList());
        Json answer = new Json().with("folder", module.projectFolder).with("classpath", existing)
            .with("resourceFolders", module.resourceFolders).with("webappFolder", module.webappFolder)
            .with("buildFolder", module.buildFolder).with("config", module.config).with("java", java.getOrNull())
            .with("skip", skip.get()).with("modules", modules);
        Json.write(answer, Files.createTempFile(answers.toPath(), "module", ".json"));
    }
}
