package io.github.springdump.gradle;

import java.lang.reflect.Method;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Adds springDump, springDumpCheck and springDumpDoc. */
public class SpringDumpPlugin implements Plugin<Project> {
    static final String DUMP = "springDump";
    private static final String CHECK = "springDumpCheck";
    private static final String INPUTS = "springDumpInputs";

    @Override
    public void apply(Project project) {
        SpringDumpExtension settings = project.getExtensions().create("springDump", SpringDumpExtension.class);
        register(project, DUMP, DumpTask.class, task -> {
            task.wire(project, settings);
            task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
            task.setDescription("Writes the snapshots of the Spring contexts.");
        });
        register(project, INPUTS, InputsTask.class, task -> {
            task.wire(project, settings);
            task.setDescription("Lists what the Spring contexts are made from, for " + CHECK + ".");
            task.mustRunAfter(DUMP);
        });
        register(project, CHECK, CheckTask.class, task -> {
            task.wire(project, settings);
            task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
            task.setDescription("Fails if the beans of the Spring contexts differ from the snapshots.");
            task.dependsOn(INPUTS);
            task.mustRunAfter(DUMP);
        });
        register(project, "springDumpDoc", DocTask.class, task -> {
            task.wire(project, settings);
            task.setGroup("documentation");
            task.setDescription("Writes a site about the Spring contexts.");
        });
        project.getPlugins().withType(LifecycleBasePlugin.class, base ->
            project.getTasks().getByName(LifecycleBasePlugin.CHECK_TASK_NAME).dependsOn(CHECK));
    }

    /** Gradle makes tasks lazily from 4.9. */
    static <T extends Task> void register(Project project, String name, Class<T> type, Action<T> configure) {
        try {
            Method register = TaskContainer.class.getMethod("register", String.class, Class.class, Action.class);
            register.invoke(project.getTasks(), name, type, configure);
        } catch (NoSuchMethodException e) {
            project.getTasks().create(name, type, configure);
        } catch (ReflectiveOperationException e) {
            throw new GradleException("Could not add the task " + name, e);
        }
    }
}
