package springdump.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/** Ends the JVM when standard input closes, as it does when the launcher is done or has been killed. */
final class LauncherWatch {
  private static final BlockingQueue<Boolean> ANSWERS = new LinkedBlockingQueue<>();

  private LauncherWatch() {
  }

  /** The launcher answers with `y` or `n`. If it is alive it ends with a dot, and clears the folder itself. */
  static void watch(InputStream launcher, File folder) {
    new Thread(() -> {
      try {
        if (!isAlive(launcher)) {
          delete(folder);
        }
      } finally {
        halt();
      }
    }, "spring-dump-launcher-watch").start();
  }

  static boolean nextAnswer() throws InterruptedException {
    return ANSWERS.take();
  }

  static void await() {
    try {
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException interrupted) {
      halt();
    }
  }

  /** Skips the shutdown hooks, since a handler's hook could hang. */
  static void halt() {
    try {
      if (ProjectLoader.ranCustomCode) {
        endChildProcesses();
      }
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static boolean isAlive(InputStream launcher) {
    try {
      int sent = launcher.read();
      for (; sent == 'y' || sent == 'n'; sent = launcher.read()) {
        ANSWERS.add(sent == 'y');
      }
      return sent >= 0;
    } catch (IOException broken) {
      return false;
    }
  }

  private static void endChildProcesses() {
    try {
      Class<?> handle = Class.forName("java.lang.ProcessHandle");
      Object self = handle.getMethod("current").invoke(null);
      Method destroy = handle.getMethod("destroyForcibly");
      for (Object child : ((Stream<?>) handle.getMethod("descendants").invoke(self)).toArray()) {
        destroy.invoke(child);
      }
    } catch (ReflectiveOperationException java8) {
      return;
    }
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    file.delete();
  }
}
