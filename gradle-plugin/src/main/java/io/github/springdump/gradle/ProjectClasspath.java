package io.github.springdump.gradle;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ResolvableDependencies;
import org.gradle.api.artifacts.component.ComponentIdentifier;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.file.FileCollection;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;

/** The main runtime classpath, then what only the compiler has, such as the servlet API. */
final class ProjectClasspath {
    private ProjectClasspath() {
    }

    static FileCollection of(Project project) {
        return project.files((Callable<Object>) () -> {
            SourceSet main = mainSourceSet(project);
            if (main == null) {
                return Collections.emptyList();
            }
            return Arrays.asList(main.getRuntimeClasspath(), provided(project));
        });
    }

    /** Null in a project that is not one of Java. */
    static SourceSet mainSourceSet(Project project) {
        if (!project.getPlugins().hasPlugin("java")) {
            return null;
        }
        Object extension = project.getExtensions().findByName("sourceSets");
        Object sourceSets = extension != null ? extension : project.property("sourceSets");
        return ((SourceSetContainer) sourceSets).getByName("main");
    }

    /** The compiler may have another version of a library, or a project's classes in place of its jar. */
    private static FileCollection provided(Project project) {
        Set<String> atRuntime = new HashSet<>();
        ResolvableDependencies runtime = incoming(project, "runtimeClasspath");
        for (ResolvedComponentResult component : runtime.getResolutionResult().getAllComponents()) {
            atRuntime.add(keyOf(component.getId()));
        }
        Except filter = new Except(atRuntime);
        return incoming(project, "compileClasspath").artifactView(view -> view.componentFilter(filter)).getFiles();
    }

    private static ResolvableDependencies incoming(Project project, String configuration) {
        return project.getConfigurations().getByName(configuration).getIncoming();
    }

    private static String keyOf(ComponentIdentifier id) {
        if (id instanceof ModuleComponentIdentifier) {
            return ((ModuleComponentIdentifier) id).getGroup() + ":" + ((ModuleComponentIdentifier) id).getModule();
        }
        return id.getDisplayName();
    }

    private static final class Except implements Spec<ComponentIdentifier> {
        private final Set<String> keys;

        Except(Set<String> keys) {
            this.keys = keys;
        }

        @Override
        public boolean isSatisfiedBy(ComponentIdentifier id) {
            return !keys.contains(keyOf(id));
        }
    }
}
