package io.github.springdump.maven;

import io.github.springdump.shim.Job;
import java.util.Arrays;
import java.util.Locale;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;

/** Reads the proxy for the download of Node from Maven's settings. */
final class Proxies {
    private Proxies() {
    }

    /** As for a repository, an http proxy serves https too where there is none for that. */
    static void addTo(Job job, Settings settings, SettingsDecrypter decrypter) {
        String root = job.nodeDownloadRoot;
        boolean secure = root == null || !root.toLowerCase(Locale.ROOT).startsWith("http:");
        for (String protocol : secure ? Arrays.asList("https", "http") : Arrays.asList("http")) {
            for (Proxy listed : settings.getProxies()) {
                if (listed.isActive() && protocol.equalsIgnoreCase(listed.getProtocol())) {
                    Proxy proxy = decrypter.decrypt(new DefaultSettingsDecryptionRequest(listed)).getProxy();
                    job.proxyHost = proxy.getHost();
                    job.proxyPort = proxy.getPort();
                    job.proxyUser = proxy.getUsername();
                    job.proxyPassword = proxy.getPassword();
                    job.nonProxyHosts = proxy.getNonProxyHosts();
                    return;
                }
            }
        }
    }
}
