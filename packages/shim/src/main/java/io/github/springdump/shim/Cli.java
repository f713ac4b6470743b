package io.github.springdump.shim;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the bundled command line on one module. */
public final class Cli {
    /** Each format, and the file in the report folder that it goes to. */
    private static final String[][] REPORTS = {
        {"json", "check.json"}, {"markdown", "check.md"}, {"sarif", "check.sarif"}, {"junit", "check.junit.xml"},
        {"github", "check.github.txt"},
    };

    private final Job job;
    private final Collection<File> classpath;
    private final String java;
    private final Consumer<String> log;

    /** {@code java} is the toolchain's executable, or null for the one that runs the build. */
    public Cli(Job job, Collection<File> classpath, String java, Consumer<String> log) {
        this.job = job;
        this.classpath = classpath;
        File bin = new File(System.getProperty("java.home"), "bin");
        this.java = java != null ? java : Executables.in(bin, "java").getPath();
        this.log = log;
    }

    public void dump() throws ToolFailedException {
        List<String> arguments = new ArrayList<>();
        Collections.addAll(arguments, "dump", "--if-present", "--upgrade-command", job.upgradeCommand);
        if (job.upgrade) {
            arguments.add("--upgrade");
        }
        expectSuccess(run("cli.js", arguments.toArray(new String[0])));
    }

    public void doc() throws ToolFailedException {
        File site = new File(job.buildFolder, "spring-dump/doc");
        expectSuccess(run("cli.js", "doc", "--if-present", "--out", site.getPath()));
    }

    public void check() throws BeansDifferException, ToolFailedException {
        List<String> arguments = new ArrayList<>();
        Collections.addAll(arguments, "check", "--if-present", "--accept-command", job.acceptCommand);
        Collections.addAll(arguments, "--upgrade-command", job.upgradeCommand, "--format", "text");
        for (String[] report : REPORTS) {
            File file = new File(job.reportFolder(), report[1]);
            Folders.delete(file.toPath());
            Collections.addAll(arguments, "--format", report[0] + "=" + file);
        }
        Output output = run("cli.js", arguments.toArray(new String[0]));
        // Node exits with 1 when it crashes, too, but then there is no report.
        if (output.exitCode == 1 && new File(job.reportFolder(), REPORTS[0][1]).isFile()) {
            print(output.err);
            throw new BeansDifferException(output.out);
        }
        expectSuccess(output);
    }

    /** Writes a digest of all that the check would read, apart from the classes. */
    public void fingerprint(File file) throws ToolFailedException {
        expectSuccess(run("fingerprint.worker.js", "--out", file.getPath()));
    }

    private Output run(String script, String... arguments) throws ToolFailedException {
        Path scratch = null;
        try {
            scratch = Files.createTempDirectory("spring-dump-");
            List<String> command = new ArrayList<>();
            command.add(NodeFinder.find(job, scratch).getPath());
            command.add(Bundle.unpack(job.cacheFolder.toPath()).resolve(script).toString());
            command.addAll(Arrays.asList(arguments));
            addModule(command, scratch.resolve("classpath.txt"));
            return Output.of(command, job.projectFolder, scratch);
        } catch (IOException e) {
            throw new ToolFailedException(e.toString());
        } finally {
            if (scratch != null) {
                Folders.delete(scratch);
            }
        }
    }

    private void addModule(List<String> command, Path classpathFile) throws IOException {
        writeClasspath(classpath, classpathFile);
        Collections.addAll(command, "--project", job.projectFolder.getPath(), "--classpath", "@" + classpathFile);
        Collections.addAll(command, "--java", java);
        for (File folder : job.resourceFolders) {
            Collections.addAll(command, "--resources", folder.getPath());
        }
        if (job.webappFolder != null) {
            Collections.addAll(command, "--webapp", job.webappFolder.getPath());
        }
        for (File overlay : job.overlays) {
            Collections.addAll(command, "--overlay", overlay.getPath());
        }
        if (job.config != null) {
            Collections.addAll(command, "--config", job.config.getPath());
        }
    }

    /** Writes one entry a line. A module without sources or resources lacks some of its output folders. */
    public static void writeClasspath(Collection<File> entries, Path file) throws IOException {
        Stream<String> lines = entries.stream().filter(File::exists).map(File::getAbsolutePath);
        Files.write(file, lines.collect(Collectors.toList()), StandardCharsets.UTF_8);
    }

    private void expectSuccess(Output output) throws ToolFailedException {
        if (output.exitCode != 0) {
            String status = output.exitCode == 2 ? "" : "Node exited with " + output.exitCode + ".\n";
            throw new ToolFailedException((status + output.err + "\n" + output.out).trim());
        }
        print(output.err);
        print(output.out);
    }

    private void print(String text) {
        if (!text.isEmpty()) {
            Arrays.stream(text.split("\r?\n")).forEach(log);
        }
    }
}
