package io.github.springdump.shim;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URL;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The proxy of Maven's settings, or else that of the system properties, which is where Gradle has it. */
final class BuildProxy {
    private static final String LOOPBACK = "localhost|127.*|[::1]";

    final InetSocketAddress address;
    /** Null if the proxy needs no password. */
    final String authorization;

    private BuildProxy(String host, String port, String user, String password) throws IOException {
        try {
            address = new InetSocketAddress(host, Integer.parseInt(port.trim()));
        } catch (IllegalArgumentException e) {
            throw new IOException("the proxy's port is " + port + ", which is not a port");
        }
        boolean anonymous = user == null || user.isEmpty();
        authorization = anonymous ? null : Http.basicAuthorization(user + ":" + (password == null ? "" : password));
    }

    /** Null if the build has none for this URL. */
    static BuildProxy of(Job job, URL url) throws IOException {
        if (job.proxyHost != null) {
            return isExempt(url, job.nonProxyHosts) ? null
                : new BuildProxy(job.proxyHost, String.valueOf(job.proxyPort), job.proxyUser, job.proxyPassword);
        }
        String prefix = url.getProtocol() + ".";
        String host = System.getProperty(prefix + "proxyHost", "");
        String exempt = System.getProperty("http.nonProxyHosts", LOOPBACK);
        if (host.isEmpty() || isExempt(url, exempt)) {
            return null;
        }
        return new BuildProxy(host, System.getProperty(prefix + "proxyPort", String.valueOf(url.getDefaultPort())),
            System.getProperty(prefix + "proxyUser"), System.getProperty(prefix + "proxyPassword"));
    }

    private static boolean isExempt(URL url, String patterns) {
        return patterns != null && Arrays.stream(patterns.split("[|,]"))
            .anyMatch(each -> url.getHost().matches("(?i)" + Pattern.quote(each.trim()).replace("*", "\\E.*\\Q")));
    }
}
