package org.binbreaker.search;

import java.util.List;
import org.binbreaker.support.Names;

/** A way to find an adaptive attack. */
public enum Method {
    /** {@link #EXACT} where that is quick, and otherwise {@link #GENETIC} followed by {@link #ROLLOUT}. */
    AUTO,
    /** Evolves a rule. */
    GENETIC,
    /** Improves a base adversary, or else an evolved rule, by rollouts. */
    ROLLOUT,
    /** Finds the best rule of a simple class by an integer program. Tiny games only. */
    IP,
    /** Finds the optimal policy by expectimax. Small games only. */
    EXACT;

    /** The method that has this label. */
    public static Method named(String name) {
        return Names.choose("method", name, List.of(values()), Method::label);
    }

    /** The name on the command line and in files. */
    public String label() {
        return Names.normalize(name());
    }
}
