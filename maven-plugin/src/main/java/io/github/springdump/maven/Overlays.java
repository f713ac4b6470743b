package io.github.springdump.maven;

import io.github.springdump.shim.Folders;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/**
 * A module's war overlays, as the CLI takes them. An overlay that is not packaged yet, or of which the war takes only a
 * part, is laid out in a folder.
 */
final class Overlays {
    /** In such a folder, names the war plugin's settings that were not applied. The CLI warns of them. */
    private static final String NOT_APPLIED = "spring-dump-not-applied.txt";

    private final MavenProject module;
    private final Collection<Artifact> artifacts;
    private final MavenSession session;
    private final ProjectDependenciesResolver resolver;
    private final Consumer<String> warn;
    private Path folder;
    private List<String> notApplied;

    Overlays(MavenProject module, Collection<Artifact> artifacts, MavenSession session,
            ProjectDependenciesResolver resolver, Consumer<String> warn) {
        this.module = module;
        this.artifacts = artifacts;
        this.session = session;
        this.resolver = resolver;
        this.warn = warn;
    }

    /** The module's own webapp folder is among them where an overlay wins over it. */
    List<File> list() throws IOException {
        List<File> files = new ArrayList<>();
        if (!"war".equals(module.getPackaging())) {
            return files;
        }
        Path top = Paths.get(module.getBuild().getDirectory(), "spring-dump", "overlays");
        Folders.delete(top);
        for (Overlay overlay : Overlay.of(module, artifacts)) {
            if (overlay.artifact == null) {
                files.addAll(files.isEmpty() ? Collections.emptyList() : Collections.singleton(webappOf(module)));
            } else if (overlay.isTakenWhole() && ModuleClasspath.moduleOf(overlay.artifact, session) == null) {
                files.add(overlay.artifact.getFile());
            } else {
                folder = Files.createDirectories(top.resolve(files.size() + "/" + overlay.artifact.getArtifactId()));
                notApplied = new ArrayList<>();
                add(overlay, UnaryOperator.identity());
                Files.write(folder.resolve(NOT_APPLIED), notApplied);
                files.add(folder.toFile());
            }
        }
        return files;
    }

    /** {@code outer} says where a file goes from the war that has this overlay, or null if it is left out. */
    private void add(Overlay overlay, UnaryOperator<String> outer) throws IOException {
        UnaryOperator<String> destination = name -> {
            String inner = overlay.destinationOf(name);
            return inner == null ? null : outer.apply(inner);
        };
        if (overlay.filtered) {
            notApplied.add("filtered");
        }
        MavenProject sibling = ModuleClasspath.moduleOf(overlay.artifact, session);
        if (sibling != null && "war".equals(overlay.artifact.getType())) {
            addModule(sibling, destination);
            return;
        }
        if (!overlay.artifact.getFile().isFile()) {
            addFiles(overlay.artifact.getFile(), "", destination);
            return;
        }
        try (ZipFile war = new ZipFile(overlay.artifact.getFile())) {
            for (ZipEntry entry : Collections.list(war.entries())) {
                Path target = entry.isDirectory() ? null : vacancy(destination.apply(entry.getName()));
                if (target != null) {
                    try (InputStream input = war.getInputStream(entry)) {
                        Files.copy(input, target);
                    }
                }
            }
        }
    }

    /** From its sources even if it is packaged, so that every phase of the build sees the same. */
    private void addModule(MavenProject sibling, UnaryOperator<String> destination) throws IOException {
        List<Artifact> dependencies;
        try {
            dependencies = Dependencies.of(sibling, session, resolver);
        } catch (DependencyResolutionException e) {
            throw new IOException(e.getMessage(), e);
        }
        for (String setting : new String[] {"webResources", "packagingIncludes", "packagingExcludes",
            "warSourceIncludes", "warSourceExcludes"}) {
            if (Plugins.setting(sibling, Plugins.WAR, setting) != null) {
                notApplied.add(setting);
            }
        }
        for (Overlay layer : Overlay.of(sibling, dependencies)) {
            if (layer.artifact != null) {
                add(layer, destination);
                continue;
            }
            File webXml = Plugins.pathSetting(sibling, Plugins.WAR, "webXml");
            if (webXml != null) {
                addFiles(webXml, "WEB-INF/web.xml", destination);
            }
            addFiles(webappOf(sibling), "", destination);
            addFiles(ModuleClasspath.classesOf(sibling, module, session, warn), "WEB-INF/classes", destination);
            for (Artifact library : dependencies) {
                if (Dependencies.isPackaged(library) && library.getArtifactHandler().isAddedToClasspath()
                        && artifacts.stream().noneMatch(own -> own.getId().equals(library.getId()))) {
                    String classifier = library.hasClassifier() ? "-" + library.getClassifier() : "";
                    String name = library.getArtifactId() + "-" + library.getBaseVersion() + classifier + ".jar";
                    File file = ModuleClasspath.fileOf(library, module, session, warn);
                    addFiles(file, "WEB-INF/lib/" + name, destination);
                }
            }
        }
    }

    /** Copies a file, or all that is in a folder, which is at {@code place} in its war. */
    private void addFiles(File source, String place, UnaryOperator<String> destination) throws IOException {
        // A library of the reactor is a folder until it is packaged, but patterns name its jar.
        boolean isOneFile = source.isFile() || place.endsWith(".jar");
        for (String name : source.isFile() ? Collections.singletonList("") : Folders.list(source.toPath())) {
            String to = destination.apply(isOneFile ? place : (place + "/" + name).replaceFirst("^/", ""));
            Path target = vacancy(to != null && isOneFile ? to + "/" + name : to);
            if (target != null) {
                Files.copy(source.toPath().resolve(name), target);
            }
        }
    }

    /** The path for a file, or null if it is left out or an earlier layer has it. */
    private Path vacancy(String name) throws IOException {
        Path target = name == null ? null : folder.resolve(name).normalize();
        if (target == null || !target.startsWith(folder.normalize()) || Files.exists(target)
                || Files.isRegularFile(target.getParent())) {
            return null;
        }
        Files.createDirectories(target.getParent());
        return target;
    }

    private static File webappOf(MavenProject war) {
        File folder = Plugins.pathSetting(war, Plugins.WAR, "warSourceDirectory");
        return folder != null ? folder : Plugins.resolve(war, "src/main/webapp");
    }
}
