package io.github.springdump.maven;

import io.github.springdump.shim.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.FileTime;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.maven.project.MavenProject;

/**
 * Records which sources a module's classes were compiled from. Maven goes by dates alone, so it keeps the class of a
 * source that was replaced by an older file.
 */
final class CompiledSources {
    private final MavenProject module;
    private final long buildStart;
    private final Path buildFolder;
    private final Path record;
    /** Stands in the record between the two steps, so that no other build can take the second. */
    private final String pending;

    CompiledSources(MavenProject module, Date buildStart) {
        this.module = module;
        this.buildStart = buildStart.getTime();
        this.buildFolder = Paths.get(module.getBuild().getDirectory());
        this.record = buildFolder.resolve("spring-dump/compiled.txt");
        this.pending = "pending " + this.buildStart;
    }

    /** Before compiling: unless the record vouches for earlier classes, backdates them so that Maven renews them. */
    void outdate() throws IOException {
        if (module.getPackaging().equals("pom")) {
            return;
        }
        if (!recorded().equals(fingerprint())) {
            for (Path compiled : classes()) {
                if (compiled.toFile().lastModified() < buildStart) {
                    Files.setLastModifiedTime(compiled, FileTime.fromMillis(0));
                }
            }
        }
        write(pending);
    }

    /** After compiling: vouches for the classes, if this build ran {@link #outdate} first. */
    void vouch() throws IOException {
        if (recorded().equals(pending)) {
            write(fingerprint());
        }
    }

    /** A digest of the content of the sources, generated ones apart, and of the dates of the classes. */
    private String fingerprint() throws IOException {
        StringBuilder facts = new StringBuilder();
        for (String root : module.getCompileSourceRoots()) {
            Path folder = Paths.get(root);
            if (folder.startsWith(buildFolder)) {
                continue;
            }
            for (Path source : filesOf(folder, ".java")) {
                facts.append(source).append(UUID.nameUUIDFromBytes(Files.readAllBytes(source)));
            }
        }
        for (Path compiled : classes()) {
            facts.append(compiled).append(Files.getLastModifiedTime(compiled));
        }
        return UUID.nameUUIDFromBytes(facts.toString().getBytes(StandardCharsets.UTF_8)).toString();
    }

    private List<Path> classes() throws IOException {
        return filesOf(Paths.get(module.getBuild().getOutputDirectory()), ".class");
    }

    private static List<Path> filesOf(Path folder, String suffix) throws IOException {
        return Folders.list(folder).stream()
            .filter(name -> name.endsWith(suffix))
            .map(folder::resolve)
            .collect(Collectors.toList());
    }

    private String recorded() throws IOException {
        return Files.exists(record) ? new String(Files.readAllBytes(record), StandardCharsets.UTF_8) : "";
    }

    private void write(String text) throws IOException {
        Files.createDirectories(record.getParent());
        Files.write(record, text.getBytes(StandardCharsets.UTF_8));
    }
}
