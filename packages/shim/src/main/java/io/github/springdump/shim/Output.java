package io.github.springdump.shim;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a process left behind. */
final class Output {
    final int exitCode;
    final String out;
    final String err;
    /** The CLI writes these apart from its notes and errors. */
    final String warnings;

    private Output(int exitCode, String out, String err, String warnings) {
        this.exitCode = exitCode;
        this.out = out;
        this.err = err;
        this.warnings = warnings;
    }

    /** Runs a command to its end. Its streams go to files in {@code scratch}, so no pipe can fill up. */
    static Output of(List<String> command, File folder, Path scratch) throws IOException {
        Path out = scratch.resolve("out.txt");
        Path err = scratch.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder);
        builder.environment().remove("FORCE_COLOR");
        Path warnings = Files.write(scratch.resolve("warnings.txt"), new byte[0]);
        builder.environment().put("SPRING_DUMP_WARNINGS", warnings.toString());
        Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            return new Output(process.waitFor(), read(out), read(err), read(warnings));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the build was stopped");
        } finally {
            process.destroy();
        }
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).trim();
    }
}
