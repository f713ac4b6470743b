package io.github.springdump.shim;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import javax.net.ssl.SSLSocketFactory;

/**
 * Reaches an https server through a proxy that wants a password. Java's own tunnel sends none, unless a system property
 * and an Authenticator are set for the whole JVM. HttpsURLConnection asks for a plain socket, connects it, and has TLS
 * put on top.
 */
final class Tunnel extends SSLSocketFactory {
    private static final int LONGEST_ANSWER = 1 << 16;

    private final BuildProxy proxy;
    private final String server;
    private final SSLSocketFactory tls;

    Tunnel(BuildProxy proxy, URL url, SSLSocketFactory tls) {
        this.proxy = proxy;
        this.server = url.getHost() + ":" + (url.getPort() < 0 ? url.getDefaultPort() : url.getPort());
        this.tls = tls;
    }

    @Override
    public Socket createSocket() {
        return new Socket(Proxy.NO_PROXY) {
            @Override
            public void connect(SocketAddress ignored, int timeout) throws IOException {
                super.connect(proxy.address, timeout);
                setSoTimeout(Http.TIMEOUT_MILLIS);
                askForTunnel(this);
            }
        };
    }

    private void askForTunnel(Socket socket) throws IOException {
        String request = "CONNECT " + server + " HTTP/1.1\r\nHost: " + server + "\r\nProxy-Authorization: "
            + proxy.authorization + "\r\n\r\n";
        socket.getOutputStream().write(request.getBytes(StandardCharsets.ISO_8859_1));
        StringBuilder answer = new StringBuilder();
        while (answer.indexOf("\r\n\r\n", answer.length() - 4) < 0) {
            int next = socket.getInputStream().read();
            if (next < 0 || answer.length() > LONGEST_ANSWER) {
                throw new IOException("the proxy gave no HTTP answer");
            }
            answer.append((char) next);
        }
        String status = answer.substring(0, answer.indexOf("\r\n"));
        if (!status.matches("HTTP/\\S+ 2\\d\\d.*")) {
            socket.close();
            throw new IOException("the proxy answered " + status);
        }
    }

    @Override
    public Socket createSocket(Socket plain, String host, int port, boolean close) throws IOException {
        return tls.createSocket(plain, host, port, close);
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        throw outsideTunnel();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
        throw outsideTunnel();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress local, int localPort) throws IOException {
        throw outsideTunnel();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) throws IOException {
        throw outsideTunnel();
    }

    @Override
    public String[] getDefaultCipherSuites() {
        return tls.getDefaultCipherSuites();
    }

    @Override
    public String[] getSupportedCipherSuites() {
        return tls.getSupportedCipherSuites();
    }

    private IOException outsideTunnel() {
        return new IOException("TLS could not be started through the proxy");
    }
}
