package io.github.springdump.maven;

import org.apache.maven.project.MavenProject;

/** A goal compiles its module in a fork, on a copy of the project that Maven throws away afterwards. */
final class Forks {
    private static final String FORK = "spring-dump.fork";

    private Forks() {
    }

    /** Keeps what later modules need. Maven resolves a module to its classes folder only if it knows it compiled. */
    static void adopt(MavenProject module) {
        MavenProject fork = module.getExecutionProject();
        if (fork != module) {
            module.addLifecyclePhase("compile");
            module.setContextValue(FORK, fork);
        }
    }

    static boolean isCompiled(MavenProject module) {
        return module.hasLifecyclePhase("compile") || module.getPackaging().matches("pom|ear");
    }

    /** The module with the sources and resources that plugins added while it was built. */
    static MavenProject built(MavenProject module) {
        Object fork = module.getContextValue(FORK);
        return fork == null ? module : (MavenProject) fork;
    }
}
