package io.github.springdump.maven;

import io.github.springdump.shim.Folders;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Has the compiler plugin compile all of a module's sources, whatever their dates. It does so in an execution that it
 * has no record of, so each of the module's executions gets a copy under another id.
 */
final class Recompilation {
    private static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";
    private static final String PREFIX = "spring-dump-recompile-";

    private Recompilation() {
    }

    static void addTo(MavenProject module) {
        module.setContextValue(PREFIX, true);
        Plugin compiler = module.getPlugin(COMPILER);
        if (compiler == null) {
            return;
        }
        List<PluginExecution> executions = new ArrayList<>();
        for (PluginExecution original : compiler.getExecutions()) {
            executions.add(original);
            if (original.getGoals().contains("compile")) {
                PluginExecution copy = copyOf(original);
                executions.add(copy);
                Folders.delete(Paths.get(module.getBuild().getDirectory(),
                    "maven-status", "maven-compiler-plugin", "compile", copy.getId()));
            }
        }
        compiler.setExecutions(executions);
    }

    static void removeFrom(MavenProject module) {
        Plugin compiler = module.getPlugin(COMPILER);
        if (compiler != null) {
            List<PluginExecution> executions = new ArrayList<>(compiler.getExecutions());
            executions.removeIf(execution -> execution.getId().startsWith(PREFIX));
            compiler.setExecutions(executions);
        }
    }

    static boolean wasAddedTo(MavenProject module) {
        return module.getContextValue(PREFIX) != null;
    }

    private static PluginExecution copyOf(PluginExecution original) {
        Xpp3Dom incremental = new Xpp3Dom("useIncrementalCompilation");
        incremental.setValue("true");
        Xpp3Dom configuration = new Xpp3Dom("configuration");
        configuration.addChild(incremental);
        PluginExecution copy = new PluginExecution();
        copy.setId(PREFIX + original.getId());
        copy.setPhase(original.getPhase());
        copy.setPriority(original.getPriority());
        copy.setGoals(Collections.singletonList("compile"));
        copy.setConfiguration(Xpp3Dom.mergeXpp3Dom(configuration, (Xpp3Dom) original.getConfiguration()));
        return copy;
    }
}
