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
    /** What sets a property on this build tool's command line. */
    public String propertyOption = "-D";
    /** Further folders that frontend-maven-plugin is told to install into. */
    public final List<File> nodeInstallFolders = new ArrayList<>();
    /** Whether Node may be downloaded where none is found. */
    public boolean downloadNode;
    /** Whether the build was told to stay off the network. */
    public boolean offline;

    // Each of these is null where the build does not set it.
    public File webappFolder;
    public File config;
    public String node;
    public String nodeDownloadRoot;
    /** The build's proxy for the protocol of the download root. */
    public String proxyHost;
    public Integer proxyPort;
    public String proxyUser;
    public String proxyPassword;
    /** Patterns with {@code *}, and {@code |} between them. */
    public String nonProxyHosts;
    /** Maven's description of the module, from which the CLI makes the classpath. */
    public File mavenFacts;

    /** The argument that makes a setting, such as {@code node=PATH}. */
    String property(String setting) {
        return propertyOption + "spring-dump." + setting;
    }

    /** Where the CLI keeps the last passing check, with what it read. */
    public File checkCache() {
        return new File(buildFolder, "spring-dump/check.cache");
    }

    /** The warnings of a check whose reports the build tool may reuse. */
    public File warningsFile() {
        return new File(reportFolder(), "warnings.txt");
    }

    /** What the project's code read in such a check, apart from the classpath. With nothing, there is no file. */
    File furtherInputsFile() {
        return new File(reportFolder(), "further-inputs.json");
    }

    public File reportFolder() {
        return new File(buildFolder, "spring-dump/reports");
    }
}
