package org.binbreaker.support;

/** Hears how far a computation has got. It may be called often and from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, fraction) -> {};

    /** Reports that the given fraction, from 0 to 1, of the named stage is done. */
    void update(String stage, double fraction);
}
