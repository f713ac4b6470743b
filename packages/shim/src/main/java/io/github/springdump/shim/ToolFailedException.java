package io.github.springdump.shim;

/** The job could not be done, so nothing is known about the beans. */
public final class ToolFailedException extends Exception {
    private static final long serialVersionUID = 1L;

    ToolFailedException(String reason) {
        super("spring-dump could not do its job.\n\n" + reason);
    }
}
