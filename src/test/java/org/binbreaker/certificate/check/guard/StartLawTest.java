package org.binbreaker.certificate.check.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.binbreaker.game.Game;
import org.binbreaker.game.Start;
import org.junit.jupiter.api.Test;

/** The start's moment and its chance of a load at the stop, against every position. */
class StartLawTest {
    private static final double ROUNDING = 1e-11;

    @Test
    void coversEveryThrow() {
        cases().forEach(one -> {
            Map<NumberedBins, Double> law = Map.of(new NumberedBins(Collections.nCopies(one.bins, 0)), 1.0);
            for (int ball = 0; ball < one.balls; ball++) {
                law = NumberedBins.afterPacket(
                        law, 1, ProbeCredit.placement(one.game().strategy()), false);
            }
            double moment = 0;
            double overflow = 0;
            for (Map.Entry<NumberedBins, Double> entry : law.entrySet()) {
                List<Integer> cutOff = entry.getKey().loads().stream()
                        .map(load -> Math.min(load, one.top()))
                        .toList();
                moment += entry.getValue() * one.exponential(cutOff);
                overflow += entry.getKey().highest() > one.top() ? entry.getValue() : 0;
            }
            assertTrue(one.logMoment(Start.RANDOM) >= Math.log(moment) - ROUNDING, one.toString());
            assertTrue(one.law(Start.RANDOM).overflow() >= overflow - ROUNDING, one.toString());
        });
    }

    /** Negative association leaves room, in which a small error could hide from the test above. */
    @Test
    void givesAThrowWhatIndependentLoadsWouldGive() {
        cases().forEach(one -> {
            BinomialDistribution load = BinomialDistribution.of(one.balls, 1.0 / one.bins);
            double independent = one.bins * Math.log(one.mean(load, l -> Math.exp(one.cost(l))))
                    + (one.tag() > 0 ? Math.log(one.bins * one.mean(load, l -> Math.exp(one.tag() * l))) : 0);
            double excess = one.logMoment(Start.RANDOM) - independent;
            assertTrue(excess >= -ROUNDING && (one.balls > one.top() || excess <= ROUNDING), one + ": " + excess);
            double union = Math.min(1, one.bins * load.survivalProbability(one.top()));
            double overflow = one.law(Start.RANDOM).overflow();
            assertTrue(overflow >= union - ROUNDING && overflow <= 2 * union, one + ": " + overflow);
        });
    }

    @Test
    void coversGivenFlatAndWorstLoads() {
        cases().forEach(one -> {
            List<List<Integer>> positions = NumberedBins.positions(one.bins, one.balls, one.balls);
            one.assertCovers(Start.FLAT, positions.subList(0, 1));
            for (List<Integer> loads : positions) {
                one.assertCovers(
                        new Start.Loads(loads.stream().map(Long::valueOf).toList()), List.of(loads));
            }
            for (int most = positions.get(0).get(0); most <= one.balls + 1; most++) {
                one.assertCovers(new Start.Worst(most), NumberedBins.positions(one.bins, one.balls, most));
            }
        });
    }

    @Test
    void beginsWithEmptyBinsWhereTheGuardsFollowTheStart() {
        StartLaw law = StartLaw.of(Game.of(7, "choice:2"), -7, 3);
        assertEquals(new StartLaw(7, List.of(new StartLaw.Group(0, 7)), false, 0), law);
    }

    @Test
    void seesThatBillionsOfBallsOverflow() {
        assertEquals(
                1,
                StartLaw.of(Game.of(2, "uniform").withBalls(Game.MOST_BALLS), 0, 1000)
                        .overflow());
    }

    private static Stream<Case> cases() {
        SplittableRandom random = new SplittableRandom(4);
        return IntStream.range(0, 100).mapToObj(trial -> {
            List<Integer> heights = List.of(random.nextInt(1, 3), random.nextInt(3, 7));
            List<List<Double>> weights = List.of(Systems.list(random.doubles(2).toArray()), Systems.list(0, 0));
            Guard guard = Systems.tagged(trial % 2 * random.nextDouble(2), weights, 0, 0);
            return new Case(random.nextInt(2, 6), random.nextInt(0, 10), heights, guard);
        });
    }

    private record Case(int bins, int balls, List<Integer> heights, Guard guard) {
        Game game() {
            return Systems.flat("uniform", bins, balls, 1);
        }

        int top() {
            return heights.get(1);
        }

        double tag() {
            return guard.tag();
        }

        double[] weights() {
            return guard.weights().get(0).stream().mapToDouble(w -> w).toArray();
        }

        double cost(int load) {
            return NumberedBins.cost(heights, weights(), load);
        }

        double exponential(List<Integer> loads) {
            return Arrays.stream(new NumberedBins(loads).exponents(heights, weights(), tag()))
                    .map(Math::exp)
                    .sum();
        }

        double mean(BinomialDistribution law, IntToDoubleFunction function) {
            return IntStream.rangeClosed(0, balls)
                    .mapToDouble(load -> law.probability(load) * function.applyAsDouble(Math.min(load, top())))
                    .sum();
        }

        StartLaw law(Start start) {
            return StartLaw.of(game().withStart(start), 0, top() + 1);
        }

        double logMoment(Start start) {
            return GuardTails.logMoment(game(), Systems.system(game(), heights, guard), guard, law(start));
        }

        /** Without a tag, the moment is that of the worst position. With one, it also has the tagged bin's cost. */
        void assertCovers(Start start, List<List<Integer>> positions) {
            double worst =
                    positions.stream().mapToDouble(this::exponential).max().orElseThrow();
            int highest =
                    positions.stream().mapToInt(loads -> loads.get(0)).max().orElseThrow();
            double excess = logMoment(start) - Math.log(worst);
            String where = this + " " + start;
            assertTrue(excess >= -ROUNDING && excess <= ROUNDING + (tag() > 0 ? cost(highest) : 0), where);
            assertEquals(highest > top() ? 1 : 0, law(start).overflow(), where);
        }
    }
}
