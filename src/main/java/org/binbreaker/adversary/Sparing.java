package org.binbreaker.adversary;

import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.binbreaker.game.Position;

/**
 * A player that deletes the heaviest bin outside a quota, which depends on the rounds left alone. Games in the same
 * round share the quota, so the engine can play them side by side. {@link #choose} must make the quota's move
 * wherever the peak is under {@link #PEAKS}.
 */
public interface Sparing extends Ranking {
    /** A game with a peak this high is played by {@link #choose} alone. */
    int PEAKS = 1024;

    Quota quota(int roundsLeft);

    /** Only for a peak under {@link #PEAKS}. */
    @Override
    default int spared(Position position) {
        return quota(position.roundsLeft()).spared(position);
    }

    /** Spares so many of the heaviest bins, by the rounds left. The number must not be negative. */
    static Sparing top(IntUnaryOperator bins) {
        return new Top(bins);
    }

    /** Spares every bin with at least this load, by the rounds left. */
    static Sparing under(IntToLongFunction load) {
        return new Paired(
                left -> Quota.from(load.applyAsLong(left)),
                position -> position.loadAfterSparing(position.atLeast(load.applyAsLong(position.roundsLeft()))));
    }

    /** One quota for every round, and a player that makes its move. */
    static Sparing always(Quota quota, Player player) {
        return new Paired(left -> quota, player);
    }

    /** The commonest kind, which lanes play without making quotas. */
    record Top(IntUnaryOperator bins) implements Sparing {
        @Override
        public Quota quota(int roundsLeft) {
            return Quota.top(bins.applyAsInt(roundsLeft));
        }

        @Override
        public int spared(Position position) {
            return bins.applyAsInt(position.roundsLeft());
        }

        @Override
        public long choose(Position position) {
            return position.loadAfterSparing(bins.applyAsInt(position.roundsLeft()));
        }
    }

    /** Quotas, with a quicker way for one game to find the same move. */
    record Paired(IntFunction<Quota> quotas, Player player) implements Sparing {
        @Override
        public Quota quota(int roundsLeft) {
            return quotas.apply(roundsLeft);
        }

        @Override
        public long choose(Position position) {
            return player.choose(position);
        }
    }
}
