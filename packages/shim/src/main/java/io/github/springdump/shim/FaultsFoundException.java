package io.github.springdump.shim;

/** The doctor ran, and found errors. */
public final class FaultsFoundException extends Exception {
    private static final long serialVersionUID = 1L;

    FaultsFoundException(String report) {
        super("spring-dump doctor found faults.\n\n" + report);
    }
}
