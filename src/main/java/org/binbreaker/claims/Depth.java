package org.binbreaker.claims;

import java.util.List;
import org.binbreaker.support.Names;

/** How large the games are, and how much is spent on each. */
public enum Depth {
    /** Small games and few trials, to try things out. */
    SKETCH(0.03),
    /** The default. */
    QUICK(1),
    /** Up to 10^8 bins. */
    THOROUGH(5);

    private final double effort;

    Depth(double effort) {
        this.effort = effort;
    }

    public static Depth named(String name) {
        return Names.choose("depth", name, List.of(values()), Depth::label);
    }

    public String label() {
        return Names.normalize(name());
    }

    /** What every budget is multiplied by. */
    double effort() {
        return effort;
    }

    <T> T pick(T sketch, T quick, T thorough) {
        return switch (this) {
            case SKETCH -> sketch;
            case QUICK -> quick;
            case THOROUGH -> thorough;
        };
    }
}
