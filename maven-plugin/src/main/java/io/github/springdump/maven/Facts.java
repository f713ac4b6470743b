package io.github.springdump.maven;

import io.github.springdump.shim.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Describes modules, and those of the reactor that they use, as the CLI's build/maven/facts.ts reads them. */
final class Facts {
    private final MavenSession session;
    private final ProjectDependenciesResolver resolver;
    private final List<String> asked = new ArrayList<>();
    private final Map<String, Json> modules = new LinkedHashMap<>();

    Facts(MavenSession session, ProjectDependenciesResolver resolver) {
        this.session = session;
        this.resolver = resolver;
    }

    Facts add(MavenProject module, Collection<Artifact> artifacts) throws DependencyResolutionException {
        asked.add(module.getId());
        addDependencies(module, artifacts);
        return this;
    }

    /** {@code recompileRequest} is the file by which the CLI may ask to have the module compiled again, or null. */
    void write(Path file, File recompileRequest) throws IOException {
        Files.createDirectories(file.getParent());
        Json.write(new Json().with("startTime", session.getStartTime().getTime())
            .with("recompileRequest", recompileRequest).with("asked", asked).with("modules", modules.values()), file);
    }

    private void addDependencies(MavenProject module, Collection<Artifact> artifacts)
            throws DependencyResolutionException {
        List<Json> dependencies = new ArrayList<>();
        describe(module).with("dependencies", dependencies);
        for (Artifact artifact : artifacts) {
            MavenProject sibling = moduleOf(artifact);
            if (sibling != null && "war".equals(artifact.getType())) {
                addDependencies(sibling, Dependencies.of(sibling, session, resolver));
            } else if (sibling != null) {
                describe(sibling);
            }
            dependencies.add(new Json().with("groupId", artifact.getGroupId())
                .with("artifactId", artifact.getArtifactId()).with("version", artifact.getBaseVersion())
                .with("type", artifact.getType()).with("classifier", artifact.getClassifier())
                .with("scope", artifact.getScope()).with("optional", artifact.isOptional())
                .with("onClasspath", artifact.getArtifactHandler().isAddedToClasspath())
                .with("file", artifact.getFile()).with("module", sibling == null ? null : sibling.getId()));
        }
    }

    private Json describe(MavenProject module) {
        MavenProject built = Forks.built(module);
        return modules.computeIfAbsent(module.getId(), id -> new Json().with("id", id)
            .with("groupId", module.getGroupId()).with("artifactId", module.getArtifactId())
            .with("packaging", module.getPackaging()).with("folder", module.getBasedir())
            .with("buildFolder", module.getBuild().getDirectory())
            .with("classesFolder", module.getBuild().getOutputDirectory())
            .with("sourceFolders", built.getCompileSourceRoots())
            .with("resources", built.getResources().stream().map(Facts::describe).collect(Collectors.toList()))
            .with("recompiled", Recompilation.wasAddedTo(module))
            .with("pluginsNameOutput", Plugins.nameOutputOf(module))
            .with("skip", ownSetting(module, "skip")).with("config", ownSetting(module, "config"))
            .with("warSettings", describe(Plugins.configurationsOf(module.getPlugin(Plugins.WAR)))));
    }

    /** What this plugin's goals would get for a parameter. */
    private String ownSetting(MavenProject module, String name) {
        Xpp3Dom setting = Plugins.setting(module, Plugins.OWN, name);
        String property = "spring-dump." + name;
        return setting != null ? setting.getValue()
            : session.getUserProperties().getProperty(property, module.getProperties().getProperty(property));
    }

    private static Json describe(Resource resource) {
        return new Json().with("folder", resource.getDirectory()).with("targetPath", resource.getTargetPath())
            .with("includes", resource.getIncludes()).with("excludes", resource.getExcludes())
            .with("filtering", resource.isFiltering());
    }

    private static List<Json> describe(List<Xpp3Dom> settings) {
        return settings.stream().map(setting -> new Json().with("name", setting.getName())
            .with("value", setting.getValue()).with("children", describe(Arrays.asList(setting.getChildren()))))
            .collect(Collectors.toList());
    }

    private MavenProject moduleOf(Artifact artifact) {
        for (MavenProject module : session.getProjects()) {
            if (!artifact.hasClassifier()
                    && module.getGroupId().equals(artifact.getGroupId())
                    && module.getArtifactId().equals(artifact.getArtifactId())
                    && module.getVersion().equals(artifact.getBaseVersion())) {
                return module;
            }
        }
        return null;
    }
}
