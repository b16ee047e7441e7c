package org.binbreaker.support;

/** Ctrl-C or the time limit ended a computation that has no partial result to give. */
public final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StoppedException() {
        super("stopped before there was a result", null, false, false);
    }
}
