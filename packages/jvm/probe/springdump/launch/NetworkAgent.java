package springdump.launch;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Makes the JDK's ways to the network call `Network` first. The manifest names this class as the jar's agent. */
public final class NetworkAgent {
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

  private NetworkAgent() {
  }

  /** For Java 8, which starts an agent only from the command line. */
  public static void premain(String options, Instrumentation instrumentation) {
    agentmain(options, instrumentation);
  }

  public static void agentmain(String options, Instrumentation instrumentation) {
    if (Network.unwatched == null) {
      return;
    }
    try {
      List<ClassDefinition> definitions = new ArrayList<>();
      for (String[] methods : REQUIRED) {
        if (!patch(methods, definitions)) {
          Network.unwatched = "its " + methods[0] + " is not as expected";
          return;
        }
      }
      for (String[] methods : OPTIONAL) {
        patch(methods, definitions);
      }
      instrumentation.redefineClasses(definitions.toArray(new ClassDefinition[0]));
      Network.unwatched = null;
    } catch (IOException | ClassNotFoundException | UnmodifiableClassException | RuntimeException | LinkageError e) {
      Network.unwatched = e.toString();
    }
  }

  private static boolean patch(String[] methods, List<ClassDefinition> definitions) throws IOException {
    Class<?> type;
    try {
      type = Class.forName(methods[0], false, null);
    } catch (ClassNotFoundException absent) {
      return false;
    }
    try (InputStream input = type.getResourceAsStream("/" + methods[0].replace('.', '/') + ".class")) {
      byte[] original = ProjectLoader.readUpTo(input, Integer.MAX_VALUE);
      byte[] patched = new Prologue(original, Network.class.getName()).addTo(new StartsWithAny(methods));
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
