package org.binbreaker.support;

import java.util.function.Supplier;

/**
 * Remembers the costly steps of a deterministic computation. A resumed run starts from the beginning, gets the
 * finished steps back at once, and so ends with the same result as a run that was never disturbed.
 */
@FunctionalInterface
public interface Checkpoint {
    Checkpoint NONE = (key, step) -> step.get();

    /** The numbers stored under this key, or else the step's, which are then stored. A stopped step throws. */
    double[] remember(String key, Supplier<double[]> step);
}
