package io.github.springdump.maven;

import io.github.springdump.shim.BeansDifferException;
import io.github.springdump.shim.Cli;
import io.github.springdump.shim.FaultsFoundException;
import io.github.springdump.shim.Job;
import io.github.springdump.shim.ToolFailedException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/** Hands the facts about a module to the CLI. */
public abstract class CliMojo extends AbstractMojo {
    /** What a goal needs of the module's classes. */
    enum Classes { COMPILED, AS_THEY_ARE, UNUSED }

    /** Skips the goal. */
    @Parameter(property = "spring-dump.skip", defaultValue = "false")
    private boolean skip;

    /** The config file. By default it is looked for in the module's folder, and none is needed. */
    @Parameter(property = "spring-dump.config")
    private File config;

    /** The Node executable. By default it is looked for on PATH, and where frontend-maven-plugin installs it. */
    @Parameter(property = "spring-dump.node")
    private String node;

    /** Downloads Node where none is found. */
    @Parameter(property = "spring-dump.downloadNode", defaultValue = "false")
    private boolean downloadNode;

    /** The URL of a mirror of Node's official distribution. */
    @Parameter(property = "spring-dump.nodeDownloadRoot")
    private String nodeDownloadRoot;

    /** Has the dump goal choose the contexts and their stages anew, as if there were no snapshots. */
    @Parameter(property = "spring-dump.upgrade", defaultValue = "false")
    private boolean upgrade;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Component
    private LifecycleExecutor lifecycle;

    @Component
    private SettingsDecrypter decrypter;

    @Component
    private ToolchainManager toolchains;

    @Component
    private ProjectDependenciesResolver resolver;

    abstract void run(Cli cli) throws BeansDifferException, FaultsFoundException, ToolFailedException;

    Classes classes() {
        return Classes.COMPILED;
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        Forks forks = new Forks(project, session, execution, lifecycle);
        try {
            if (project == session.getProjects().get(0)) {
                PluginDescriptor plugin = execution.getMojoDescriptor().getPluginDescriptor();
                LocalCopy.warnIfOutdated(project, plugin.getPluginArtifact(), getLog());
            }
            if (skip) {
                getLog().info("Skipped, as spring-dump.skip is set.");
                // Later modules of the reactor still need this one's classes.
                if (classes() == Classes.COMPILED && execution.getLifecyclePhase() == null) {
                    forks.compile(false);
                }
            } else if (classes() == Classes.COMPILED) {
                compileAndRun(forks);
            } else if (classes() == Classes.AS_THEY_ARE && !project.hasLifecyclePhase("compile")
                    && !project.getPackaging().matches("pom|ear")) {
                throw new MojoExecutionException(
                    "This build has not compiled the module. Run spring-dump:check instead.");
            } else {
                run(cli(null));
            }
        } catch (BeansDifferException | FaultsFoundException e) {
            throw new MojoFailureException(e.getMessage());
        } catch (ToolFailedException e) {
            throw new MojoExecutionException(e.getMessage());
        } catch (IOException | DependencyResolutionException e) {
            throw new MojoExecutionException("spring-dump could not describe the module: " + e.getMessage(), e);
        }
    }

    /** In a module that is built, the command itself says if a class is stale, which saves a start of Node. */
    private void compileAndRun(Forks forks) throws BeansDifferException, FaultsFoundException, ToolFailedException,
            IOException, DependencyResolutionException, MojoExecutionException {
        if (forks.isBuilt()) {
            File request = new File(project.getBuild().getDirectory(), "spring-dump/recompile");
            Files.deleteIfExists(request.toPath());
            try {
                run(cli(request));
                return;
            } catch (ToolFailedException e) {
                if (!Files.deleteIfExists(request.toPath())) {
                    throw e;
                }
            }
            forks.compile(true);
        } else {
            forks.compile(new File(project.getBuild().getOutputDirectory()).exists() && cli(null).needsRecompiling());
        }
        run(cli(null));
    }

    private Cli cli(File recompileRequest) throws IOException, DependencyResolutionException {
        Job job = job();
        job.mavenFacts = new File(job.buildFolder, "spring-dump/maven.json");
        new Facts(session, resolver).add(project, project.getArtifacts())
            .write(job.mavenFacts.toPath(), recompileRequest);
        Toolchain jdk = toolchains.getToolchainFromBuildContext("jdk", session);
        String java = jdk == null ? null : jdk.findTool("java");
        return new Cli(job, Collections.emptyList(), java, getLog()::info, getLog()::warn);
    }

    private Job job() {
        Job job = new Job();
        job.projectFolder = project.getBasedir();
        File top = session.getRequest().getMultiModuleProjectDirectory();
        job.topFolder = top != null ? top : new File(session.getExecutionRootDirectory());
        job.buildFolder = new File(project.getBuild().getDirectory());
        File repository = session.getRepositorySession().getLocalRepository().getBasedir();
        job.cacheFolder = new File(repository.getAbsoluteFile(), ".cache/spring-dump");
        job.acceptCommand = AcceptCommand.of(session);
        job.upgradeCommand = job.acceptCommand + " -Dspring-dump.upgrade";
        job.upgrade = upgrade;
        job.config = config;
        job.node = node;
        job.downloadNode = downloadNode;
        job.nodeDownloadRoot = nodeDownloadRoot;
        job.offline = session.isOffline();
        if (downloadNode) {
            Proxies.addTo(job, session.getSettings(), decrypter);
        }
        for (MavenProject module : session.getProjects()) {
            addFrontendFolder(job, module);
        }
        return job;
    }

    private static void addFrontendFolder(Job job, MavenProject module) {
        String key = "com.github.eirslett:frontend-maven-plugin";
        if (module.getPlugin(key) != null) {
            File install = Plugins.pathSetting(module, key, "installDirectory");
            File working = Plugins.pathSetting(module, key, "workingDirectory");
            job.nodeInstallFolders.add(install != null ? install : working != null ? working : module.getBasedir());
        }
    }
}
