package io.github.springdump.gradle;

import io.github.springdump.shim.Executables;
import io.github.springdump.shim.Job;
import java.io.File;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.tasks.SourceSet;

/** Reads a project, once it is configured, into plain data. A -P property wins over the springDump block. */
final class Jobs {
    private Jobs() {
    }

    static Job of(Project project, SpringDumpExtension settings) {
        Job job = new Job();
        job.projectFolder = project.getProjectDir();
        job.topFolder = project.getRootDir();
        job.buildFolder = project.getLayout().getBuildDirectory().get().getAsFile();
        job.cacheFolder = new File(project.getGradle().getGradleUserHomeDir(), "caches/spring-dump");
        SourceSet main = ProjectClasspath.mainSourceSet(project);
        if (main != null) {
            job.resourceFolders.addAll(main.getResources().getSrcDirs());
        }
        job.webappFolder = webappFolder(project);
        job.acceptCommand = acceptCommand(project);
        job.upgradeCommand = job.acceptCommand + " -Pspring-dump.upgrade";
        job.upgrade = !"false".equals(setting(project, "upgrade", false).toString());
        Object config = setting(project, "config", settings.getConfig());
        job.config = config == null ? null : project.file(config);
        Object node = setting(project, "node", settings.getNode());
        if (node != null) {
            job.node = node instanceof CharSequence ? node.toString() : project.file(node).getPath();
        }
        job.nodeSetting = "-Pspring-dump.node=PATH";
        return job;
    }

    static boolean isSkipped(Project project, SpringDumpExtension settings) {
        return !"false".equals(setting(project, "skip", settings.isSkip()).toString());
    }

    private static Object setting(Project project, String name, Object fallback) {
        Object value = project.findProperty("spring-dump." + name);
        return value != null ? value : fallback;
    }

    /** The folder moved from the project to the war task in Gradle 7.1. */
    private static File webappFolder(Project project) {
        if (!project.getPlugins().hasPlugin("war")) {
            return null;
        }
        Task war = project.getTasks().getByName("war");
        String name = "webAppDirectory";
        return project.file(war.hasProperty(name) ? war.property(name) : project.property("webAppDir"));
    }

    private static String acceptCommand(Project project) {
        boolean alone = project.getRootProject().getChildProjects().isEmpty();
        String task = alone ? SpringDumpPlugin.DUMP : project.absoluteProjectPath(SpringDumpPlugin.DUMP);
        return Executables.launcher(project.getRootDir(), "gradlew", "gradle") + " " + Executables.quote(task);
    }
}
