package io.github.springdump.gradle;

import java.lang.reflect.Method;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Adds the springDump block and the tasks. */
public class SpringDumpPlugin implements Plugin<Project> {
    static final String DUMP = "springDump";
    private static final String CHECK = "springDumpCheck";
    private static final String INPUTS = "springDumpInputs";
    private static final String RECHECK = "springDumpRecheck";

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
            task.finalizedBy(RECHECK);
        });
        register(project, RECHECK, RecheckTask.class, task -> {
            task.wire(project, settings);
            task.setDescription("Confirms a result of " + CHECK + " that Gradle has reused.");
            task.mustRunAfter(CHECK);
        });
        register(project, "springDumpDoc", DocTask.class, task -> {
            task.wire(project, settings);
            task.setGroup("documentation");
            task.setDescription("Writes a site about the Spring contexts.");
        });
        registerQuestion(project, "springDumpExplain", ExplainTask.class, "target", "Says where a bean came from.");
        registerQuestion(project, "springDumpDoctor", DoctorTask.class, "artifact", "Finds faults in the contexts.");
        registerQuestion(project, "springDumpDiff", DiffTask.class, "since",
            "Compares the snapshots with those at a git ref.");
        register(project, "springDumpHelp", HelpTask.class, task -> {
            task.wire();
            task.setGroup("help");
            task.setDescription("Lists the tasks and settings of spring-dump.");
        });
        project.getPlugins().withType(LifecycleBasePlugin.class, base ->
            project.getTasks().getByName(LifecycleBasePlugin.CHECK_TASK_NAME).dependsOn(CHECK, RECHECK));
    }

    private static void registerQuestion(Project project, String name, Class<? extends ArgumentTask> type,
            String property, String description) {
        SpringDumpExtension settings = project.getExtensions().getByType(SpringDumpExtension.class);
        register(project, name, type, task -> {
            task.wire(project, settings);
            task.fallBackTo(project.provider(() -> Settings.text(project, property, null)));
            task.setGroup("help");
            task.setDescription(description);
            task.mustRunAfter(DUMP);
        });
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
