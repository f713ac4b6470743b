import io.github.springdump.gradle.CheckTask;
import io.github.springdump.gradle.CliTask;
import java.io.File;
import java.util.TreeSet;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.jvm.toolchain.JavaLanguageVersion;
import org.gradle.testfixtures.ProjectBuilder;

/** Applies the plugin to a project of Gradle 8 and runs its tasks' actions. Takes a folder, then jars to depend on. */
public final class OnGradle8 {
    public static void main(String[] args) {
        File folder = new File(args[0]);
        Project project = ProjectBuilder.builder().withProjectDir(folder).build();
        project.getPluginManager().apply("io.github.springdump");
        project.getPluginManager().apply("war");
        JavaLanguageVersion current = JavaLanguageVersion.of(System.getProperty("java.specification.version"));
        project.getExtensions().getByType(JavaPluginExtension.class).getToolchain().getLanguageVersion().set(current);
        project.getTasks().getByName("war").setProperty("webAppDirectory", new File(folder, "site"));
        for (int index = 1; index < args.length; index++) {
            String configuration = index % 2 == 0 ? "implementation" : "compileOnly";
            project.getDependencies().add(configuration, project.files(args[index]));
        }

        System.out.println("> gradle " + project.getGradle().getGradleVersion());
        CheckTask check = (CheckTask) project.getTasks().getByName("springDumpCheck");
        System.out.println("> check needs " + dependenciesOf(project.getTasks().getByName("check")));
        System.out.println("> springDumpCheck needs " + dependenciesOf(check));
        System.out.println("> outputs " + project.relativePath(check.getOutputs().getFiles().getSingleFile()));
        for (String name : new String[] {"springDumpInputs", "springDumpCheck", "springDump", "springDumpCheck"}) {
            try {
                ((CliTask) project.getTasks().getByName(name)).runCli();
                System.out.println("> " + name + " passed");
            } catch (GradleException e) {
                System.out.println("> " + name + " failed: " + e.getMessage().split("\n")[0]);
            }
        }
        System.exit(0);
    }

    private static TreeSet<String> dependenciesOf(Task task) {
        TreeSet<String> names = new TreeSet<>();
        task.getTaskDependencies().getDependencies(task).forEach(other -> names.add(other.getName()));
        return names;
    }
}
