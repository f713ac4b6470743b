package io.github.springdump.shim;

import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes Node from a server with the layout of the official distribution, and keeps its executable in the cache. */
final class NodeDownload {
    private static final String VERSION = "v24.11.1";
    private static final String OFFICIAL_ROOT = "https://nodejs.org/dist";

    private final Job job;
    private final String root;
    private final String name = "node-" + VERSION + "-" + platform();

    NodeDownload(Job job) {
        this.job = job;
        boolean mirrored = job.nodeDownloadRoot != null && !job.nodeDownloadRoot.trim().isEmpty();
        root = (mirrored ? job.nodeDownloadRoot.trim() : OFFICIAL_ROOT).replaceAll("/+$", "");
    }

    /** The executable appears whole or not at all, and builds that want it at the same time wait for the first. */
    File executable(Consumer<String> log) throws IOException, ToolFailedException {
        File node = Executables.in(new File(job.cacheFolder, name), "node");
        if (node.isFile()) {
            return node;
        }
        if (job.offline && !root.startsWith("file:")) {
            throw new ToolFailedException("Node " + VERSION + " is not downloaded yet, and the build is offline.\n"
                + "Run the build once without --offline, or install Node.");
        }
        Path folder = Files.createDirectories(node.toPath().getParent()).toRealPath();
        // A file lock holds among processes only. An interned string is the same for all class loaders of this one.
        synchronized (folder.toString().intern()) {
            try (FileChannel channel = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                channel.lock();
                if (!node.isFile()) {
                    install(node.toPath(), log);
                }
            }
        }
        return node;
    }

    private void install(Path node, Consumer<String> log) throws ToolFailedException {
        boolean zip = name.contains("-win-");
        String archiveName = name + (zip ? ".zip" : ".tar.gz");
        String shown = (root + "/" + VERSION + "/" + archiveName).replaceFirst("//[^/]*@", "//");
        log.accept("Downloading " + shown);
        Path work = node.resolveSibling("partial");
        try {
            Folders.delete(work);
            Files.createDirectories(work);
            String expected = checksumOf(archiveName, fetch("SHASUMS256.txt", work));
            Path archive = fetch(archiveName, work);
            String actual = Archives.sha256(archive);
            if (!actual.equalsIgnoreCase(expected)) {
                throw new IOException("its checksum is " + actual + ", and SHASUMS256.txt has " + expected);
            }
            Path unpacked = work.resolve("node");
            Archives.extract(archive, name + (zip ? "/node.exe" : "/bin/node"), unpacked);
            unpacked.toFile().setExecutable(true, false);
            Files.move(unpacked, node, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            String cause = e.getClass() == IOException.class ? e.getMessage() : e.toString();
            throw new ToolFailedException("Node could not be taken from " + shown + ": " + cause + "\n"
                + "Check the build's proxy, name a mirror with " + job.property("nodeDownloadRoot=URL")
                + ", or install Node.");
        } finally {
            Folders.delete(work);
        }
    }

    private Path fetch(String file, Path folder) throws IOException {
        URL url;
        try {
            url = new URL(root + "/" + VERSION + "/" + file);
        } catch (MalformedURLException e) {
            // Its message would repeat a password in the root.
            throw new IOException("nodeDownloadRoot is not an http, https or file URL");
        }
        Http.download(url, job, folder.resolve(file));
        return folder.resolve(file);
    }

    private static String checksumOf(String archiveName, Path list) throws IOException {
        Matcher line = Pattern.compile("(?m)^(\\p{XDigit}{64}) [ *]?" + Pattern.quote(archiveName) + "$")
            .matcher(new String(Files.readAllBytes(list), StandardCharsets.ISO_8859_1));
        if (!line.find()) {
            throw new IOException("SHASUMS256.txt has no checksum for it");
        }
        return line.group(1);
    }

    /** The system and processor, as Node's archives name them. */
    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch").toLowerCase(Locale.ROOT);
        return system.replaceFirst("^windows.*", "win").replaceFirst("^mac.*", "darwin") + "-"
            + processor.replaceFirst("^(amd64|x86_64)$", "x64").replace("aarch64", "arm64");
    }
}
