package org.binbreaker.adversary;

import org.binbreaker.game.Position;

/** A player that can name its move by rank, which saves games that are played side by side from looking up its load. */
public interface Ranking extends Player {
    /** The rank that stands for {@link #RANDOM_BIN}. */
    int RANDOM_RANK = -1;

    /** How many of the heaviest bins it spares, which may be more than there are; or {@link #RANDOM_RANK}. */
    int spared(Position position);

    @Override
    default long choose(Position position) {
        return loadOf(spared(position), position);
    }

    /** A player that makes the same moves in these positions, all of one round. It may be simpler, such as a {@link Sparing}. */
    default Player inEach(Position[] positions) {
        return this;
    }

    /** What any player spares. */
    static int spared(Player player, Position position) {
        if (player instanceof Ranking ranking) {
            return ranking.spared(position);
        }
        long load = player.choose(position);
        return load == RANDOM_BIN ? RANDOM_RANK : position.atLeast(load + 1);
    }

    /** The move that spares this many bins. */
    static long loadOf(int spared, Position position) {
        return spared == RANDOM_RANK ? RANDOM_BIN : position.loadAfterSparing(spared);
    }
}
