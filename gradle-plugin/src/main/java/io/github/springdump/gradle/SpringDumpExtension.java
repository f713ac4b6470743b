package io.github.springdump.gradle;

/** The springDump block of a build script. */
public class SpringDumpExtension {
    private Object config;
    private Object node;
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

    public boolean isSkip() {
        return skip;
    }

    public void setSkip(boolean skip) {
        this.skip = skip;
    }
}
