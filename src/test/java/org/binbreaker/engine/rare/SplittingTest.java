package org.binbreaker.engine.rare;

import static org.binbreaker.testing.Statistics.assertAgrees;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.binbreaker.adversary.Adversary;
import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.adversary.rule.BuiltIns;
import org.binbreaker.engine.Estimates;
import org.binbreaker.engine.lanes.CoinSheet;
import org.binbreaker.engine.lanes.Vectors;
import org.binbreaker.engine.trial.LockstepTrials;
import org.binbreaker.exact.Solve;
import org.binbreaker.exact.table.Arithmetic;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Start;
import org.binbreaker.game.Value.Estimate;
import org.binbreaker.support.Work;
import org.binbreaker.support.random.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplittingTest {
    /** The repetitions are skewed, so five standard errors here have a false-alarm rate of about 1e-3. */
    @Test
    void reachesOneInAHundredMillion() {
        Game game = Game.of(40, "split:2").withObjective(Objective.MAX_LOAD).withAtLeast(22);
        Estimate estimate = run(game, BuiltIns.HEAVIEST, 1, 6_000_000).estimate();
        assertAgrees(1.341955049926e-08, estimate, game);
        assertTrue(estimate.standardError() < 0.3 * estimate.value(), estimate.toString());
    }

    /**
     * Intervals that cover 95% of the time miss more than 8 times in 40 with probability 1e-4, and the mean of the 40
     * estimates, which tests for bias, strays five standard errors more seldom than that.
     */
    @ParameterizedTest
    @CsvSource({
        "split:2, random, recourse, 34, heaviest",
        "uniform, random, max-load, 9, 'spare:1,0'",
        "split:2, flat, final-load, 6, oblivious"
    })
    void isUnbiasedAndItsIntervalsCover(String strategy, String start, String objective, long level, String name) {
        Game game = Game.of(12, strategy)
                .withStart(Start.named(start))
                .withObjective(Objective.named(objective))
                .withAtLeast(level);
        Adversary adversary = Catalog.BUILT_IN.adversary(name);
        double exact = Solve.value(game, adversary, Arithmetic.DECIMAL)
                .run(Work.on(1))
                .value()
                .value();
        List<Estimate> estimates = LongStream.range(0, 40)
                .mapToObj(seed -> run(game, adversary, seed, 100_000).estimate())
                .toList();
        long misses = estimates.stream()
                .filter(seen -> exact < seen.low() || exact > seen.high())
                .count();
        assertTrue(misses <= 8, misses + " misses of " + exact);
        assertAgrees(
                exact,
                Estimates.mean(estimates.stream().mapToDouble(Estimate::value).toArray()),
                game);
    }

    /** Three comparisons at five standard errors of skewed repetitions: a false-alarm rate of about 3e-3. */
    @ParameterizedTest
    @CsvSource({"fill:2, packets, 6, 12", "split:2+thin:2, draws, 6, 22", "beta:1/2, max-load, 20, 6"})
    void takesEveryStrategyAndCostUnderRecycling(String strategy, String objective, int rounds, long level) {
        Game game = Game.of(9, strategy)
                .withRecycle(true)
                .withRounds(rounds)
                .withObjective(Objective.named(objective))
                .withAtLeast(level);
        double exact = Solve.value(game, BuiltIns.HEAVIEST, Arithmetic.DECIMAL)
                .run(Work.on(1))
                .value()
                .value();
        Estimate estimate = run(game, BuiltIns.HEAVIEST, 1, 300_000).estimate();
        assertAgrees(exact, estimate, game);
        assertTrue(estimate.standardError() < 0.3 * exact, estimate.toString());
    }

    /** A single trial is too few for the lanes. */
    @ParameterizedTest
    @CsvSource({"split:2, recourse", "choice:2, max-load", "fill:2, packets", "thin:mean, draws", "uniform, final-load"
    })
    void blocksGiveTheSameOutcomesSideBySideAsAlone(String strategy, String objective) {
        assertTrue(Vectors.insist());
        Game game = Game.of(230, strategy).withRounds(200).withObjective(Objective.named(objective));
        BlockedGame blocked = new BlockedGame(game);
        Player player = BuiltIns.OBLIVIOUS.prepare(game);
        LockstepTrials starts = new LockstepTrials(game, Work.on(1));
        blocked.begin(starts, player);
        SplittableRandom random = new SplittableRandom(1);
        CoinSheet sheet = new CoinSheet(blocked.blocks());
        for (int block = 0; block < blocked.blocks(); block++) {
            for (int lane = 0; lane < Vectors.width(); lane++) {
                BlockedGame.setBlock(sheet, block, lane, random.nextLong());
            }
        }
        LockstepTrials played = blocked.play(starts, player, sheet, (1 << Vectors.width()) - 1);
        long[] together = new long[Vectors.width()];
        Arrays.setAll(together, lane -> blocked.outcome(played, lane));
        for (int lane = 0; lane < together.length; lane++) {
            assertEquals(blocked.outcome(blocked.play(starts, player, sheet, 1 << lane), lane), together[lane]);
        }
    }

    @Test
    void anImpossibleLevelGetsAnUpperLimit() {
        Game game = Game.of(8, "uniform").withObjective(Objective.MAX_LOAD).withAtLeast(9);
        Splitting.Result result = run(game, BuiltIns.HEAVIEST, 1, 50_000);
        assertEquals(0, result.hits());
        assertEquals(0, result.estimate().value());
        assertTrue(result.estimate().high() > 0
                && result.estimate().high() < 0.01
                && result.estimate().standardError() > 0);
    }

    private static Splitting.Result run(Game game, Adversary adversary, long seed, long games) {
        return Splitting.run(game, adversary, Streams.of(seed, "test"), games, Work.onAllCores());
    }
}
