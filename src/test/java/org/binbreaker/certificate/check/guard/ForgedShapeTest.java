package org.binbreaker.certificate.check.guard;

import static org.binbreaker.certificate.check.guard.Systems.failure;
import static org.binbreaker.certificate.check.guard.Systems.flat;
import static org.binbreaker.certificate.check.guard.Systems.list;
import static org.binbreaker.certificate.check.guard.Systems.plain;
import static org.binbreaker.certificate.check.guard.Systems.steady;
import static org.binbreaker.certificate.check.guard.Systems.system;
import static org.binbreaker.certificate.check.guard.Systems.tagged;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.game.Game;
import org.binbreaker.game.Start;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;
import org.junit.jupiter.api.Test;

/** Systems whose caps rise amply, and which break one other condition. */
class ForgedShapeTest {
    private static final Game GAME = flat("uniform", 6, 5, 4);
    private static final List<Integer> HEIGHTS = List.of(3);

    @Test
    void knotsSpanTheGame() {
        assertPasses(GAME, withKnots(0L, 4L));
        assertFails("the knots", GAME, withKnots(0L, 3L));
        assertFails("the knots", GAME, withKnots(0L, 5L));
        assertFails("the knots", GAME, withKnots(1L, 4L));
    }

    @Test
    void knotsFollowOnlyARandomStartAndAllOfIt() {
        Game probed = flat("choice:2", 6, 5, 4);
        Game placed = probed.withStart(Start.RANDOM);
        assertPasses(placed, withKnots(-5L, 0L, 4L));
        assertPasses(placed, withKnots(0L, 4L));
        assertFails("the knots", placed, withKnots(-4L, 0L, 4L));
        assertFails("the knots", placed, withKnots(-5L, 4L));
        assertFails("the knots", probed, withKnots(-5L, 0L, 4L));
        assertPasses(GAME.withStart(Start.RANDOM), withKnots(-5L, 0L, 4L));
    }

    @Test
    void noWeightTagOrPriceIsNegativeOrHuge() {
        assertPasses(GAME, withGuard(0, 0, 0));
        for (double bad : new double[] {-1e-9, Double.NaN, 1e61}) {
            assertFails("the convexity", GAME, withGuard(bad, 0, 0));
            assertFails("the convexity", GAME, withGuard(0, bad, 0));
            assertFails("the convexity", GAME, withGuard(0, 0, bad));
        }
    }

    @Test
    void aTagNeedsTwoSurvivors() {
        assertPasses(GAME, withGuard(1, 0, 0));
        assertFails("a tagged guard", flat("uniform", 5, 5, 4), withGuard(1, 0, 0));
    }

    @Test
    void pouringNeedsAStrategyThatPoursEveryHeightAndNoTag() {
        Game game = flat("fill:2", 6, 5, 4);
        Guard guard = plain(steady(0, 0), 0, 100);
        assertPasses(game, Systems.poured(game, List.of(1, 2), guard));
        assertFails("a poured system", game, Systems.poured(game, List.of(1, 3), guard));
        assertFails("a poured system", game, Systems.poured(game, List.of(1, 2), tagged(1, steady(0, 0), 0, 100)));
        for (String other : List.of("split:2", "fill:1", "fill:k", "split:2+choice:2")) {
            assertFails("a poured system", flat(other, 6, 5, 4), Systems.poured(game, List.of(1, 2), guard));
        }
    }

    /** With 2 survivors, three balls go as 2 and 1. With 3 survivors they go singly. */
    @Test
    void theCutStaysTheSameWithinAStep() {
        Game game = flat("split-distinct:3", 4, 5, 2);
        assertPasses(game, system(game, HEIGHTS, tagged(1, steady(0), 0, 100, 200)));
        assertFails("the cut", game, system(game, HEIGHTS, tagged(1, steady(0), 0, 200)));
    }

    /** A search hands its systems over in memory, so these rules cannot be left to the file reader. */
    @Test
    void theListsOfASystemFitTogether() {
        List<Long> knots = List.of(0L, 4L);
        List<Guard> guards = List.of(plain(steady(0), 0, 100));
        assertPasses(GAME, new GuardSystem(HEIGHTS, knots, 1, guards));
        assertFails("a system needs", GAME, new GuardSystem(HEIGHTS, knots, 0, List.of(tagged(1, steady(0), 0))));
        assertFails("a system needs", GAME, new GuardSystem(HEIGHTS, knots, 1, List.of()));
        assertFails("a system needs", GAME.withRounds(0), withKnots(0L));
        assertFails("the knots", GAME, withKnots(0L, 4L, 4L));
        assertFails("the knots", GAME, withKnots(0L, 5L, 4L));
        assertFails("the heights", GAME, new GuardSystem(List.of(), knots, 1, guards));
        assertFails("the heights", GAME, new GuardSystem(List.of(GuardSystem.HIGHEST + 1), knots, 1, guards));
        assertFails("the heights", GAME, new GuardSystem(List.of(0), knots, 1, guards));
        assertFails("the heights", GAME, system(GAME, List.of(3, 2), plain(steady(0, 0), 0, 100)));
        assertFails("a guard needs", GAME, new GuardSystem(HEIGHTS, knots, 2, guards));
        assertFails("a guard needs", GAME, system(GAME, HEIGHTS, plain(steady(0, 0), 0, 100)));
        assertFails("a guard needs", GAME, system(GAME, HEIGHTS, plain(List.of(list(0)), 0, 100)));
        for (double bad : new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN}) {
            assertFails("a guard needs", GAME, system(GAME, HEIGHTS, plain(steady(0), bad, 100)));
        }
    }

    /** In turn: too many ranges of loads, weights, terms of a mean, and single loads. */
    @Test
    void aSystemThatWouldTakeHoursIsRefused() {
        assertTooLarge("uniform", 500, 1000, 2000);
        assertTooLarge("uniform", 500, 1, 5000);
        assertTooLarge("uniform", 1, 1_000_000, 300_000);
        assertTooLarge("split:sqrt(k)", 1, 1_000_000, 4000);
    }

    @Test
    void aCutThatIsCheckedLoadByLoadCountsForMore() {
        Game game = Game.of(1_000_000, "split:sqrt(k)").withStart(Start.FLAT);
        assertFails(
                "the system is too large", game, system(game, List.of(1_000_000), plain(steady(0), new double[1000])));
    }

    @Test
    void theCheckCanBeStopped() {
        Work work = Work.on(1);
        work.interrupt();
        assertThrows(StoppedException.class, () -> GuardChecker.failure(PlainGame.of(GAME), withKnots(0L, 4L), work));
    }

    private static GuardSystem withKnots(Long... knots) {
        Guard guard = plain(
                Collections.nCopies(knots.length, list(0.1)),
                IntStream.range(0, knots.length).mapToDouble(i -> 100 * i).toArray());
        return new GuardSystem(HEIGHTS, List.of(knots), 1, List.of(guard));
    }

    private static GuardSystem withGuard(double tag, double price, double lastWeight) {
        Guard guard = new Guard(tag, price, List.of(list(0), list(lastWeight)), list(0, 100));
        return system(GAME, HEIGHTS, plain(steady(0), 0, 100), guard);
    }

    private static void assertTooLarge(String strategy, int count, int gap, int steps) {
        Game game = flat(strategy, 1_000_000, 1_000_000, 500_000);
        List<Integer> heights =
                IntStream.rangeClosed(1, count).mapToObj(i -> gap * i).toList();
        GuardSystem system = system(game, heights, plain(steady(new double[count]), new double[steps + 1]));
        String failure = GuardShape.failure(PlainGame.of(game), system).orElse("the system was let in");
        assertTrue(failure.startsWith("the system is too large"), failure);
    }

    private static void assertPasses(Game game, GuardSystem system) {
        assertEquals(Optional.empty(), failure(game, system));
    }

    private static void assertFails(String condition, Game game, GuardSystem system) {
        String failure = failure(game, system).orElse("the forged system passed");
        assertTrue(failure.startsWith(condition), failure);
    }
}
