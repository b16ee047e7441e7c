package org.binbreaker.certificate.check.guard;

import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log1p;
import static org.binbreaker.certificate.check.guard.Systems.failure;
import static org.binbreaker.certificate.check.guard.Systems.flat;
import static org.binbreaker.certificate.check.guard.Systems.handedOver;
import static org.binbreaker.certificate.check.guard.Systems.list;
import static org.binbreaker.certificate.check.guard.Systems.plain;
import static org.binbreaker.certificate.check.guard.Systems.steady;
import static org.binbreaker.certificate.check.guard.Systems.system;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Start;
import org.binbreaker.support.Work;
import org.junit.jupiter.api.Test;

/** Works out by hand each term that a tag with a price brings in. The price is always 1/2. */
class ForgedPricedTagTest {
    private static final double HAIR = 1e-7;
    private static final double PRICE = 0.5;
    private static final List<Integer> HEIGHTS = List.of(1, 3, 9);
    private static final List<List<Double>> NONE = steady(0, 0, 0);

    /** Three bins hold 3 balls each, and 17 are empty. */
    private static final Game LOAD =
            flat("uniform", 20, 9, 2).withStart(new Start.Worst(3)).withObjective(Objective.MAX_LOAD);

    /** The bound's term for one bin, which has a height at each load that is asked for. */
    private record Term(double tag, double bend) {
        double at(int load) {
            double log = tag * (load - bend);
            return log < 0 ? exp(log) : 1 + log;
        }

        double line(int bins, int balls) {
            return bins * at(0) + balls * (at(1) - at(0));
        }

        double hinges(int load) {
            return at(load) - line(1, load);
        }

        double base(int bins, int balls) {
            return tag * bend - 1 + line(bins, balls);
        }

        /** Two balls land where at most half of the bins hold one, or a quarter two. The stop is 3. */
        double landingOfTwo() {
            double onOne = expm1(PRICE * (hinges(3) - hinges(2)));
            double onTwo = expm1(PRICE * (2 * hinges(3) - 3 * hinges(2)));
            return log1p(Math.max(onOne / 2, onTwo / 4));
        }
    }

    @Test
    void paysThePriceOfAHitAfterTheHandover() {
        assertNeeds("split:1", PRICE * log1p(expm1(2) / 16), new Term(1, 2), 0);
    }

    /** The hinges of the deleted bin pay for those that its packet brings to an empty one. */
    @Test
    void paysForLandingOnTheHingesBeforeTheHandover() {
        Term term = new Term(1, 2.5);
        assertNeeds("split:1", term.landingOfTwo(), term, 4);
    }

    /** A load of 2 has a term of e^2.9, which is more than the 16 bins at the handover, though not the 20 at the start. */
    @Test
    void keepsTheWholeTermOfAHeavyBin() {
        Term term = new Term(1.45, 2.5);
        assertNeeds("split:1", term.landingOfTwo() + PRICE * term.at(2), term, 4);
    }

    /** Each of two single balls lands as a lone one would, and pays half of the line that stays. */
    @Test
    void sharesTheLineOfAHeavyBinAmongItsPackets() {
        Term term = new Term(1.45, 2.5);
        double onOne = expm1(PRICE * term.hinges(2));
        double onTwo = expm1(PRICE * (term.hinges(3) - term.hinges(2)));
        assertNeeds("uniform", 2 * log1p(Math.max(onOne / 2, onTwo / 4)) + PRICE * term.line(1, 2), term, 4);
    }

    @Test
    void startsFromTheBoundAndPaysForEachGuardThatMayFail() {
        Term term = new Term(1, 3);
        Guard guard = handedOver(1, new Handover(0, 3), NONE, 2, 2.5, 3);
        double mean = term.base(20, 9) + 3 * term.hinges(3) + 1 / PRICE;
        assertEquals(Optional.empty(), failure(LOAD, system(LOAD, HEIGHTS, guard)));
        assertProves(mean, LOAD, system(LOAD, HEIGHTS, guard));
        assertProves(mean + 9 * exp(-5), LOAD, system(LOAD, HEIGHTS, plain(NONE, 5, 5.5, 6), guard));
    }

    /** The last step begins with 19 bins. If the caps fell, the first step would be the worst. */
    @Test
    void countsTheBinsThatAreLeftInEachEarlyStep() {
        Term term = new Term(0.9, 3);
        Handover last = new Handover(2, 3);
        double start = 3 * term.hinges(3);
        assertProves(
                (start + term.base(19, 9) + 1 / PRICE) / 0.9,
                LOAD,
                system(LOAD, HEIGHTS, handedOver(0.9, last, NONE, 2, 2.5, 3)));
        assertProves(
                (start + term.base(20, 9)) / 0.9, LOAD, system(LOAD, HEIGHTS, handedOver(0.9, last, NONE, 2, 1, 0)));
    }

    @Test
    void countsTheBallsThatHaveBeenPlacedByTheHandover() {
        Game game = LOAD.withStart(Start.RANDOM).withRounds(0);
        for (long time : new long[] {-9, 0}) {
            Guard guard = handedOver(1, new Handover(time, 3), NONE, 0, 1);
            assertProves(
                    new Term(1, 3).base(20, 9 + (int) time) + 1 / PRICE,
                    game,
                    new GuardSystem(HEIGHTS, List.of(-9L, 0L), 1, List.of(guard)));
        }
    }

    /** One of 5 bins may get all 10 balls, by the chance that {@link ForgedValueTest} works out. */
    @Test
    void paysForAStartAtTheStop() {
        Game game = flat("uniform", 5, 10, 1).withStart(Start.RANDOM).withObjective(Objective.MAX_LOAD);
        Term term = new Term(1, 5);
        double overflow = 5 * Math.pow(5, -10) * 40 / 39;
        BinomialDistribution load = BinomialDistribution.of(10, 0.2);
        double each = overflow / 5 * expm1(PRICE * term.hinges(9))
                + IntStream.range(0, 10)
                        .mapToDouble(l -> load.probability(l) * expm1(PRICE * term.hinges(l)))
                        .sum();
        double log = 5 * log1p(each) + PRICE * term.base(5, 10);
        Guard guard = handedOver(1, new Handover(0, 5), steady(new double[9]), 0, 0);
        assertProves(
                (log + overflow * exp(-log)) / PRICE + 10 * overflow,
                game,
                system(game, IntStream.range(1, 10).boxed().toList(), guard));
    }

    @Test
    void boundsNoRecourseAndShowsNoLoadByItsTag() {
        GuardSystem system = system(LOAD, HEIGHTS, handedOver(1, new Handover(0, 3), NONE, 2, 2.5, 3));
        assertProves(18, LOAD.withObjective(Objective.RECOURSE), system);
        assertProves(1, LOAD.withAtLeast(9), system);
    }

    @Test
    void needsATagAPriceAKnotAndBinsThatGoForGood() {
        Optional<Handover> first = Optional.of(new Handover(0, 3));
        List<Double> caps = list(0, 100, 200);
        assertRefused("a guard has a handover", LOAD, new Guard(1, PRICE, NONE, caps));
        assertRefused("a guard has a handover", LOAD, new Guard(1, 0, first, NONE, caps));
        assertRefused("a guard has a handover", LOAD, new Guard(0, PRICE, first, NONE, caps));
        assertRefused("a handover needs", LOAD.withRecycle(true), new Guard(1, PRICE, first, NONE, caps));
        assertRefused("a handover needs", LOAD, handedOver(1, new Handover(1, 3), NONE, 0, 100, 200));
        assertRefused("a handover needs", LOAD, handedOver(1, new Handover(0, Double.NaN), NONE, 0, 100, 200));
        Game pours = flat("fill:2", 20, 9, 2);
        GuardSystem poured = Systems.poured(pours, List.of(1, 2, 3), new Guard(1, PRICE, first, NONE, caps));
        assertTrue(failure(pours, poured).orElseThrow().startsWith("a poured system"));
    }

    private static void assertRefused(String complaint, Game game, Guard guard) {
        String failure = failure(game, system(game, HEIGHTS, guard)).orElse("it passed");
        assertTrue(failure.startsWith(complaint), failure);
    }

    /** In four rounds with 8 balls in 20 bins, where the stop is 3. */
    private static void assertNeeds(String strategy, double need, Term term, long time) {
        Game game = flat(strategy, 20, 8, 4);
        for (double miss : new double[] {HAIR, -HAIR}) {
            Guard guard = handedOver(term.tag, new Handover(time, term.bend), steady(0, 0), 0, 4 * (need + miss));
            assertEquals(
                    miss > 0, failure(game, system(game, List.of(1, 2), guard)).isEmpty(), "a miss of " + miss);
        }
    }

    private static void assertProves(double bound, Game game, GuardSystem system) {
        assertEquals(
                bound, GuardChecker.bound(game, List.of(system), Work.on(1)).doubleValue(), 1e-10);
    }
}
