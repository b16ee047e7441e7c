package org.binbreaker.search.race;

import org.binbreaker.adversary.Player;
import org.binbreaker.engine.Match;
import org.binbreaker.engine.Thresholds;
import org.binbreaker.game.Game;
import org.binbreaker.support.Streams;
import org.binbreaker.support.Work;

/** One unbiased sample of what a player earns in a game. */
public interface Measure {
    Game game();

    /** The cost of a sample, in games. */
    double games();

    double sample(Match match, Player player, Streams streams, long trial, Work work);

    /** The payoff of one game. */
    record Plain(Game game) implements Measure {
        @Override
        public double games() {
            return 1;
        }

        @Override
        public double sample(Match match, Player player, Streams streams, long trial, Work work) {
            match.begin(streams, trial);
            return (double) game.payoff(match.finish(player));
        }
    }

    /** One small splitting run, which tells players apart where plain games would give them all 0. */
    record Rare(Game game, Thresholds thresholds, int swarmSize) implements Measure {
        @Override
        public double games() {
            return swarmSize * thresholds.gamesPerTrial();
        }

        @Override
        public double sample(Match match, Player player, Streams streams, long trial, Work work) {
            double[] reached = thresholds.climb(match, player, streams.open(trial), swarmSize, work);
            return reached[reached.length - 1];
        }
    }
}
