package springdump.launch;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Adds hooks to the JDK's own classes, and at once `Network` to its ways to the network. The manifest names it. */
public final class Agent {
  /** A class, then the starts of its methods' names and descriptors. Every JDK has these. */
  private static final String[][] REQUIRED = {
      {"java.net.InetAddress", "getAllByName0(", "getAddressesFromNameService(", "getHostFromNameService(",
          "isReachable(Ljava/net/NetworkInterface;"},
      {"sun.nio.ch.Net", "connect(Ljava/net/ProtocolFamily;"},
      {"sun.nio.ch.DatagramChannelImpl", "send(Ljava/io/FileDescriptor;"},
  };
  /** Those of some versions or systems only. */
  private static final String[][] OPTIONAL = {
      {"java.net.AbstractPlainSocketImpl", "doConnect("},
      {"java.net.AbstractPlainDatagramSocketImpl", "connect("},
      {"java.net.DatagramSocket", "send("},
      {"java.net.ServerSocket", "bind(Ljava/net/SocketAddress;I)"},
      {"sun.nio.ch.ServerSocketChannelImpl", "bind(Ljava/net/SocketAddress;I)"},
      {"sun.nio.ch.AsynchronousServerSocketChannelImpl", "bind(Ljava/net/SocketAddress;I)"},
      {"sun.nio.ch.UnixDomainSockets", "connect(Ljava/io/FileDescriptor;Ljava/net/SocketAddress;"},
      {"sun.nio.ch.WindowsAsynchronousSocketChannelImpl", "implConnect("},
  };

  private static Instrumentation instrumentation;

  private Agent() {
  }

  /** For Java 8, which starts an agent only from the command line. */
  public static void premain(String options, Instrumentation given) {
    agentmain(options, given);
  }

  public static void agentmain(String options, Instrumentation given) {
    instrumentation = given;
    if (Network.unwatched != null) {
      Network.unwatched = hook(Network.class, REQUIRED, OPTIONAL);
    }
  }

  /** Makes the methods call `hook` first. Gives null, or the reason why it could not. */
  static String hook(Class<?> hook, String[][] required, String[][] optional) {
    try {
      List<ClassDefinition> definitions = new ArrayList<>();
      for (String[] methods : required) {
        if (!patch(hook, methods, definitions)) {
          return "its " + methods[0] + " is not as expected";
        }
      }
      for (String[] methods : optional) {
        patch(hook, methods, definitions);
      }
      instrumentation.redefineClasses(definitions.toArray(new ClassDefinition[0]));
      return null;
    } catch (IOException | ClassNotFoundException | UnmodifiableClassException | RuntimeException | LinkageError e) {
      return e.toString();
    }
  }

  private static boolean patch(Class<?> hook, String[] methods, List<ClassDefinition> definitions) throws IOException {
    Class<?> type;
    try {
      type = Class.forName(methods[0], false, null);
    } catch (ClassNotFoundException absent) {
      return false;
    }
    try (InputStream input = type.getResourceAsStream("/" + methods[0].replace('.', '/') + ".class")) {
      byte[] original = ProjectLoader.readUpTo(input, Integer.MAX_VALUE);
      byte[] patched = new Prologue(original, hook.getName()).addTo(new StartsWithAny(methods));
      return patched != null && definitions.add(new ClassDefinition(type, patched));
    }
  }

  /** Not a lambda, since the first of those costs a JVM more time than all of this. */
  private static final class StartsWithAny implements Predicate<String> {
    private final String[] starts;

    StartsWithAny(String[] starts) {
      this.starts = starts;
    }

    @Override
    public boolean test(String method) {
      for (String start : starts) {
        if (method.startsWith(start)) {
          return true;
        }
      }
      return false;
    }
  }
}
