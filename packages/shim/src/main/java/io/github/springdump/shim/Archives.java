package io.github.springdump.shim;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Takes one file out of a zip or tar.gz. A library for this would be one more jar on the user's build classpath. */
final class Archives {
    private static final int BLOCK = 512;
    private static final int BUFFER = 1 << 16;

    private Archives() {
    }

    /** No name in the archive becomes a path, so nothing but {@code target} can be written. */
    static void extract(Path archive, String entry, Path target) throws IOException {
        boolean zip = archive.toString().endsWith(".zip");
        if (!(zip ? fromZip(archive, entry, target) : fromTar(archive, entry, target))) {
            throw new IOException("the archive lacks " + entry);
        }
    }

    static String sha256(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[BUFFER];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                digest.update(buffer, 0, count);
            }
            return String.format("%064x", new BigInteger(1, digest.digest()));
        } catch (NoSuchAlgorithmException e) {
            throw new IOException(e);
        }
    }

    private static boolean fromZip(Path archive, String name, Path target) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            if (entry != null) {
                Files.copy(zip.getInputStream(entry), target);
            }
            return entry != null;
        }
    }

    /** Each entry is a header block, with the name at 0 and the size in octal at 124, and then whole blocks of data. */
    private static boolean fromTar(Path archive, String name, Path target) throws IOException {
        try (InputStream file = Files.newInputStream(archive);
                DataInputStream in = new DataInputStream(new GZIPInputStream(file, BUFFER))) {
            byte[] header = new byte[BLOCK];
            for (in.readFully(header); header[0] != 0; in.readFully(header)) {
                long size = Long.parseLong(field(header, 124, 12), 8);
                if (field(header, 0, 100).replaceFirst("^\\./", "").equals(name)) {
                    try (OutputStream out = Files.newOutputStream(target)) {
                        copy(in, size, out);
                    }
                    return true;
                }
                copy(in, (size + BLOCK - 1) / BLOCK * BLOCK, null);
            }
            return false;
        } catch (NumberFormatException e) {
            throw new IOException("it is not a tar archive");
        }
    }

    private static String field(byte[] header, int offset, int length) {
        return new String(header, offset, length, StandardCharsets.ISO_8859_1).split("\0", -1)[0].trim();
    }

    /** With no {@code out}, the bytes are passed over. */
    private static void copy(DataInputStream in, long size, OutputStream out) throws IOException {
        byte[] buffer = new byte[(int) Math.min(size, BUFFER)];
        for (long left = size; left > 0; left -= buffer.length) {
            int count = (int) Math.min(left, buffer.length);
            in.readFully(buffer, 0, count);
            if (out != null) {
                out.write(buffer, 0, count);
            }
        }
    }
}
