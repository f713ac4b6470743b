package io.github.springdump.gradle;

/** The springDump block of a build script. */
public class SpringDumpExtension {
    private Object config;
    private Object node;
    private boolean downloadNode;
    private Object nodeDownloadRoot;
    private boolean skip;

    /** The config file, as Project.file takes it. By default it is looked for in the project's folder. */
    public Object getConfig() {
        return config;
    }

    public void setConfig(Object config) {
        this.config = config;
    }

    /** The Node executable. By default it is looked for on PATH, and where gradle-node-plugin installs it. */
    public Object getNode() {
        return node;
    }

    public void setNode(Object node) {
        this.node = node;
    }

    /** Whether Node is downloaded where none is found. */
    public boolean isDownloadNode() {
        return downloadNode;
    }

    public void setDownloadNode(boolean downloadNode) {
        this.downloadNode = downloadNode;
    }

    /** The URL of a mirror of Node's official distribution. */
    public Object getNodeDownloadRoot() {
        return nodeDownloadRoot;
    }

    public void setNodeDownloadRoot(Object nodeDownloadRoot) {
        this.nodeDownloadRoot = nodeDownloadRoot;
    }

    /** Kotlin takes the name of the getter for that of the property, so this one gives it {@code downloadNode}. */
    public boolean getDownloadNode() {
        return downloadNode;
    }

    /** As above, beside {@code isSkip}. */
    public boolean getSkip() {
        return skip;
    }

    public boolean isSkip() {
        return skip;
    }

    public void setSkip(boolean skip) {
        this.skip = skip;
    }
}
