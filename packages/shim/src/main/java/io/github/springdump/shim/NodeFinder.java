package io.github.springdump.shim;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a Node that can run the CLI. */
final class NodeFinder {
    private static final int OLDEST = 20;
    private static final Pattern VERSION = Pattern.compile("^v(\\d{1,6})\\.\\S+", Pattern.MULTILINE);

    private NodeFinder() {
    }

    static File find(Job job, Path scratch, Consumer<String> log) throws IOException, ToolFailedException {
        StringBuilder tried = new StringBuilder();
        boolean isNamed = job.node != null && !job.node.isEmpty();
        for (File candidate : isNamed ? named(job) : usualPlaces(job)) {
            String fault = faultOf(candidate, job.projectFolder, scratch);
            if (fault == null) {
                return candidate;
            }
            tried.append("  ").append(candidate).append(": ").append(fault).append('\n');
        }
        if (job.downloadNode && !isNamed) {
            return downloaded(job, scratch, log);
        }
        throw new ToolFailedException("It needs Node " + OLDEST + " or later, and tried:\n" + tried
            + "Install Node, or name its executable with " + job.property("node=PATH") + ".\n"
            + (isNamed ? "Or name none, and" : "Or") + " have the build download it, with the setting downloadNode or "
            + job.property("downloadNode=true") + ".");
    }

    private static File downloaded(Job job, Path scratch, Consumer<String> log)
            throws IOException, ToolFailedException {
        File node = new NodeDownload(job).executable(log);
        String fault = faultOf(node, job.projectFolder, scratch);
        if (fault != null) {
            throw new ToolFailedException("The downloaded Node, " + node + ", " + fault + ".\n"
                + "Delete it to download it again. Where the official build does not run, as on Alpine, install Node.");
        }
        return node;
    }

    /** The setting is a path from the module's folder, or a command on PATH. No other Node stands in for it. */
    private static Set<File> named(Job job) {
        File file = new File(job.node.replace('\\', File.separatorChar));
        Set<File> places = file.getParent() == null ? onPath(job.node) : new LinkedHashSet<>();
        File path = file.isAbsolute() ? file : new File(job.projectFolder, file.getPath());
        Collections.addAll(places, path, Executables.in(path.getParentFile(), path.getName()));
        return places;
    }

    private static Set<File> usualPlaces(Job job) {
        Set<File> places = onPath("node");
        List<File> installFolders = new ArrayList<>(job.nodeInstallFolders);
        installFolders.add(job.buildFolder);
        for (File project : Arrays.asList(job.projectFolder, job.topFolder)) {
            Collections.addAll(installFolders, project, new File(project, "target"));
        }
        for (File folder : installFolders) {
            places.add(Executables.in(new File(folder, "node"), "node"));
        }
        for (File project : Arrays.asList(job.projectFolder, job.topFolder)) {
            places.addAll(ofGradleNodePlugin(new File(project, ".gradle/nodejs")));
        }
        return places;
    }

    private static List<File> ofGradleNodePlugin(File folder) {
        File[] versions = folder.listFiles((parent, name) -> name.startsWith("node-v"));
        if (versions == null || versions.length == 0) {
            return Collections.singletonList(new File(folder, "node-v*"));
        }
        Arrays.sort(versions, Comparator.reverseOrder());
        List<File> places = new ArrayList<>();
        for (File version : versions) {
            File bin = new File(version, "bin");
            places.add(Executables.in(bin.isDirectory() ? bin : version, "node"));
        }
        return places;
    }

    private static Set<File> onPath(String command) {
        Set<File> places = new LinkedHashSet<>();
        String path = System.getenv("PATH");
        for (String folder : (path == null ? "" : path).split(File.pathSeparator)) {
            if (!folder.isEmpty()) {
                places.add(Executables.in(new File(folder.replace("\"", "")), command).getAbsoluteFile());
            }
        }
        return places;
    }

    /** Asks in the module's folder, where a version manager's shim picks the Node that the CLI will get. */
    private static String faultOf(File node, File folder, Path scratch) throws InterruptedIOException {
        if (!node.isFile()) {
            return node.exists() ? "not a file" : "not there";
        }
        try {
            Output output = Output.of(Arrays.asList(node.getPath(), "--version"), folder, scratch);
            Matcher version = VERSION.matcher(output.out);
            if (!version.find()) {
                return "prints no version of Node";
            }
            return Integer.parseInt(version.group(1)) < OLDEST ? version.group() + " is too old" : null;
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            return "cannot be run";
        }
    }
}
