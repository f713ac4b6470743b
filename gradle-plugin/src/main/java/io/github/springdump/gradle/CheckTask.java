package io.github.springdump.gradle;

import io.github.springdump.shim.BeansDifferException;
import io.github.springdump.shim.Cli;
import io.github.springdump.shim.ToolFailedException;
import java.io.File;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.InputFile;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/** Compares the beans with the snapshots. The CLI is in this class's jar, which Gradle counts as an input by itself. */
@CacheableTask
public class CheckTask extends CliTask {
    private FileCollection snapshots;

    @Override
    void wire(Project project, SpringDumpExtension settings) {
        super.wire(project, settings);
        snapshots = project.fileTree("spring-dump");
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
    void run(Cli cli) throws BeansDifferException, ToolFailedException {
        cli.check();
    }
}
