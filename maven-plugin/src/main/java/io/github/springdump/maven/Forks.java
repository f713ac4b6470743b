package io.github.springdump.maven;

import java.util.Arrays;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/**
 * Compiles a goal's module in a fork, on a copy of the project that Maven throws away afterwards. The annotation
 * Execute would do that too, but also in a build that has run those phases already.
 */
final class Forks {
    private static final String FORK = "spring-dump.fork";
    private static final List<String> COMPILING = Arrays.asList("compile", "process-classes");
    private static final List<String> LATER = Arrays.asList("generate-test-sources", "process-test-sources",
        "generate-test-resources", "process-test-resources", "test-compile", "process-test-classes", "test",
        "prepare-package", "package", "pre-integration-test", "integration-test", "post-integration-test", "verify",
        "install", "deploy");

    private final MavenProject module;
    private final MavenSession session;
    private final MojoExecution goal;
    private final LifecycleExecutor lifecycle;

    Forks(MavenProject module, MavenSession session, MojoExecution goal, LifecycleExecutor lifecycle) {
        this.module = module;
        this.session = session;
        this.goal = goal;
        this.lifecycle = lifecycle;
    }

    /** The module with the sources and resources that plugins added while it was built. */
    static MavenProject built(MavenProject module) {
        Object fork = module.getContextValue(FORK);
        return fork == null || isPastCompiling(module) ? module : (MavenProject) fork;
    }

    boolean isBuilt() {
        return LATER.contains(goal.getLifecyclePhase()) || isPastCompiling(module);
    }

    /** Runs the phases up to process-classes, unless this build has. {@code again} compiles all sources in any case. */
    void compile(boolean again) throws MojoExecutionException {
        boolean isBuilt = isBuilt();
        if (isBuilt && !again) {
            return;
        }
        MojoDescriptor descriptor = goal.getMojoDescriptor().clone();
        descriptor.setExecutePhase("process-classes");
        MojoExecution fork = new MojoExecution(descriptor, goal.getExecutionId());
        try {
            if (again) {
                Recompilation.addTo(module);
            }
            lifecycle.calculateForkedExecutions(fork, session);
            Recompilation.removeFrom(module);
            for (List<MojoExecution> steps : fork.getForkedExecutions().values()) {
                steps.removeIf(step -> step.getArtifactId().equals(goal.getArtifactId())
                    || isBuilt && !COMPILING.contains(step.getLifecyclePhase()));
            }
            lifecycle.executeForkedExecutions(fork, session);
        } catch (Exception e) {
            // Planning alone declares nine exceptions.
            throw new MojoExecutionException(e.getMessage(), e);
        }
        // Maven resolves a module to its classes folder only if it knows that it was compiled.
        module.addLifecyclePhase("compile");
        module.setContextValue(FORK, module.getExecutionProject());
    }

    private static boolean isPastCompiling(MavenProject module) {
        return LATER.stream().anyMatch(module::hasLifecyclePhase);
    }
}
