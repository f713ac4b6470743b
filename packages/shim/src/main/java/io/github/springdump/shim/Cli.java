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
    private final Consumer<String> warn;

    /** {@code java} is the toolchain's executable, or null for the one that runs the build. */
    public Cli(Job job, Collection<File> classpath, String java, Consumer<String> log, Consumer<String> warn) {
        this.job = job;
        this.classpath = classpath;
        File bin = new File(System.getProperty("java.home"), "bin");
        this.java = java != null ? java : Executables.in(bin, "java").getPath();
        this.log = log;
        this.warn = warn;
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
        checkWith();
    }

    /** Checks, and leaves among the reports what a build needs that reuses them. */
    public void checkForReuse() throws BeansDifferException, ToolFailedException, IOException {
        Path inputs = job.furtherInputsFile().toPath();
        Files.createDirectories(inputs.getParent());
        Files.deleteIfExists(inputs);
        boolean passed = false;
        try {
            Output output = checkWith("--further-inputs", inputs.toString());
            Files.write(job.warningsFile().toPath(), output.warnings.getBytes(StandardCharsets.UTF_8));
            passed = true;
        } finally {
            if (!passed) {
                // Unknown inputs never hold.
                Files.write(inputs, Collections.singleton("null"));
            }
        }
    }

    /** Whether what the project's code read in {@link #checkForReuse} is still the same. */
    public boolean furtherInputsHold() throws ToolFailedException {
        File inputs = job.furtherInputsFile();
        return !inputs.exists() || run("further-inputs.worker.js", inputs.getPath()).out.equals("true");
    }

    private Output checkWith(String... flags) throws BeansDifferException, ToolFailedException {
        List<String> arguments = new ArrayList<>();
        Collections.addAll(arguments, "check", "--if-present", "--accept-command", job.acceptCommand);
        Collections.addAll(arguments, "--cache-file", job.checkCache().getPath());
        Collections.addAll(arguments, flags);
        Collections.addAll(arguments, "--upgrade-command", job.upgradeCommand, "--format", "text");
        for (String[] report : REPORTS) {
            File file = new File(job.reportFolder(), report[1]);
            Folders.delete(file.toPath());
            Collections.addAll(arguments, "--format", report[0] + "=" + file);
        }
        Output output = run("cli.js", arguments.toArray(new String[0]));
        // Node exits with 1 when it crashes, too, but then there is no report.
        if (output.exitCode == 1 && new File(job.reportFolder(), REPORTS[0][1]).isFile()) {
            print(output.err, log);
            throw new BeansDifferException(output.out);
        }
        expectSuccess(output);
        return output;
    }

    /** {@code target} is a bean, a file, FILE:LINE, or null for what each custom tag hides. */
    public void explain(String target) throws ToolFailedException {
        List<String> arguments = new ArrayList<>(Arrays.asList("explain", "--if-present"));
        if (target != null) {
            Collections.addAll(arguments, "--", target);
        }
        expectSuccess(run("cli.js", arguments.toArray(new String[0])));
    }

    /** {@code artifact} is a packaged jar or war to examine too, or null. */
    public void doctor(File artifact) throws FaultsFoundException, ToolFailedException {
        List<String> arguments = new ArrayList<>();
        Collections.addAll(arguments, "doctor", "--if-present", "--upgrade-command", job.upgradeCommand);
        if (artifact != null) {
            Collections.addAll(arguments, "--artifact", artifact.getPath());
        }
        Output output = run("cli.js", arguments.toArray(new String[0]));
        if (output.exitCode == 1 && !output.out.isEmpty()) {
            print(output.err, log);
            throw new FaultsFoundException(output.out);
        }
        expectSuccess(output);
    }

    /** Prints how the snapshots differ from those at a git ref, by default HEAD. A difference is no failure. */
    public void diff(String since) throws ToolFailedException {
        Output output = run("cli.js", "diff", "--if-present", "--since", since == null ? "HEAD" : since);
        if (output.exitCode == 1 && !output.out.isEmpty()) {
            print(output);
        } else {
            expectSuccess(output);
        }
    }

    /** Whether the Maven module has classes that Maven would keep, although they may not match their sources. */
    public boolean needsRecompiling() throws ToolFailedException {
        Output output = run("classes.worker.js", "ask");
        if (output.exitCode != 0) {
            expectSuccess(output);
        }
        return Boolean.parseBoolean(output.out);
    }

    /** Notes which sources the Maven module's classes come from, as each command does. */
    public void recordClasses() throws ToolFailedException {
        expectSuccess(run("classes.worker.js", "record"));
    }

    /** Writes a digest of all that the check would read, apart from the classes. */
    public void fingerprint(File file) throws ToolFailedException {
        expectSuccess(run("fingerprint.worker.js", "--out", file.getPath()));
    }

    /** The arguments go by file, since Windows splits one that has quotes in it. */
    private Output run(String script, String... arguments) throws ToolFailedException {
        Path scratch = null;
        try {
            scratch = Files.createTempDirectory("spring-dump-");
            List<String> words = new ArrayList<>(Arrays.asList(arguments));
            words.addAll(words.contains("--") ? words.indexOf("--") : words.size(), moduleFlags(scratch));
            Path file = scratch.resolve("arguments.json");
            Json.write(words, file);
            String node = NodeFinder.find(job, scratch, log).getPath();
            String main = Bundle.unpack(job.cacheFolder.toPath()).resolve(script).toString();
            Output output = Output.of(Arrays.asList(node, main, "@" + file), job.projectFolder, scratch);
            print(output.warnings, warn);
            return output;
        } catch (IOException e) {
            throw new ToolFailedException(e.toString());
        } finally {
            if (scratch != null) {
                Folders.delete(scratch);
            }
        }
    }

    private List<String> moduleFlags(Path scratch) throws IOException {
        List<String> command = new ArrayList<>();
        Collections.addAll(command, "--project", job.projectFolder.getPath(), "--java", java);
        if (job.mavenFacts != null) {
            Collections.addAll(command, "--maven-facts", job.mavenFacts.getPath());
        } else {
            Path file = Files.write(scratch.resolve("classpath.txt"), existing(classpath), StandardCharsets.UTF_8);
            Collections.addAll(command, "--classpath", "@" + file);
        }
        for (File folder : job.resourceFolders) {
            Collections.addAll(command, "--resources", folder.getPath());
        }
        if (job.webappFolder != null) {
            Collections.addAll(command, "--webapp", job.webappFolder.getPath());
        }
        if (job.config != null) {
            Collections.addAll(command, "--config", job.config.getPath());
        }
        return command;
    }

    /** A module without sources or resources lacks some of its output folders. */
    private static List<String> existing(Collection<File> entries) {
        return entries.stream().filter(File::exists).map(File::getAbsolutePath).collect(Collectors.toList());
    }

    private void expectSuccess(Output output) throws ToolFailedException {
        if (output.exitCode != 0) {
            String status = output.exitCode == 2 ? "" : "Node exited with " + output.exitCode + ".\n";
            throw new ToolFailedException((status + output.err + "\n" + output.out).trim());
        }
        print(output);
    }

    private void print(Output output) {
        print(output.err, log);
        print(output.out, log);
    }

    private static void print(String text, Consumer<String> lines) {
        if (!text.isEmpty()) {
            Arrays.stream(text.split("\r?\n")).forEach(lines);
        }
    }
}
