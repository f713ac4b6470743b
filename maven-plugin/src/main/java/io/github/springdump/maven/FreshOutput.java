package io.github.springdump.maven;

import io.github.springdump.shim.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/**
 * A module's classes folder as a clean build would leave it. Maven keeps the copy of a resource that was deleted or
 * replaced by an older file, and the classes of a module that has lost its last source.
 */
final class FreshOutput {
    /** The resources that can shape a context. Plugins generate the properties files that are left out. */
    private static final Pattern RELEVANT = Pattern.compile(
        ".*\\.(xml|xsd|dtd|ent)|META-INF/spring\\.(handlers|schemas)|(?!META-INF/|git\\.).*\\.properties");

    private final MavenProject module;
    private final Path output;
    private final Date buildStart;
    /** The name of each stale file, with the source that should be there, or null if nothing should. */
    private final Map<String, Path> stale = new TreeMap<>();

    FreshOutput(MavenProject module, Date buildStart) {
        this.module = module;
        this.output = Paths.get(module.getBuild().getOutputDirectory());
        this.buildStart = buildStart;
    }

    /** Returns {@code entry} if nothing is stale, and otherwise a mended copy below {@code copies}. */
    File inPlaceOf(File entry, Path copies, Consumer<String> warn) throws IOException {
        List<String> names = Folders.list(output);
        for (String name : names) {
            boolean isOld = output.resolve(name).toFile().lastModified() < buildStart.getTime();
            if (isOld && RELEVANT.matcher(name).matches()) {
                examineResource(name);
            }
        }
        if (!stale.isEmpty() && Plugins.nameOutputOf(module)) {
            warn.accept("In " + output + ", these match no source: " + String.join(", ", stale.keySet())
                + ". Unless a plugin writes them, run a clean build.");
            stale.clear();
        }
        examineClasses(new HashSet<>(names));
        if (stale.isEmpty()) {
            return entry;
        }
        warn.accept("Ignoring what an earlier build left in " + output + ": " + String.join(", ", stale.keySet()));
        Path copy = copies.resolve(module.getGroupId()).resolve(module.getArtifactId());
        Folders.delete(copy);
        for (String name : names) {
            Path source = stale.getOrDefault(name, output.resolve(name));
            if (source != null) {
                Files.createDirectories(copy.resolve(name).getParent());
                Files.copy(source, copy.resolve(name));
            }
        }
        return copy.toFile();
    }

    private void examineResource(String name) throws IOException {
        Path built = output.resolve(name);
        Path source = null;
        for (Resource resource : Forks.built(module).getResources()) {
            Path target = output.resolve(Objects.toString(resource.getTargetPath(), "")).normalize();
            Path below = target.relativize(built);
            Path candidate = Plugins.resolve(module, resource.getDirectory()).toPath().resolve(below);
            if (!built.startsWith(target) || !Files.isRegularFile(candidate) || !takes(resource, below)) {
                continue;
            }
            // Maven writes a filtered resource anew in each build, if its content would differ.
            if (resource.isFiltering() || Arrays.equals(Files.readAllBytes(candidate), Files.readAllBytes(built))) {
                return;
            }
            source = candidate;
        }
        // Annotation processors write XML too, but hardly Spring's.
        if (source != null || !name.endsWith(".xml") || textOf(built).contains("springframework")) {
            stale.put(name, source);
        }
    }

    private static boolean takes(Resource resource, Path name) {
        return (resource.getIncludes().isEmpty() || matches(resource.getIncludes(), name))
            && !matches(resource.getExcludes(), name);
    }

    /** Ant's patterns as globs. With a folder before both, a leading ** can stand for no folder at all. */
    private static boolean matches(List<String> patterns, Path name) {
        Path rooted = Paths.get("top").resolve(name);
        return patterns.stream()
            .map(pattern -> "top/" + pattern.trim().replace('\\', '/').replaceFirst("/$", "/**"))
            .map(pattern -> pattern.replaceAll("[\\[\\]{},]", "\\\\$0").replace("/**/", "{/,/**/}"))
            .anyMatch(glob -> name.getFileSystem().getPathMatcher("glob:" + glob).matches(rooted));
    }

    /** The compiler plugin lists what it wrote, but does not clear that away when there is nothing to compile. */
    private void examineClasses(Set<String> names) throws IOException {
        Path status = Paths.get(module.getBuild().getDirectory(), "maven-status", "maven-compiler-plugin");
        Path written = status.resolve("compile/default-compile/createdFiles.lst");
        if (!Files.exists(written) || hasSources()) {
            return;
        }
        for (String line : textOf(written).split("\r?\n")) {
            String name = line.replace('\\', '/');
            if (names.contains(name)) {
                stale.put(name, null);
            }
        }
    }

    private boolean hasSources() throws IOException {
        for (String root : Forks.built(module).getCompileSourceRoots()) {
            if (Folders.list(Paths.get(root)).stream().anyMatch(name -> name.matches(".*\\.(java|groovy|kt|scala)"))) {
                return true;
            }
        }
        return false;
    }

    private static String textOf(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
