package io.github.springdump.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Reads the settings of a module's other plugins. */
final class Plugins {
    static final String OWN = "io.github.springdump:spring-dump-maven-plugin";
    static final String WAR = "org.apache.maven.plugins:maven-war-plugin";

    private Plugins() {
    }

    /** Those of the executions, then the plugin's own. There are none if the plugin is null. */
    static List<Xpp3Dom> configurationsOf(Plugin plugin) {
        List<Xpp3Dom> configurations = new ArrayList<>();
        if (plugin != null) {
            for (PluginExecution execution : plugin.getExecutions()) {
                configurations.add((Xpp3Dom) execution.getConfiguration());
            }
            configurations.add((Xpp3Dom) plugin.getConfiguration());
        }
        configurations.removeIf(Objects::isNull);
        return configurations;
    }

    /** Null if the module does not set it. */
    static Xpp3Dom setting(MavenProject module, String pluginKey, String name) {
        return configurationsOf(module.getPlugin(pluginKey)).stream()
            .map(configuration -> configuration.getChild(name))
            .filter(setting -> setting != null && (setting.getValue() != null || setting.getChildCount() > 0))
            .findFirst().orElse(null);
    }

    static File pathSetting(MavenProject module, String pluginKey, String name) {
        Xpp3Dom setting = setting(module, pluginKey, name);
        return setting == null || setting.getValue() == null ? null : resolve(module, setting.getValue());
    }

    /** A path from a POM, in which Maven takes either separator. */
    static File resolve(MavenProject module, String path) {
        return module.getBasedir().toPath().resolve(path.replace('\\', File.separatorChar)).normalize().toFile();
    }

    /** Whether a plugin is told of the classes folder, and so may put files there that have no source. */
    static boolean nameOutputOf(MavenProject module) {
        String output = "/" + new File(module.getBuild().getOutputDirectory()).getName();
        return module.getBuildPlugins().stream()
            .flatMap(plugin -> configurationsOf(plugin).stream())
            .map(configuration -> configuration.toString().replace('\\', '/'))
            .anyMatch(text -> text.contains(new File(module.getBuild().getDirectory()).getName() + output)
                || text.contains("build.outputDirectory"));
    }
}
