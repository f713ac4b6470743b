package io.github.springdump.gradle;

import io.github.springdump.shim.Job;
import java.io.File;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.tasks.SourceSet;

/** Reads a project, once it is configured, into plain data. */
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
        job.acceptCommand = AcceptCommand.of(project);
        job.upgradeCommand = job.acceptCommand + " -Pspring-dump.upgrade";
        job.upgrade = Settings.isOn(project, "upgrade", false);
        Object config = Settings.value(project, "config", settings.getConfig());
        job.config = config == null ? null : project.file(config);
        Object node = Settings.value(project, "node", settings.getNode());
        if (node != null) {
            job.node = node instanceof CharSequence ? node.toString() : project.file(node).getPath();
        }
        job.downloadNode = Settings.isOn(project, "downloadNode", settings.isDownloadNode());
        job.nodeDownloadRoot = Settings.text(project, "nodeDownloadRoot", settings.getNodeDownloadRoot());
        job.offline = project.getGradle().getStartParameter().isOffline();
        job.propertyOption = "-P";
        return job;
    }

    static boolean isSkipped(Project project, SpringDumpExtension settings) {
        return Settings.isOn(project, "skip", settings.isSkip());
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
}
