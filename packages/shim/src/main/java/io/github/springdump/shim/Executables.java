package io.github.springdump.shim;

import java.io.File;

/** What differs about commands on Windows. */
public final class Executables {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    private Executables() {
    }

    static File in(File folder, String name) {
        return new File(folder, WINDOWS && !name.endsWith(".exe") ? name + ".exe" : name);
    }

    /** How a user in {@code folder} starts the build: by its wrapper script if that is there. */
    public static String launcher(File folder, String wrapper, String command) {
        return new File(folder, wrapper).isFile() ? "." + File.separator + wrapper : command;
    }

    /** An argument as a user would type it. */
    public static String quote(String argument) {
        if (argument.matches("[\\w.,:/=@+-]+")) {
            return argument;
        }
        return WINDOWS ? "\"" + argument + "\"" : "'" + argument.replace("'", "'\\''") + "'";
    }
}
