package io.github.springdump.gradle;

import java.util.function.Predicate;
import org.gradle.api.DefaultTask;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Lists the tasks and settings, once in a build. It needs neither Node nor compiled classes. */
@DisableCachingByDefault(because = "it only prints")
public class HelpTask extends DefaultTask {
    private static final String TEXT = String.join("\n",
        "spring-dump keeps the beans of each Spring context as a snapshot, and fails the build when they change.",
        "",
        "Tasks",
        "  springDump         Writes the snapshots. Commit them.",
        "  springDumpCheck    Fails if the beans differ from the snapshots. check depends on it.",
        "  springDumpExplain  Says where a bean came from: -Pspring-dump.target=BEAN, FILE or FILE:LINE",
        "  springDumpDoctor   Finds faults in the contexts, and in -Pspring-dump.artifact=JAR",
        "  springDumpDiff     Compares the snapshots with those at HEAD, or at -Pspring-dump.since=REF",
        "  springDumpDoc      Writes a site to build/spring-dump/doc.",
        "",
        "Settings, in the springDump block or as -Pspring-dump.NAME=VALUE",
        "  config             The config file. None is needed.",
        "  node               The Node executable.",
        "  downloadNode       Downloads Node where none is found.",
        "  nodeDownloadRoot   The URL of a mirror of Node's official distribution.",
        "  skip               Skips the tasks.",
        "",
        "springDump -Pspring-dump.upgrade chooses the contexts and their stages anew.");

    private Provider<? extends Predicate<String>> firstTime;

    void wire() {
        firstTime = Seen.inBuildOf(this);
    }

    @TaskAction
    public void print() {
        if (firstTime.get().test(TEXT)) {
            getLogger().quiet(TEXT);
        }
    }
}
