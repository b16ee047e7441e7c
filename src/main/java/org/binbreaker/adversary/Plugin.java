package org.binbreaker.adversary;

import java.util.List;
import org.binbreaker.game.Strategy;

/**
 * Adds adversaries and strategies to the command line. Name the implementing class in the jar's {@code
 * META-INF/services/org.binbreaker.adversary.Plugin}, and pass the jar to {@code --plugin}.
 */
public interface Plugin {
    /** Adversaries for {@code --adversary}, under their names. */
    default List<Adversary> adversaries() {
        return List.of();
    }

    /** Strategies for {@code --strategy}, under their names. */
    default List<Strategy> strategies() {
        return List.of();
    }
}
