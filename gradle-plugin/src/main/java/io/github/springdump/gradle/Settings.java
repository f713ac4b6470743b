package io.github.springdump.gradle;

import javax.inject.Inject;
import org.gradle.api.Project;
import org.gradle.api.configuration.BuildFeatures;
import org.gradle.api.plugins.ExtraPropertiesExtension;

/** Reads the properties named spring-dump.*, which win over the springDump block. */
final class Settings {
    private Settings() {
    }

    /** An isolated project may not ask its parents. It has -P and gradle.properties among its own properties. */
    static Object value(Project project, String name, Object fallback) {
        String key = "spring-dump." + name;
        ExtraPropertiesExtension own = project.getExtensions().getExtraProperties();
        Object value = own.has(key) ? own.get(key) : isIsolated(project) ? null : project.findProperty(key);
        return value != null ? value : fallback;
    }

    static String text(Project project, String name, Object fallback) {
        Object value = value(project, name, fallback);
        return value == null ? null : value.toString();
    }

    /** A property with no value is on. */
    static boolean isOn(Project project, String name, boolean fallback) {
        return !"false".equalsIgnoreCase(text(project, name, fallback).trim());
    }

    private static boolean isIsolated(Project project) {
        return Versions.isAtLeast("8.5") && Features.isIsolated(project);
    }

    /** Holds the types that came with Gradle 8.5, and so is loaded only from then on. */
    public static class Features {
        private final BuildFeatures features;

        @Inject
        public Features(BuildFeatures features) {
            this.features = features;
        }

        static boolean isIsolated(Project project) {
            return project.getObjects().newInstance(Features.class).features.getIsolatedProjects().getActive().get();
        }
    }
}
