package springdump.launch;

import java.net.DatagramPacket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketAddress;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** Called by the JDK's methods that `Agent` lists, before they do anything, with their names and parameters. */
public final class Network implements BiConsumer<String, Object[]> {
  /** Why the JDK does not call this class, or null if it does. */
  static volatile String unwatched = "it has no java.instrument module";
  static volatile Listener listener;

  private static final Set<String> OWN_NAMES = ConcurrentHashMap.newKeySet();

  interface Listener {
    /** The attempt goes ahead once this returns. */
    void onAttempt(Attempt attempt);
  }

  @Override
  public void accept(String method, Object[] parameters) {
    Attempt attempt = listener == null ? null : attemptOf(method, parameters);
    if (attempt != null) {
      listener.onAttempt(attempt);
    }
  }

  /** Null for what concerns only this machine's own name and addresses, or the JDK's own plumbing. */
  private static Attempt attemptOf(String method, Object[] parameters) {
    if (method.equals("getAllByName0") || method.equals("getAddressesFromNameService")) {
      String name = (String) parameters[0];
      // A reverse look-up, which was judged already, checks its answer with a forward one.
      return isOwnName(name) || isWithin("java.net.InetAddress.getHostFromNameService") ? null
          : new Attempt("lookup", name, -1);
    }
    if (method.equals("getHostFromNameService") || method.equals("isReachable")) {
      InetAddress address = (InetAddress) parameters[0];
      return isOwnAddress(address) ? null
          : new Attempt(method.equals("isReachable") ? "ping" : "lookup", hostOf(address), -1);
    }
    // On Windows a selector or pipe is a connection of the JVM to itself.
    if (isWithin("sun.nio.ch.PipeImpl")) {
      return null;
    }
    if (method.equals("bind")) {
      return parameters[1] == null ? new Attempt("listen", "0.0.0.0", 0) : toTarget("listen", parameters);
    }
    return toTarget(method.equals("send") ? "send" : "connect", parameters);
  }

  private static Attempt toTarget(String action, Object[] parameters) {
    for (int index = 0; index < parameters.length; index++) {
      Object value = parameters[index];
      if (value instanceof InetAddress) {
        return new Attempt(action, hostOf((InetAddress) value), (Integer) parameters[index + 1]);
      }
      if (value instanceof InetSocketAddress) {
        return new Attempt(action, ((InetSocketAddress) value).getHostString(), ((InetSocketAddress) value).getPort());
      }
      if (value instanceof SocketAddress) {
        return new Attempt(action, value.toString(), -1);
      }
      if (value instanceof DatagramPacket && ((DatagramPacket) value).getAddress() != null) {
        return new Attempt(action, hostOf(((DatagramPacket) value).getAddress()), ((DatagramPacket) value).getPort());
      }
    }
    return null;
  }

  /** The name that the address was made from, or else its number. `getHostName` would ask the name service. */
  private static String hostOf(InetAddress address) {
    return new InetSocketAddress(address, 0).getHostString();
  }

  private static boolean isOwnName(String given) {
    String name = given.toLowerCase(Locale.ROOT);
    if (isWithin("java.net.InetAddress.getLocalHost")) {
      OWN_NAMES.add(name);
    }
    return name.equals("localhost") || OWN_NAMES.contains(name) || name.equalsIgnoreCase(System.getenv("HOSTNAME"))
        || name.equalsIgnoreCase(System.getenv("COMPUTERNAME"));
  }

  private static boolean isOwnAddress(InetAddress address) {
    try {
      return address.isLoopbackAddress() || address.isAnyLocalAddress()
          || NetworkInterface.getByInetAddress(address) != null;
    } catch (SocketException unknown) {
      return false;
    }
  }

  private static boolean isWithin(String code) {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if ((frame.getClassName() + "." + frame.getMethodName()).startsWith(code)) {
        return true;
      }
    }
    return false;
  }

  /** One try to reach another process or machine, made by the current thread. */
  static final class Attempt {
    final String action;
    private final String host;
    private final int port;
    private final Step step = Step.current;

    Attempt(String action, String host, int port) {
      this.action = action;
      this.host = host;
      this.port = port;
    }

    /** The same for each retry. */
    String identity() {
      Place place = step == null ? null : step.place;
      return action + " " + host + " " + port + " " + (step == null ? "" : step.subject)
          + (place == null ? "" : place.file + ":" + place.line);
    }

    /** The JDK's HTTP client connects in a thread of its own, while the code that asked for it waits in `worker`. */
    String toJson(boolean refused, Thread worker) {
      List<String> code = callers(new Throwable().getStackTrace());
      if (worker != null && worker != Thread.currentThread()) {
        code.addAll(callers(worker.getStackTrace()));
      }
      Json json = new Json().open('{').put("action", action).put("host", host).put("refused", refused);
      if (port >= 0) {
        json.put("port", port);
      }
      if (step != null) {
        json.put("subject", step.subject);
        if (step.place != null) {
          step.place.writeWithImports(json);
        }
      }
      return json.key("code").texts(code).close('}').toString();
    }

    /** The frames outside the JDK, innermost first, up to the probe's call of them. */
    private static List<String> callers(StackTraceElement[] frames) {
      List<String> callers = new ArrayList<>();
      for (StackTraceElement frame : frames) {
        String owner = frame.getClassName();
        if (owner.startsWith("springdump.") && !owner.startsWith("springdump.launch.") && !callers.isEmpty()) {
          break;
        }
        if (!owner.matches("(javax?|jdk|sun|com\\.sun|springdump)\\..*")) {
          callers.add(Failures.describe(frame));
        }
      }
      return callers;
    }
  }
}
