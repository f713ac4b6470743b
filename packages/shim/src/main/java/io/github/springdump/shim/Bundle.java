package io.github.springdump.shim;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;

/** The CLI inside the plugin's jar. Its index has a digest of the content, then the name of each file. */
final class Bundle {
    private Bundle() {
    }

    /** Returns the CLI's folder. Builds that run at the same time can share the cache, as each file appears whole. */
    static synchronized Path unpack(Path cache) throws IOException {
        List<String> index;
        try (BufferedReader reader = new BufferedReader(new InputStreamReader(open("index"), StandardCharsets.UTF_8))) {
            index = reader.lines().collect(Collectors.toList());
        }
        Path folder = cache.resolve(index.get(0));
        for (String name : index.subList(1, index.size())) {
            if (!Files.isRegularFile(folder.resolve(name))) {
                extract(name, folder.resolve(name));
            }
        }
        return folder;
    }

    private static void extract(String name, Path target) throws IOException {
        Path partial = Files.createTempFile(Files.createDirectories(target.getParent()), "unpack", ".tmp");
        try (InputStream in = open("cli/" + name)) {
            Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows will not replace a file that another build has just put there and opened.
            if (!Files.isRegularFile(target)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static InputStream open(String name) throws IOException {
        InputStream in = Bundle.class.getResourceAsStream("/spring-dump/" + name);
        if (in == null) {
            throw new IOException("the plugin's jar lacks spring-dump/" + name);
        }
        return in;
    }
}
