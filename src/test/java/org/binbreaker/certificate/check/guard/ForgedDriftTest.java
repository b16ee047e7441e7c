package org.binbreaker.certificate.check.guard;

import static java.lang.Math.expm1;
import static java.lang.Math.log1p;
import static org.binbreaker.certificate.check.guard.Systems.failure;
import static org.binbreaker.certificate.check.guard.Systems.flat;
import static org.binbreaker.certificate.check.guard.Systems.list;
import static org.binbreaker.certificate.check.guard.Systems.moving;
import static org.binbreaker.certificate.check.guard.Systems.plain;
import static org.binbreaker.certificate.check.guard.Systems.poured;
import static org.binbreaker.certificate.check.guard.Systems.priced;
import static org.binbreaker.certificate.check.guard.Systems.steady;
import static org.binbreaker.certificate.check.guard.Systems.system;
import static org.binbreaker.certificate.check.guard.Systems.tagged;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.binbreaker.certificate.check.guard.GuardSystem.Mark;
import org.binbreaker.game.Game;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Start;
import org.junit.jupiter.api.Test;

/**
 * Each test works out by hand how fast a cap must rise for one term of the drift inequality. The honest system rises a
 * hair faster and passes, and the forged one a hair slower and fails. Most games have 20 bins and 4 rounds, so that
 * from 19 down to 16 bins survive a deletion.
 */
class ForgedDriftTest {
    private static final double HAIR = 1e-7;
    private static final double ROOMY = 1000;
    private static final List<Integer> TWO = List.of(1, 2);

    @Test
    void paysThePriceOfTheHighestLoad() {
        assertNeeds(18 * 0.5, game("split:2", 8), List.of(18), priced(0.5, steady(0)));
        assertNeeds(3 * 0.5, game("split:2", 8), List.of(3), priced(0.5, steady(0)));
    }

    /** At most 8 of 16 bins hold a ball. */
    @Test
    void paysForLandingOnALoadedBin() {
        assertNeeds(log1p(expm1(0.3) * 8 / 16), game("uniform", 8), List.of(1), plain(steady(0.3)));
    }

    @Test
    void paysThePacketsOwnCostFromTheReserve() {
        assertNeeds(log1p(expm1(0.3) / 2) + 3 * 0.1, game("split:1", 8), List.of(1, 3), priced(0.1, steady(0.3, 0)));
    }

    @Test
    void sharesOneReserveAmongAllPackets() {
        double packet = log1p(expm1(0.3) / 2) + 0.5;
        assertNeeds(3 * packet - 2 * 0.3, game("uniform", 8), List.of(1, 3), priced(0.5, steady(0.3, 0)));
    }

    /** Three balls each meet a loaded bin among the 19 untagged with chance 8/19, and the tagged one with chance 1/20. */
    @Test
    void aRecycledTaggedBinFreesOnlyItsTag() {
        double ball = log1p(expm1(0.3) * 8 / 19) + log1p(expm1(0.01) / 20);
        assertNeeds(
                3 * ball - 3 * 0.01, game("uniform", 8).withRecycle(true), List.of(1, 3), tagged(0.01, steady(0.3, 0)));
    }

    /** A load of 3 is cut into 2 and 1, and both draw on the reserve. */
    @Test
    void addsUpPacketsOfDifferentSizes() {
        double need = 2 * log1p(expm1(0.3) / 2) + 0.3 + 3 * 0.5 - 2 * 0.3;
        assertNeeds(need, game("split:2", 8), List.of(1, 3), priced(0.5, steady(0.3, 0)));
    }

    /** A packet of 2 on a load of 2 pays for both of its balls, though the first reaches the stop. */
    @Test
    void paysForTheWholePacketWhereItLands() {
        assertNeeds(log1p(expm1(2 * 0.3) * 4 / 16), game("split:1", 8), TWO, plain(steady(0, 0.3)));
    }

    @Test
    void paysForHittingTheTaggedBin() {
        assertNeeds(hit(3, 16), game("split:1", 8), List.of(3), tagged(1, steady(0)));
    }

    /** A load of 3 is cut into 2 and 1. The packet of 2 must manage with two thirds of the rise. */
    @Test
    void lendsNoPacketWhatAnotherHasLeft() {
        assertNeeds(1.5 * hit(2, 16), game("split:2", 8), List.of(3), tagged(1, steady(0)));
    }

    @Test
    void leavesTheTaggedBinOutOfTheRegion() {
        assertNeeds(log1p(expm1(0.3) * 8 / 15) + hit(1, 16), game("uniform", 8), List.of(1), tagged(1, steady(0.3)));
    }

    @Test
    void crowdsDistinctTargets() {
        assertNeeds(1.5 * hit(2, 15), game("split-distinct:2", 8), List.of(3), tagged(1, steady(0)));
        Game game = game("split-distinct:3", 8);
        assertNeeds(3 * hit(1, 14), game, List.of(3), tagged(1, steady(0)));
        double packet = log1p(expm1(0.3) * 8 / 14) + 0.5;
        assertNeeds(3 * packet - 2 * 0.3, game, List.of(1, 3), priced(0.5, steady(0.3, 0)));
    }

    /** The loads from 13 to 15 are one range: it has the packet and the price of 15, and the reserve of 13. */
    @Test
    void takesARangeOfLoadsAtItsWorst() {
        double need = log1p(expm1(0.3) / 2) + 2 * 0.3 + 15 * 0.01;
        assertNeeds(need, game("split:1", 8), List.of(1, 18), priced(0.01, steady(0.3, 0)));
    }

    @Test
    void checksAPlugInLoadByLoad() {
        for (int whole = 3; whole <= 18; whole++) {
            long special = whole;
            Systems.Cut cut = new Systems.Cut("cut", k -> Packets.even(k, k == special ? 1 : k), 1, false);
            assertNeeds(log1p(expm1(3 * whole) / 996), flat(cut, 1000, 8, 4), List.of(1, 18), tagged(3, steady(0, 0)));
        }
    }

    /** The formula moves one load whole, and every other ball by ball. */
    @Test
    void checksAFormulaLoadByLoad() {
        for (int whole = 3; whole <= 18; whole++) {
            Game game = flat("split:k*(k-" + whole + ")^2", 1000, 18, 4);
            assertNeeds(log1p(expm1(3 * whole) / 996), game, List.of(1, 18), tagged(3, steady(0, 0)));
        }
    }

    /** The cost of a load of 2 rises by 0.05 in a round, on at most a quarter of 19 bins. */
    @Test
    void paysForRisingWeights() {
        double time = 0.05 * 19 / 4;
        double landing = log1p(expm1(0.3) / 4);
        assertNeeds(time + landing + 0.3 - 0.1, game("split:1", 8), TWO, plain(moving(0.1, 0.3, 2)));
        assertNeeds(time + 2 * (landing + 0.5) - 0.1, game("uniform", 8), TWO, priced(0.5, moving(0.1, 0.3, 2)));
    }

    /** With two loads of 2 set aside, 28 balls lie in 19 bins, so a share of 9/19 has a cost that falls by 0.05. */
    @Test
    void earnsFromFallingWeightsOnlyWhatTheLeastMeanLoadGives() {
        Game game = game("split:1", 32);
        double rest = expm1(0.3) + 0.3 - 0.1;
        assertNeeds(rest - 16 * 0.05 * 9 / 19, game, TWO, plain(moving(0.3, 0.1, 2)));
        assertNeeds(rest - 15 * 0.05 * 9 / 19 + hit(2, 16), game, TWO, tagged(1, moving(0.3, 0.1, 2)));
        double packet = log1p(expm1(0.3) - 16 * 0.05 * 9 / 19 / 2) + 0.5;
        assertNeeds(2 * packet - 0.1, game("uniform", 32), TWO, priced(0.5, moving(0.3, 0.1, 2)));
    }

    /** A cost of at least 0.5 for a load of 2, under a cap of at most 1, allows 2 such bins in 16. */
    @Test
    void confinesByTheLeastCostAndTheHighestCap() {
        assertNeedsBeside(plain(moving(0.7, 0.5, 2), -ROOMY, 1), 2.0 / 16, 8);
        assertNeedsBeside(plain(moving(0.5, 0.7, 2), -ROOMY, 1), 2.0 / 16, 8);
    }

    @Test
    void confinesByTheFirstCapWhereItFalls() {
        assertNeedsBeside(plain(moving(0.3, 0.01, 2), 0.12, 0.11), 12.0 / 16, 36);
    }

    /** The last guard's cap allows 2 loads of 2 in the second step, among the 15 bins without the tag. */
    @Test
    void confinesEachStepByItsOwnCaps() {
        Game game = game("uniform", 8);
        Guard tag = tagged(0.1, steady(0, 0), -9, -8, -7);
        Guard confining = plain(steady(0.5, 0), -2 * ROOMY, -ROOMY, 1);
        assertLeastRate(
                2 * (log1p(expm1(0.3) * 2 / 15) + 0.1),
                game,
                rate -> system(game, TWO, priced(0.1, steady(0, 0.3), 0, 5, 5 + 2 * rate), tag, confining));
    }

    @Test
    void letsNoPricedOrTaggedGuardConfine() {
        assertNeedsBeside(priced(0.1, steady(0.5, 0), -ROOMY, 1), 4.0 / 16, 8);
        assertNeedsBeside(tagged(0.1, steady(0.5, 0), -ROOMY, 1), 4.0 / 15, 8);
    }

    @Test
    void creditsEachProbeOnce() {
        assertNeeds(log1p(expm1(0.3) / 4), game("choice:2", 8), List.of(1), plain(steady(0.3)));
        assertNeeds(log1p(expm1(0.3) / 8), game("choice:3", 8), List.of(1), plain(steady(0.3)));
    }

    /** The bins hold 1.75 balls at most, but the shares at the loads 1 and 2 are not told apart. */
    @Test
    void creditsNoProbeWhereALoadIsSkipped() {
        assertNeeds(2 * log1p(expm1(0.3) * 1.75 / 2), game("choice:2", 28), List.of(2), plain(steady(0.3)));
    }

    /** From 1/19 to 3/4 of the bins have a load of 2. At worst half do, and the others have 1. */
    @Test
    void creditsProbesOnlyByTheChord() {
        double chord = (1.0 / 19 + 0.75) / 2 - 0.75 / 19;
        double packet = log1p(expm1(0.3) + (expm1(0.6) - expm1(0.3)) * chord);
        assertNeeds(2 * packet - 0.3, game("choice:2", 24), TWO, plain(steady(0.3, 0.3)));
    }

    /** Half of the bins may be loaded. The tolerance on a chance is under a hair. */
    @Test
    void creditsACoinOnlyForItsChance() {
        double loaded = 0.25 * 0.25 + 0.75 * 0.5;
        assertNeeds(log1p(expm1(0.3) * loaded), game("beta:1/4", 8), List.of(1), plain(steady(0.3)));
    }

    /** A ball meets a load of 1 only if both of its draws do, unless it takes that load at once. */
    @Test
    void creditsThinningOnlyFromItsLimitOn() {
        assertNeeds(log1p(expm1(0.3) / 4), game("thin:1", 8), List.of(1), plain(steady(0.3)));
        assertNeeds(log1p(expm1(0.3) / 2), game("thin:2", 8), List.of(1), plain(steady(0.3)));
    }

    @Test
    void creditsNoPlacementThatVariesAndNoTaggedGuard() {
        assertNeeds(log1p(expm1(0.3) / 2), game("choice:1+k", 8), List.of(1), plain(steady(0.3)));
        assertNeeds(log1p(expm1(0.3) * 8 / 15) + hit(1, 16), game("choice:2", 8), List.of(1), tagged(1, steady(0.3)));
    }

    /** A poured ball is a ball with two choices. */
    @Test
    void paysForPouringOnTwoLoadedBins() {
        assertPouringNeeds(log1p(expm1(0.3) / 4), "fill:2", List.of(1), plain(steady(0.3)));
    }

    /** At worst the bins are empty. Two balls then cost nothing, unless both draws are the same one of 16 bins. */
    @Test
    void paysForDrawingOneBinTwice() {
        Game game = flat("fill:2", 20, 0, 4);
        assertLeastRate(
                log1p(expm1(3) / 16) + 2 * 4 - 3,
                game,
                rate -> poured(game, TWO, priced(4, steady(3, 0), 0, 4 * rate)));
    }

    @Test
    void poursAtTheHighestWeightOfTheStep() {
        assertPouringNeeds(log1p(expm1(0.3) / 4), "fill:2", List.of(1), plain(moving(0.3, 0.1, 1)));
    }

    /** Three balls leave a load of 2 even on two empty bins. */
    @Test
    void paysForPouringOnEmptyBins() {
        Game game = flat("fill:2", 20, 0, 4);
        assertLeastRate(
                log1p(expm1(1) / 16) + 1 + 3 * 4 - 2,
                game,
                rate -> poured(game, List.of(1, 2, 3), priced(4, steady(1, 0, 0), 0, 4 * rate)));
    }

    /** Half of the bins hold a ball. Two more meet one such bin, or two, or the same empty bin twice. */
    @Test
    void paysForEachPairOfLoadsThatAPouredPacketMayMeet() {
        double landing = expm1(0.3) / 2 + expm1(0.6) / 4 + expm1(0.3) / 2 / 16;
        assertPouringNeeds(log1p(landing) + 2 - 0.3, "fill:2", TWO, priced(1, steady(0.3, 0)));
    }

    /** Of three balls, two are poured and the third is thrown. Each of them pays its price. */
    @Test
    void poursOverPairsOfDraws() {
        Game game = flat("fill:3", 20, 0, 4);
        assertLeastRate(
                log1p(expm1(1) / 16) + 3 * 4 - 2,
                game,
                rate -> poured(game, List.of(1, 2, 3), priced(4, steady(1, 0, 0), 0, 4 * rate)));
    }

    /** The first step places 4 of the 8 balls in 20 bins, at no price. */
    @Test
    void paysForPlacingTheStart() {
        Game game = flat("choice:2", 20, 8, 0).withStart(Start.RANDOM);
        assertLeastRate(
                log1p(expm1(0.3) / 25),
                game,
                rate -> new GuardSystem(
                        List.of(1), List.of(-8L, 0L), 2, List.of(priced(1, steady(0.3), 0, 4 * rate, ROOMY))));
    }

    /** The second step begins with 34 balls and the weight √(0.4 · 0.1). Without 4 of them, 20 bins have 1.5 each. */
    @Test
    void countsOnlyTheBallsThatHaveBeenPlaced() {
        Game game = flat("choice:2", 20, 68, 0).withStart(Start.RANDOM);
        assertLeastRate(
                log1p(expm1(0.2) - 20 * 0.1 / 34 * 0.5),
                game,
                rate -> new GuardSystem(
                        TWO, List.of(-68L, 0L), 2, List.of(plain(moving(0.4, 0.1, 2), 0, ROOMY, ROOMY + 34 * rate))));
    }

    /** Five rounds in two steps: the second stretch has steps of 2 and 3 rounds, and the weights of its own knots. */
    @Test
    void checksTheLastStepOfTheLastStretch() {
        List<List<Double>> weights = List.of(list(0.9), list(0.8), list(0.1));
        assertLeastRate(
                log1p(expm1(Math.pow(0.8, 0.6) * Math.pow(0.1, 0.4)) * 8 / 14),
                flat("uniform", 20, 8, 6),
                rate -> new GuardSystem(
                        List.of(1), List.of(0L, 1L, 6L), 2, List.of(plain(weights, 0, 5, 10, 10 + 3 * rate))));
    }

    @Test
    void cutsAShortStretchIntoSingleRounds() {
        assertLeastRate(
                log1p(expm1(0.3) * 8 / 18),
                flat("uniform", 20, 8, 2),
                rate -> new GuardSystem(List.of(1), List.of(0L, 2L), 9, List.of(plain(steady(0.3), 0, 5, 5 + rate))));
    }

    /** No system can show this term alone, since a load of 1 frees no cost either and needs at least as much. */
    @Test
    void letsTimePassWhenAnEmptyBinIsDeleted() {
        Game game = game("uniform", 8);
        GuardSystem system = system(game, TWO, plain(moving(0.1, 0.3, 2), 0, 0));
        List<Mark> marks = system.marks();
        PacketDrift drift = new PacketDrift(
                game, system, new TimeStep(game, system, marks.get(0), marks.get(1)), 0, new double[] {ROOMY});
        PacketDrift.Balance empty = drift.balance(drift.deletions().get(0));
        assertTrue(empty.holds(0.05 * 19 / 4 + HAIR));
        assertFalse(empty.holds(0.05 * 19 / 4 - HAIR));
    }

    @Test
    void failsWhereTheArithmeticOverflows() {
        for (String strategy : List.of("uniform", "choice:2")) {
            Game game = game(strategy, 8);
            assertEquals(Optional.empty(), failure(game, system(game, TWO, plain(steady(1, 1), 0, 1e60))));
            assertTrue(failure(game, system(game, TWO, plain(steady(1e3, 1e3), 0, 1)))
                    .isPresent());
            assertTrue(failure(game, system(game, TWO, plain(steady(1, 1), 0, Double.NaN)))
                    .isPresent());
        }
    }

    private static Game game(String strategy, int balls) {
        return flat(strategy, 20, balls, 4);
    }

    /** What a packet adds under a tag of 1, if it may land on this many bins. */
    private static double hit(int size, int bins) {
        return log1p(expm1(size) / bins);
    }

    /** For a second guard, which pays only for landing on a load of 2, where at most this share of the bins has one. */
    private static void assertNeedsBeside(Guard first, double share, int balls) {
        Game game = game("uniform", balls);
        assertLeastRate(
                2 * (log1p(share * expm1(0.3)) + 0.1),
                game,
                2,
                rate -> system(game, TWO, first, priced(0.1, steady(0, 0.3), 0, 4 * rate)));
    }

    private static void assertPouringNeeds(double need, String strategy, List<Integer> heights, Guard guard) {
        Game game = game(strategy, 8);
        assertLeastRate(need, game, rate -> poured(game, heights, guard.withCaps(list(ROOMY, ROOMY + 4 * rate))));
    }

    private static void assertNeeds(double need, Game game, List<Integer> heights, Guard guard) {
        assertLeastRate(
                need, game, rate -> system(game, heights, guard.withCaps(list(ROOMY, ROOMY + rate * game.rounds()))));
    }

    private static void assertLeastRate(double need, Game game, DoubleFunction<GuardSystem> system) {
        assertLeastRate(need, game, 1, system);
    }

    private static void assertLeastRate(double need, Game game, int guard, DoubleFunction<GuardSystem> system) {
        assertEquals(Optional.empty(), failure(game, system.apply(need + HAIR)));
        String failure = failure(game, system.apply(need - HAIR)).orElse("the forged system passed");
        assertTrue(failure.startsWith("the drift inequality of guard " + guard), failure);
    }
}
