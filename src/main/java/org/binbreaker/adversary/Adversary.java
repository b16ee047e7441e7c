package org.binbreaker.adversary;

import java.util.List;
import org.binbreaker.game.Game;

/**
 * A way to choose bins for deletion. It sees the position and never a coin. Implementations must be immutable.
 *
 * <pre>{@code public Player prepare(Game game) {
 *     return position -> position.loadAfterSparing(position.roundsLeft() / 10);
 * }}</pre>
 */
public interface Adversary {
    /** A short name for tables. For a plug-in it is also the name on the command line. */
    String name();

    /** The player for one game. It is then used for many trials, on several threads at once. */
    Player prepare(Game game);

    /** What it does in this game, in lines of plain words. */
    default List<String> describe(Game game) {
        return List.of("Play as " + name() + ".");
    }

    /** Whether its moves depend on the peak. Exact evaluation is much cheaper if they do not. */
    default boolean readsPeak() {
        return true;
    }

    /** Whether its moves depend on the recourse so far. Exact evaluation is much cheaper if they do not. */
    default boolean readsRecourse() {
        return true;
    }
}
