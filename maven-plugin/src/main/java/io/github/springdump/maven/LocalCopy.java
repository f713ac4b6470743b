package io.github.springdump.maven;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Repository;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Maven never fetches a version twice, so its copy of this plugin may be an older build than the project's. */
final class LocalCopy {
    private LocalCopy() {
    }

    static void warnIfOutdated(MavenProject module, Artifact plugin, Log log) throws IOException {
        File running = plugin.getFile();
        for (Repository repository : module.getPluginRepositories()) {
            String url = repository.getUrl();
            if (!"spring-dump".equals(repository.getId()) || !url.startsWith("file://")) {
                continue;
            }
            // Only what init appended is encoded.
            String path = url.substring("file://".length()).replaceAll("%(?!\\p{XDigit}{2})", "%25");
            String folder = URLDecoder.decode(path.replace("+", "%2B"), "UTF-8");
            File offered = new File(folder, String.join("/", plugin.getGroupId().replace('.', '/'),
                plugin.getArtifactId(), plugin.getVersion(), running.getName()));
            if (offered.isFile()
                    && !Arrays.equals(Files.readAllBytes(offered.toPath()), Files.readAllBytes(running.toPath()))) {
                log.warn("Maven runs another build of this plugin than the one in " + folder + ".");
                log.warn("To get that one, delete " + running.getParent() + ".");
            }
        }
    }
}
