package io.github.springdump.maven;

import io.github.springdump.shim.BeansDifferException;
import io.github.springdump.shim.Cli;
import io.github.springdump.shim.Job;
import io.github.springdump.shim.ToolFailedException;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/** Hands a module's classpath and folders to the CLI. */
public abstract class CliMojo extends ModuleMojo {
    /** The config file. By default it is looked for in the module's folder, and none is needed. */
    @Parameter(property = "spring-dump.config")
    private File config;

    /** The Node executable. By default it is looked for on PATH, and where frontend-maven-plugin installs it. */
    @Parameter(property = "spring-dump.node")
    private String node;

    /** Has the dump goal choose the contexts and their stages anew, as if there were no snapshots. */
    @Parameter(property = "spring-dump.upgrade", defaultValue = "false")
    private boolean upgrade;

    @Component
    private ToolchainManager toolchains;

    @Component
    private ProjectDependenciesResolver resolver;

    abstract void run(Cli cli) throws BeansDifferException, ToolFailedException;

    @Override
    void work() throws IOException, MojoExecutionException, MojoFailureException {
        Forks.adopt(project);
        if (skip) {
            getLog().info("Skipped, as spring-dump.skip is set.");
            return;
        }
        if (!Forks.isCompiled(project)) {
            throw new MojoExecutionException("This build has not compiled the module. Run spring-dump:check instead.");
        }
        try {
            new CompiledSources(Forks.built(project), session.getStartTime()).vouch();
            List<File> classpath = ModuleClasspath.of(project, project.getArtifacts(), session, getLog()::warn);
            Toolchain jdk = toolchains.getToolchainFromBuildContext("jdk", session);
            run(new Cli(job(), classpath, jdk == null ? null : jdk.findTool("java"), getLog()::info));
        } catch (BeansDifferException e) {
            throw new MojoFailureException(e.getMessage());
        } catch (ToolFailedException e) {
            throw new MojoExecutionException(e.getMessage());
        }
    }

    private Job job() throws IOException {
        Job job = new Job();
        job.projectFolder = project.getBasedir();
        File top = session.getRequest().getMultiModuleProjectDirectory();
        job.topFolder = top != null ? top : new File(session.getExecutionRootDirectory());
        job.buildFolder = new File(project.getBuild().getDirectory());
        File repository = session.getRepositorySession().getLocalRepository().getBasedir();
        job.cacheFolder = new File(repository.getAbsoluteFile(), ".cache/spring-dump");
        for (Resource resource : Forks.built(project).getResources()) {
            job.resourceFolders.add(Plugins.resolve(project, resource.getDirectory()));
        }
        job.webappFolder = Plugins.pathSetting(project, Plugins.WAR, "warSourceDirectory");
        job.acceptCommand = AcceptCommand.of(project, session);
        job.upgradeCommand = job.acceptCommand + " -Dspring-dump.upgrade";
        job.upgrade = upgrade;
        job.overlays.addAll(new Overlays(project, project.getArtifacts(), session, resolver, getLog()::warn).list());
        job.config = config;
        job.node = node;
        job.nodeSetting = "-Dspring-dump.node=PATH";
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
