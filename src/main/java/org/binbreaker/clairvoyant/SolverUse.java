package org.binbreaker.clairvoyant;

import java.util.List;
import org.binbreaker.support.text.Names;

/** Whether CP-SAT helps to look for an order. */
public enum SolverUse {
    /** Everything that suits the game's size. */
    AUTO,
    /** Only the CP-SAT model, starting from the baselines. */
    CP_SAT,
    /** All that {@link #AUTO} does without the OR-Tools native libraries. */
    NO_SOLVER;

    public static SolverUse named(String name) {
        return Names.choose("method", name, List.of(values()), SolverUse::label);
    }

    String label() {
        return Names.normalize(name());
    }
}
