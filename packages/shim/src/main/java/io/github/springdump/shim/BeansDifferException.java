package io.github.springdump.shim;

/** The check ran, and found differences that fail it. */
public final class BeansDifferException extends Exception {
    private static final long serialVersionUID = 1L;

    BeansDifferException(String report) {
        super("The beans differ from the snapshot.\n\n" + report);
    }
}
