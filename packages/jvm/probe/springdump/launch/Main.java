package springdump.launch;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TimeZone;
import java.util.regex.Pattern;

/**
 * Expands each context of the job on standard input. Results go to files in the job's folder, where no logging can
 * reach them: `N.json` for context N, `N.again.json` where it was expanded twice, and `N.network.json` where it tried
 * to use the network. `reads.json` has what all of them read, if the job asks for that.
 */
public final class Main implements Network.Listener {
  private static final long STACK_BYTES = 64L << 20;
  private static final int ATTEMPTS_NAMED = 100;

  private final Settings job;
  private final File folder;
  private final PrintStream signals = new PrintStream(new FileOutputStream(FileDescriptor.out), true);
  private final Properties systemProperties = (Properties) System.getProperties().clone();
  private final List<Settings> contexts;
  /** The JSON of each attempt to use the network, by its identity. */
  private final Map<String, String> attempts = new LinkedHashMap<>();
  private ProjectLoader loader;
  private volatile int current;
  private volatile Thread worker;
  private boolean ended;
  /** Let go when memory runs out, so that there is room to say so. */
  private byte[] reserve = new byte[4 << 20];

  private Main(Settings job, List<Settings> contexts) {
    this.job = job;
    this.contexts = contexts;
    this.folder = new File(job.get("results"));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    InputStream launcher = System.in;
    System.setIn(new ByteArrayInputStream(new byte[0]));
    // One stream for all logging, which a handler can close without closing the signals.
    System.setOut(System.err);
    List<Settings> sections = Settings.read(launcher);
    if (sections.get(0).is("recordReads")) {
      Reads.start(sections.get(0));
    }
    WarmUp.start(sections.get(0));
    Logging.silence(new File(sections.get(0).get("scratch")));
    Main main = new Main(sections.get(0), sections.subList(1, sections.size()));
    LauncherWatch.watch(launcher, new File(main.job.get("scratch")));
    Runtime.getRuntime().addShutdownHook(new Thread(main::onExit));
    Network.listener = main;
    main.expandAll();
  }

  private void expandAll() throws InterruptedException {
    try {
      while (true) {
        if (Network.unwatched != null && !mayConnect()) {
          throw Failures.unwatched(Network.unwatched);
        }
        Expander.Result first = expand(contexts.get(current));
        if (first.customCode && first.expanded && needsSecondRun(first.json)) {
          awaitNextSecond(first.json);
          // Only definitions can hold invented values.
          contexts.get(current).turnOff("wired");
          write(".again.json", expand(contexts.get(current)).json);
        }
        finish(first.json);
      }
    } catch (Failure failure) {
      end(failure);
    }
  }

  /** A second run shows what code invents. The launcher knows better where a first run gives just the snapshot. */
  private boolean needsSecondRun(String json) throws InterruptedException {
    if (!job.is("askBeforeSecondRun") || !attempts.isEmpty()) {
      return true;
    }
    write(".first.json", json);
    signal("ask " + current);
    return LauncherWatch.nextAnswer();
  }

  /** A JVM that has used the network takes no more contexts, which would find its connections open and use them. */
  private synchronized void finish(String json) {
    write(".json", json);
    if (current + 1 == contexts.size() || !attempts.isEmpty()) {
      end(null);
    }
    current++;
  }

  private boolean mayConnect() {
    return contexts.get(current).all("network").contains("true");
  }

  /** To refuse is to end the JVM here, since code could swallow an exception or try again until the time is up. */
  @Override
  public synchronized void onAttempt(Network.Attempt attempt) {
    boolean listens = attempt.action.equals("listen");
    if (listens && !contexts.get(current).has("application")) {
      return;
    }
    boolean refused = listens || !mayConnect();
    Reads.add("unknown", "the project's code used the network");
    if (attempts.size() < ATTEMPTS_NAMED && !attempts.containsKey(attempt.identity())) {
      attempts.put(attempt.identity(), attempt.toJson(refused, busyThread()));
      write(".network.json", "[" + String.join(",", attempts.values()) + "]");
    }
    if (refused) {
      end(new Failure("network", "the project's code tried to use the network"));
    }
  }

  /** Code from outside the Spring Framework may keep static state, so the loader that ran it is not used again. */
  private Expander.Result expand(Settings context) throws InterruptedException {
    signal("run");
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    System.setProperties((Properties) systemProperties.clone());
    Step.current = null;
    Reads.variablesHidden = context.has("application");
    // An application's loader adds hooks to some of Spring's classes, which must not be loaded yet.
    if (loader == null || context.has("application") || context.is("foresee")) {
      List<String> roots = new ArrayList<>(job.all("root"));
      roots.removeAll(context.has("application") ? job.all("developmentRoot") : Collections.emptyList());
      loader = new ProjectLoader(roots);
    }
    Object[] outcome = new Object[1];
    worker = new Thread(null, () -> {
      try {
        outcome[0] = loader.expander().expand(job, context);
      } catch (Throwable thrown) {
        reserve = null;
        outcome[0] = thrown;
      }
    }, "spring-dump", STACK_BYTES);
    worker.setContextClassLoader(loader);
    worker.start();
    worker.join(job.number("timeoutMillis"));
    if (worker.isAlive()) {
      throw Failures.timedOut(job.number("timeoutMillis"), busyThread());
    }
    if (outcome[0] instanceof Throwable) {
      throw Failures.thrown((Throwable) outcome[0]);
    }
    Expander.Result result = (Expander.Result) outcome[0];
    if (result.customCode) {
      loader = null;
    }
    return result;
  }

  private Thread busyThread() {
    Thread other = Step.thread;
    return other == null ? worker : other;
  }

  /** A time stamp in whole seconds only shows as invented if the two runs fall in different seconds. */
  private static void awaitNextSecond(String json) throws InterruptedException {
    long now = System.currentTimeMillis();
    String epoch = Long.toString(now).substring(0, 6);
    String minutes = "(?:" + twoDigits(now / 60_000 % 60) + "|" + twoDigits((now / 60_000 - 1) % 60) + ")";
    String stamp = "(?<!\\d)(?:" + epoch + "|20\\d{6}[T_-]?\\d\\d" + minutes + ")"
        + "|\\d\\d[:.-]" + minutes + "[:.-]\\d\\d";
    if (Pattern.compile(stamp).matcher(json).find()) {
      Thread.sleep(1000 - now % 1000);
    }
  }

  private static String twoDigits(long number) {
    return Long.toString(100 + number).substring(1);
  }

  private void onExit() {
    Failure exit = Failures.exited();
    if (exit != null) {
      end(exit);
    }
    LauncherWatch.halt();
  }

  /** After a failure the launcher starts a new JVM for the contexts that are left. */
  private synchronized void end(Failure failure) {
    if (!ended) {
      ended = true;
      if (failure != null) {
        write(".json", failure.toOutcome());
      }
      if (job.is("recordReads")) {
        writeFile("reads.json", Reads.toJson());
      }
      signal("end");
    }
    LauncherWatch.await();
  }

  private void signal(String word) {
    signals.println(job.get("signal") + word);
  }

  private synchronized void write(String suffix, String json) {
    writeFile(current + suffix, json);
  }

  private void writeFile(String name, String json) {
    try {
      File partial = new File(folder, "partial");
      Files.write(partial.toPath(), json.getBytes(StandardCharsets.UTF_8));
      Files.move(partial.toPath(), new File(folder, name).toPath(), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException | OutOfMemoryError error) {
      signals.println("cannot write the result: " + error);
      LauncherWatch.halt();
    }
  }
}
