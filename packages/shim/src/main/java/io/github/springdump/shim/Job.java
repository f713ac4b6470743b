package io.github.springdump.shim;

import java.io.File;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** What a build tool knows of one module, apart from its classpath. */
public final class Job implements Serializable {
    private static final long serialVersionUID = 1L;

    public File projectFolder;
    /** The folder of the outermost project. */
    public File topFolder;
    public File buildFolder;
    /** Where the CLI is unpacked. All builds of a user share it. */
    public File cacheFolder;
    public final List<File> resourceFolders = new ArrayList<>();
    /** The command that writes this module's snapshots. */
    public String acceptCommand;
    /** The command that writes them with the contexts and stages that a new project would get. */
    public String upgradeCommand;
    /** Whether this build is that command. */
    public boolean upgrade;
    /** The wars and folders that the build lays under the webapp folder. */
    public final List<File> overlays = new ArrayList<>();
    /** How the user names a Node executable in this build tool. */
    public String nodeSetting;
    /** Further folders that frontend-maven-plugin is told to install into. */
    public final List<File> nodeInstallFolders = new ArrayList<>();

    // Each of these is null where the build does not set it.
    public File webappFolder;
    public File config;
    public String node;

    public File reportFolder() {
        return new File(buildFolder, "spring-dump/reports");
    }
}
