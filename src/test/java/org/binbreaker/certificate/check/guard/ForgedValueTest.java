package org.binbreaker.certificate.check.guard;

import static java.lang.Math.exp;
import static org.binbreaker.certificate.check.guard.Systems.flat;
import static org.binbreaker.certificate.check.guard.Systems.list;
import static org.binbreaker.certificate.check.guard.Systems.moving;
import static org.binbreaker.certificate.check.guard.Systems.plain;
import static org.binbreaker.certificate.check.guard.Systems.priced;
import static org.binbreaker.certificate.check.guard.Systems.steady;
import static org.binbreaker.certificate.check.guard.Systems.system;
import static org.binbreaker.certificate.check.guard.Systems.tagged;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.binbreaker.certificate.check.Certificate;
import org.binbreaker.certificate.check.Proof;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Start;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.JsonReader;
import org.junit.jupiter.api.Test;

/**
 * Each test works out by hand what some sound systems prove. A file that claims a hair more passes, and one that claims
 * a hair less fails. Most games begin with 20 bins of 2 balls, last 2 rounds, and stop at a load of 10.
 */
class ForgedValueTest {
    private static final double HAIR = 1e-9;
    private static final Game RECOURSE = flat("uniform", 20, 40, 2);
    private static final Game LOAD = RECOURSE.withObjective(Objective.MAX_LOAD);
    private static final List<Integer> HEIGHTS = List.of(1, 3, 9);
    private static final Guard TAGGED = tagged(1, steady(0, 0, 0), 7, 8, 9);

    /** It fails with a chance of at most e^-5. */
    private static final Guard IDLE = plain(steady(0, 0, 0), 5, 5.5, 6);

    /** Without two loads of 9, the bins have a mean of 22/19. That is what 17 of them cost at a weight of 0.01. */
    private static final double OTHERS = 17 * 0.01 * 3 / 19;

    @Test
    void aTagShowsALoad() {
        assertProves(taggedChance(9), LOAD.withAtLeast(9), TAGGED);
        assertProves(taggedChance(9), LOAD.withObjective(Objective.FINAL_LOAD).withAtLeast(9), TAGGED);
    }

    /** The tagged bin's own cost shows nothing. In the last step, the other bins have a mean of 22/18. */
    @Test
    void aTagPaysForTheCostOfTheOtherBins() {
        double chance = taggedChance(9) * exp(20 * 0.01 - 17 * 0.01 * 4 / 18);
        assertProves(chance, LOAD.withAtLeast(9), tagged(1, steady(0.01, 0, 0), 7, 8, 9));
    }

    @Test
    void nothingIsKnownBeyondTheStop() {
        assertProves(taggedChance(10), LOAD.withAtLeast(40), TAGGED);
    }

    @Test
    void aCostShowsALoadAtItsLeastWeight() {
        Guard guard = plain(List.of(list(0.01, 1, 0), list(0.01, 0.9, 0)), 5, 10);
        double chance = exp(20 * 0.01 - 5 + 10 - OTHERS - 9 * 0.01 - 7 * 0.9);
        assertProves(chance + exp(-5), LOAD.withAtLeast(10), IDLE.withCaps(list(5, 6)), guard);
    }

    @Test
    void aConfiningGuardMayFailBeforeItShowsTheLoad() {
        assertProves(exp(20 * 0.01 - 1), LOAD.withAtLeast(10), plain(steady(0.01, 1, 0), 1, 6));
    }

    @Test
    void theOtherGuardsMayFail() {
        assertProves(taggedChance(9) + 2 * exp(-5), LOAD.withAtLeast(9), IDLE, TAGGED, IDLE);
    }

    /** Caps can fall only with the weights, so this system is not one that passes. */
    @Test
    void aLoadMayComeAtTheHighestCap() {
        for (Guard guard : List.of(TAGGED.withCaps(list(7, 9, 8, 7)), TAGGED.withCaps(list(7, 6, 5, 4)))) {
            Game game = LOAD.withRounds(3).withAtLeast(9);
            double rise = Math.max(7, guard.caps().get(1)) - 7;
            double bound = GuardChecker.bound(game, List.of(system(game, HEIGHTS, guard)), Work.on(1))
                    .doubleValue();
            assertEquals(20 * exp(2 + rise - 9), bound, HAIR);
        }
    }

    @Test
    void everyBinOfTheStartCounts() {
        Game game = LOAD.withAtLeast(9);
        assertProves((17 * exp(2) + 3 * exp(3)) * exp(2 - 9), game.withBalls(43), TAGGED);
        assertProves(
                (10 * exp(1) + 10 * exp(3)) * exp(2 - 9),
                game.withStart(Start.named("1,3" + ",1,3".repeat(9))),
                TAGGED);
        assertProves((17 * exp(4) + 3 * exp(6)) * exp(6 - 18), game.withBalls(43), tagged(2, steady(0, 0, 0), 0, 3, 6));
        assertProves((6 + exp(1) + 13 * exp(3)) * exp(2 - 9), game.withStart(new Start.Worst(3)), TAGGED);
    }

    @Test
    void aGivenStartCountsUnderProbesToo() {
        Game game = flat("choice:2", 20, 40, 2).withObjective(Objective.MAX_LOAD);
        assertProves(exp(20 * 0.01 - 1), game.withAtLeast(10), plain(steady(0.01, 1, 0), 1, 6));
    }

    @Test
    void aThrowCostsWhatIndependentLoadsWould() {
        BinomialDistribution load = BinomialDistribution.of(8, 1.0 / 20);
        double each = IntStream.rangeClosed(0, 8)
                .mapToDouble(l -> load.probability(l) * exp(Math.max(0, l - 3)))
                .sum();
        Game game = LOAD.withBalls(8).withStart(Start.RANDOM).withAtLeast(8);
        assertProves(Math.pow(each, 20) * exp(-1), game, plain(steady(0, 1, 0), 1, 3));
        assertProves(20 * Math.pow((19 + exp(1)) / 20, 8) * exp(2 - 8), game, TAGGED);
    }

    @Test
    void aStartBeyondTheStopProvesNothing() {
        Game game = LOAD.withBalls(400).withAtLeast(10);
        assertProves(1, game, TAGGED);
        assertProves(1, game.withStart(Start.RANDOM), TAGGED);
        assertProves(1, game.withStart(Start.RANDOM), IDLE);
    }

    /** A bin gets all 10 balls with a chance of 5^-10, which the geometric sum for the tail makes 40/39 as much. */
    @Test
    void theStartMayBeAtTheStopAlready() {
        Game game = flat("uniform", 5, 10, 1).withStart(Start.RANDOM).withObjective(Objective.MAX_LOAD);
        double moment = 5 * (Math.pow((4 + exp(1)) / 5, 10) - Math.pow(5, -10) * (exp(10) - exp(9) * 40 / 39));
        double overflow = 5 * Math.pow(5, -10) * 40 / 39;
        assertProves(overflow + moment * exp(3.3 - 10), game.withAtLeast(10), tagged(1, steady(0, 0, 0), 0, 3.3));
    }

    /** The guard begins on empty bins, so it starts at 0 and fails with a chance of at most e^-2. */
    @Test
    void aStartUnderProbesIsPaidForOnlyOnce() {
        Game game = flat("choice:2", 20, 8, 0).withStart(Start.RANDOM).withObjective(Objective.MAX_LOAD);
        GuardSystem system = new GuardSystem(List.of(1, 7), List.of(-8L, 0L), 1, List.of(plain(steady(1, 0), 2, 4)));
        assertProves(exp(-2), game.withAtLeast(8), List.of(system));
    }

    /** A recycled bin loses its record, so its tag shows only one load at a time. */
    @Test
    void aMeanLoadSumsTheChancesOfAllLoads() {
        double sum = IntStream.rangeClosed(1, 40)
                .mapToDouble(load -> Math.min(1, taggedChance(Math.min(load, 10))))
                .sum();
        assertProves(sum, LOAD.withRecycle(true), TAGGED);
    }

    /** The mean of e^(highest load) is at most e^6.996, and the chord from 6 to 7 is the best. Higher loads are added. */
    @Test
    void aTagBoundsTheMeanOfTheHighestLoadUpToTheStop() {
        double upToTheStop = 6 + (taggedChance(6) - 1) / (exp(1) - 1);
        assertProves(upToTheStop + 30 * taggedChance(10), LOAD, TAGGED);
        double failing = exp(-5) * (10 - 6 + 1 / (exp(1) - 1) + 30);
        assertProves(upToTheStop + 30 * taggedChance(10) + failing, LOAD, IDLE, TAGGED);
    }

    @Test
    void aMeanLoadCountsTheLoadOfAllBalls() {
        double sum = IntStream.rangeClosed(1, 8)
                .mapToDouble(load -> Math.min(1, (12 + 8 * exp(1)) * exp(2 - load)))
                .sum();
        assertProves(sum, LOAD.withBalls(8).withRecycle(true), TAGGED);
    }

    @Test
    void eachLoadTakesItsBestSystem() {
        GuardSystem higher = system(LOAD, List.of(19), tagged(1, steady(0), 0, 4));
        double sum = IntStream.rangeClosed(1, 40)
                .mapToDouble(load -> Math.min(taggedChance(Math.min(load, 10)), 20 * exp(6 - Math.min(load, 20))))
                .map(chance -> Math.min(1, chance))
                .sum();
        assertProves(sum, LOAD.withRecycle(true), List.of(system(LOAD, HEIGHTS, TAGGED), higher));
    }

    @Test
    void aRunOfHighLoadsCountsWithItsFirst() {
        Game game =
                flat("uniform", 2000, 4000, 1).withObjective(Objective.MAX_LOAD).withRecycle(true);
        List<GuardSystem> systems = List.of(system(game, List.of(3000), tagged(0.01, steady(0), 0, 0.02)));
        double sum = IntStream.rangeClosed(1, 4000)
                .mapToDouble(load -> Math.min(1, 2000 * exp(0.04 - 0.01 * Math.min(load, 3001))))
                .sum();
        assertEquals(Optional.empty(), check(game, systems, sum + 0.1));
        assertTrue(check(game, systems, sum).isPresent());
    }

    /** In the last step, the other bins have a mean of 22/18. */
    @Test
    void recourseAddsTheGamesThatTheSystemLoses() {
        Guard guard = priced(0.1, steady(0.01, 0, 0), 3, 4, 5);
        double lost = taggedChance(10) + exp(-5);
        double log = 20 * 0.01 + 5 - 3 - 17 * 0.01 * 4 / 18;
        assertProves(lost + exp(log - 0.1 * 50), RECOURSE.withAtLeast(50), IDLE, guard, TAGGED);
        assertProves((log + lost * exp(-log)) / 0.1 + lost * 80, RECOURSE, IDLE, guard, TAGGED);
    }

    @Test
    void aGuardStartsAtItsFirstWeightsAndEndsAtItsLeast() {
        Guard guard = priced(0.1, moving(0.02, 0.01, 3), 3, 6);
        double chance = taggedChance(10) + exp(20 * 0.02 + 6 - 3 - OTHERS - 0.1 * 70);
        assertProves(chance, RECOURSE.withAtLeast(70), guard, TAGGED.withCaps(list(7, 9)));
    }

    @Test
    void onlyAPricedGuardBoundsRecourse() {
        assertProves(80, RECOURSE, IDLE, TAGGED);
        assertProves(1, RECOURSE.withAtLeast(50), IDLE, TAGGED);
    }

    @Test
    void aStopIsOutOfReachOnlyAboveAllBalls() {
        Game game = flat("uniform", 100, 4, 10);
        Guard guard = priced(0.1, steady(0.1, 0), 0, 1.2);
        Guard idle = plain(steady(0, 0), 5, 6);
        double mean = (1.2 + exp(-5 - 1.2)) / 0.1 + exp(-5) * 40;
        assertProves(mean, game, List.of(system(game, List.of(1, 4), guard, idle)));
        assertProves(40, game, List.of(system(game, List.of(1, 3), guard, idle)));
    }

    @Test
    void noSystemProvesTheTrivialBound() {
        assertProves(40, LOAD, List.of());
        assertProves(80, RECOURSE, List.of());
        assertProves(1, LOAD.withAtLeast(40), List.of());
        assertProves(1, RECOURSE.withAtLeast(80), List.of());
        assertProves(1, flat("uniform", 1, 0, 0).withAtLeast(0), List.of());
        assertProves(8e9 * (1e9 - 1), flat("uniform", Game.MOST_BINS, Game.MOST_BALLS, Game.MOST_BINS - 1), List.of());
        for (Game game : List.of(LOAD.withAtLeast(41), RECOURSE.withAtLeast(81), RECOURSE.withRounds(0))) {
            assertEquals(Optional.empty(), check(game, List.of(), 0));
        }
    }

    @Test
    void aLevelOfZeroIsAlwaysReached() {
        Game game = flat("uniform", 20, 0, 2).withAtLeast(0);
        assertProves(1, game, priced(1, steady(0, 0, 0), 0, 20));
    }

    @Test
    void aChanceIsNeverTooSmallToStore() {
        Game idle = LOAD.withRounds(1).withAtLeast(1000).withBalls(1000).withStart(Start.FLAT);
        GuardSystem system = system(idle, List.of(999), tagged(1, steady(0), 0, 100));
        assertEquals(
                1e-300, GuardChecker.bound(idle, List.of(system), Work.on(1)).doubleValue());
    }

    @Test
    void everySystemIsChecked() {
        GuardSystem sound = system(LOAD, HEIGHTS, TAGGED);
        GuardSystem forged = system(LOAD, HEIGHTS, TAGGED.withCaps(list(7, 7, 7)));
        assertEquals(Optional.empty(), check(LOAD, List.of(sound, sound), 40));
        assertTrue(check(LOAD, List.of(sound, forged), 40).orElseThrow().startsWith("the drift inequality"));
    }

    @Test
    void theShownBoundIsRoundedUp() {
        Proof proof = new Proof.ByGuards(PlainGame.of(flat("uniform", 2, 1_000_000_001, 1)), List.of());
        assertEquals(1_000_000_100, Certificate.shown(proof.bound(Work.on(1))).longValueExact());
    }

    /** Twenty terms begin at e^2, and the cap rises by 2. */
    private static double taggedChance(int load) {
        return 20 * exp(2 + 2 - load);
    }

    private static void assertProves(double bound, Game game, Guard... guards) {
        assertProves(bound, game, List.of(system(game, HEIGHTS, guards)));
    }

    private static void assertProves(double bound, Game game, List<GuardSystem> systems) {
        double most = game.atLeast().isPresent() ? 1 : Double.MAX_VALUE;
        assertEquals(Optional.empty(), check(game, systems, Math.min(most, bound * (1 + HAIR))));
        String failure = check(game, systems, bound * (1 - HAIR)).orElse("the forged value passed");
        assertTrue(failure.startsWith("the start inequality"), failure);
    }

    private static Optional<String> check(Game game, List<GuardSystem> systems, double claim) {
        Certificate certificate =
                new Certificate(new Proof.ByGuards(PlainGame.of(game), systems), BigDecimal.valueOf(claim));
        return Certificate.read(
                        JsonReader.parse("bound.json", certificate.toJson().toString()), List.of())
                .check(Work.on(1));
    }
}
