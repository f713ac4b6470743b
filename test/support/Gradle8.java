import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Properties;
import org.gradle.api.internal.StartParameterInternal;
import org.gradle.api.logging.configuration.ConsoleOutput;
import org.gradle.cli.CommandLineParser;
import org.gradle.cli.ParsedCommandLine;
import org.gradle.initialization.DefaultBuildCancellationToken;
import org.gradle.initialization.DefaultBuildRequestContext;
import org.gradle.initialization.DefaultBuildRequestMetaData;
import org.gradle.initialization.NoOpBuildEventConsumer;
import org.gradle.initialization.layout.BuildLayoutFactory;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.events.FlushOutputEvent;
import org.gradle.internal.logging.events.OutputEventListener;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.internal.service.ServiceRegistry;
import org.gradle.launcher.cli.converter.BuildLayoutConverter;
import org.gradle.launcher.cli.converter.InitialPropertiesConverter;
import org.gradle.launcher.cli.converter.LayoutToPropertiesConverter;
import org.gradle.launcher.cli.converter.StartParameterConverter;
import org.gradle.launcher.exec.BuildExecutor;
import org.gradle.launcher.exec.DefaultBuildActionParameters;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/**
 * Gradle's API jar holds all that runs a build, but no launcher. This one runs a build for each line of its input: a
 * folder, then Gradle's arguments, with tabs between. It ends each build's output with a line that has the exit code.
 */
public final class Gradle8 {
    public static void main(String[] args) throws IOException {
        File home = new File(System.getenv("GRADLE_USER_HOME"));
        NativeServices.initializeOnDaemon(home, NativeServices.NativeServicesMode.DISABLED);
        var out = System.out;
        ServiceRegistry logging = LoggingServiceRegistry.newCommandLineProcessLogging();
        var manager = logging.newInstance(LoggingManagerInternal.class);
        manager.attachConsole(out, out, ConsoleOutput.Plain);
        manager.start();
        var state = new BuildProcessState(
            true, AgentStatus.disabled(), ClassPath.EMPTY, logging, NativeServices.getInstance());
        var input = new BufferedReader(new InputStreamReader(System.in));
        Properties original = System.getProperties();
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            // As in a daemon, what one build sets is gone in the next.
            System.setProperties((Properties) original.clone());
            String[] words = line.split("\t", 2);
            File folder = new File(words[0]);
            StartParameterInternal start = parse(folder, words[1].split("\t"));
            manager.setLevelInternal(start.getLogLevel());
            var parameters = new DefaultBuildActionParameters(
                System.getProperties(), System.getenv(), folder, start.getLogLevel(), false, ClassPath.EMPTY);
            var request = new DefaultBuildRequestContext(new DefaultBuildRequestMetaData(System.currentTimeMillis()),
                new DefaultBuildCancellationToken(), new NoOpBuildEventConsumer());
            BuildExecutor executor = state.getServices().get(BuildExecutor.class);
            boolean failed = executor.execute(new ExecuteBuildAction(start), parameters, request).hasFailure();
            logging.get(OutputEventListener.class).onOutput(new FlushOutputEvent());
            out.println("\nexit code " + (failed ? 1 : 0));
        }
        state.close();
        System.exit(0);
    }

    private static StartParameterInternal parse(File folder, String[] arguments) {
        var parser = new CommandLineParser();
        var properties = new InitialPropertiesConverter();
        var layouts = new BuildLayoutConverter();
        var parameters = new StartParameterConverter();
        properties.configure(parser);
        layouts.configure(parser);
        parameters.configure(parser);
        ParsedCommandLine line = parser.parse(arguments);
        var layout = layouts.convert(properties.convert(line), line, folder);
        var all = new LayoutToPropertiesConverter(new BuildLayoutFactory()).convert(properties.convert(line), layout);
        return parameters.convert(line, layout, all, new StartParameterInternal());
    }
}
