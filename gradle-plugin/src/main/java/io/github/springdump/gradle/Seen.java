package io.github.springdump.gradle;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.gradle.api.Task;
import org.gradle.api.plugins.ExtensionAware;
import org.gradle.api.plugins.ExtraPropertiesExtension;
import org.gradle.api.provider.Provider;
import org.gradle.api.services.BuildService;
import org.gradle.api.services.BuildServiceParameters;

/**
 * What the tasks of one build have printed or done. Projects may load the plugin apart from each other, so they share
 * it as a Predicate, which is true the first time that it gets a text.
 */
public class Seen implements Predicate<String> {
    private static final String NAME = "springDumpSeen";

    private final Set<String> texts = ConcurrentHashMap.newKeySet();

    @Override
    public boolean test(String text) {
        return texts.add(text);
    }

    @SuppressWarnings("unchecked")
    static Provider<? extends Predicate<String>> inBuildOf(Task task) {
        if (Versions.isAtLeast("6.1")) {
            return Service.register(task);
        }
        ExtraPropertiesExtension shared =
            ((ExtensionAware) task.getProject().getGradle()).getExtensions().getExtraProperties();
        if (!shared.has(NAME)) {
            shared.set(NAME, new Seen());
        }
        return task.getProject().provider(() -> (Predicate<String>) shared.get(NAME));
    }

    /** Holds the types that came with Gradle 6.1, and so is loaded only from then on. */
    public abstract static class Service extends Seen implements BuildService<BuildServiceParameters.None> {
        static Provider<? extends Predicate<String>> register(Task task) {
            Provider<Service> service =
                task.getProject().getGradle().getSharedServices().registerIfAbsent(NAME, Service.class, spec -> { });
            task.usesService(service);
            return service;
        }
    }
}
