package io.github.springdump.shim;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import javax.net.ssl.HttpsURLConnection;

/** Downloads a file through the build's proxy. It sets nothing for the whole JVM, which belongs to the build. */
final class Http {
    static final int TIMEOUT_MILLIS = 60_000;
    private static final int MOST_REDIRECTS = 10;

    private Http() {
    }

    static void download(URL start, Job job, Path target) throws IOException {
        try (InputStream in = start.getProtocol().matches("https?") ? follow(start, job) : start.openStream()) {
            Files.copy(in, target);
        }
    }

    static String basicAuthorization(String userAndPassword) {
        return "Basic " + Base64.getEncoder().encodeToString(userAndPassword.getBytes(StandardCharsets.UTF_8));
    }

    /** Java itself follows no redirect from http to https, and would not choose the proxy anew. */
    private static InputStream follow(URL start, Job job) throws IOException {
        URL url = start;
        for (int count = 0; count <= MOST_REDIRECTS; count++) {
            HttpURLConnection connection = open(url, BuildProxy.of(job, url));
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                return connection.getInputStream();
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            if (status / 100 != 3 || location == null) {
                throw new IOException("HTTP status " + status + " for " + url.getPath());
            }
            URL next = new URL(url, location);
            if (!next.getProtocol().equals("https") && !next.getProtocol().equals(url.getProtocol())) {
                throw new IOException("the server redirects from " + url.getProtocol() + " to " + next.getProtocol());
            }
            url = next;
        }
        throw new IOException("the server redirects more than " + MOST_REDIRECTS + " times");
    }

    private static HttpURLConnection open(URL url, BuildProxy proxy) throws IOException {
        HttpURLConnection connection;
        if (proxy == null) {
            connection = (HttpURLConnection) url.openConnection();
        } else if (proxy.authorization != null && url.getProtocol().equals("https")) {
            HttpsURLConnection secure = (HttpsURLConnection) url.openConnection(Proxy.NO_PROXY);
            secure.setSSLSocketFactory(new Tunnel(proxy, url, secure.getSSLSocketFactory()));
            connection = secure;
        } else {
            connection = (HttpURLConnection) url.openConnection(new Proxy(Proxy.Type.HTTP, proxy.address));
            if (proxy.authorization != null) {
                connection.setRequestProperty("Proxy-Authorization", proxy.authorization);
            }
        }
        if (url.getUserInfo() != null) {
            connection.setRequestProperty("Authorization", basicAuthorization(decoded(url.getUserInfo())));
        }
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        return connection;
    }

    private static String decoded(String text) throws IOException {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), "UTF-8");
    }
}
