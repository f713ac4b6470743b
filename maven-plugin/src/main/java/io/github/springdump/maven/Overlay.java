package io.github.springdump.maven;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** One layer of a war, as the war plugin's settings describe it. */
final class Overlay {
    /** Null for the module's own files. */
    final Artifact artifact;
    final boolean filtered;
    private final List<Pattern> includes;
    private final List<Pattern> excludes;
    private final String targetPath;

    private Overlay(Artifact artifact, Xpp3Dom settings, Xpp3Dom includes, Xpp3Dom excludes) {
        this.artifact = artifact;
        this.filtered = Boolean.parseBoolean(value(settings, "filtered", null));
        this.includes = patterns(includes);
        this.excludes = patterns(excludes);
        this.targetPath = (value(settings, "targetPath", "") + "/").replaceAll("[/\\\\]+", "/").replaceFirst("^/", "");
    }

    /** The layers of a module, of which the first that has a file wins (the war plugin's OverlayManager). */
    static List<Overlay> of(MavenProject module, Collection<Artifact> artifacts) {
        List<Overlay> layers = new ArrayList<>();
        List<Artifact> unlisted = new ArrayList<>(artifacts);
        Xpp3Dom listed = Plugins.setting(module, Plugins.WAR, "overlays");
        for (Xpp3Dom settings : listed == null ? new Xpp3Dom[0] : listed.getChildren()) {
            Artifact artifact = artifacts.stream().filter(each -> matches(settings, each)).findFirst().orElse(null);
            unlisted.remove(artifact);
            boolean isOwn = value(settings, "groupId", null) == null && value(settings, "artifactId", null) == null;
            if ((isOwn || artifact != null) && !Boolean.parseBoolean(value(settings, "skip", null))) {
                layers.add(new Overlay(artifact, settings, settings.getChild("includes"),
                    settings.getChild("excludes")));
            }
        }
        Xpp3Dom none = new Xpp3Dom("overlay");
        if (layers.stream().allMatch(layer -> layer.artifact != null)) {
            layers.add(0, new Overlay(null, none, null, null));
        }
        for (Artifact artifact : unlisted) {
            if ("war".equals(artifact.getType()) && Dependencies.isPackaged(artifact)) {
                layers.add(new Overlay(artifact, none, Plugins.setting(module, Plugins.WAR, "dependentWarIncludes"),
                    Plugins.setting(module, Plugins.WAR, "dependentWarExcludes")));
            }
        }
        return layers;
    }

    /** Where a file of this layer goes in the war, or null if it is left out. */
    String destinationOf(String name) {
        boolean included = includes.isEmpty() || includes.stream().anyMatch(each -> each.matcher(name).matches());
        return included && excludes.stream().noneMatch(each -> each.matcher(name).matches()) ? targetPath + name : null;
    }

    boolean isTakenWhole() {
        return includes.isEmpty() && excludes.isEmpty() && targetPath.isEmpty() && !filtered;
    }

    private static boolean matches(Xpp3Dom settings, Artifact artifact) {
        return artifact.getGroupId().equals(value(settings, "groupId", null))
            && artifact.getArtifactId().equals(value(settings, "artifactId", null))
            && artifact.getType().equals(value(settings, "type", "war"))
            && Objects.toString(artifact.getClassifier(), "").equals(value(settings, "classifier", ""));
    }

    private static String value(Xpp3Dom settings, String name, String fallback) {
        Xpp3Dom child = settings.getChild(name);
        return child == null || child.getValue() == null ? fallback : child.getValue().trim();
    }

    /** Ant's patterns, given as child elements or with commas between them. */
    private static List<Pattern> patterns(Xpp3Dom setting) {
        List<Pattern> patterns = new ArrayList<>();
        if (setting == null) {
            return patterns;
        }
        for (Xpp3Dom child : setting.getChildren()) {
            patterns.addAll(patterns(child));
        }
        for (String written : Objects.toString(setting.getValue(), "").split(",")) {
            String ant = written.trim().replace('\\', '/').replaceFirst("/$", "/**");
            if (!ant.isEmpty()) {
                patterns.add(Pattern.compile(ant.replaceAll("[^\\w/*?]", "\\\\$0").replace("?", "[^/]")
                    .replace("**/", "(?:.+/)?").replace("**", ".+").replace("*", "[^/]*")));
            }
        }
        return patterns;
    }
}
