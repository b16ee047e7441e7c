package org.binbreaker.adversary;

import org.binbreaker.game.Position;

/** An adversary's moves in one game. A move must depend on the position alone, so a player keeps no state. */
@FunctionalInterface
public interface Player {
    /** The move that deletes a uniformly random survivor. */
    long RANDOM_BIN = Long.MIN_VALUE;

    /** The load of the bin to delete, which some survivor must have, or {@link #RANDOM_BIN}. */
    long choose(Position position);
}
