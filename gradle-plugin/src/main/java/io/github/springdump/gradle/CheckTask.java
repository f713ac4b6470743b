package io.github.springdump.gradle;

import io.github.springdump.shim.BeansDifferException;
import io.github.springdump.shim.Cli;
import io.github.springdump.shim.Folders;
import io.github.springdump.shim.ToolFailedException;
import java.io.File;
import java.io.IOException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.InputFile;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/** Compares the beans with the snapshots. The CLI is in this class's jar, which Gradle counts as an input by itself. */
@CacheableTask
public class CheckTask extends CliTask {
    /** What is noted for the recheck: that the check is neither excluded nor skipped, and that it did run. */
    static final String WANTED = "check wanted";
    static final String RAN = "check ran";

    private FileCollection snapshots;

    @Override
    void wire(Project project, SpringDumpExtension settings) {
        super.wire(project, settings);
        snapshots = project.fileTree("spring-dump");
        getOutputs().upToDateWhen(new NoteWanted());
    }

    /** Those in the default folder. The fingerprint covers a folder that the config names. */
    @InputFiles
    @PathSensitive(PathSensitivity.RELATIVE)
    public FileCollection getSnapshots() {
        return snapshots;
    }

    @InputFile
    @PathSensitive(PathSensitivity.NONE)
    public File getFingerprint() {
        return fingerprintFile();
    }

    @OutputDirectory
    public File getReports() {
        return job().reportFolder();
    }

    @Override
    void run(Cli cli) throws BeansDifferException, ToolFailedException, IOException {
        isFirst(RAN);
        // Gradle has decided on a run, perhaps for --rerun-tasks, so the CLI may not skip it.
        Folders.delete(job().checkCache().toPath());
        cli.checkForReuse();
    }

    /** Gradle asks this only of a task that would run if it were out of date. */
    private static final class NoteWanted implements Spec<Task> {
        @Override
        public boolean isSatisfiedBy(Task task) {
            ((CheckTask) task).isFirst(WANTED);
            return true;
        }
    }
}
