package org.binbreaker.certificate.check.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Guards that lean on each other. They follow the game until one fails, or a load reaches the {@link #stop}.
 *
 * @param heights the loads at which a cost may bend, rising from 1 or more
 * @param knots the times at which weights are given, rising. Time t is after t deletions; a negative time lies within
 *     the random start, with -t balls still to be placed
 * @param steps each stretch between two knots is cut into this many steps, or into single rounds if it is shorter
 * @param poured whether it takes credit for the pouring of {@code fill}
 */
public record GuardSystem(List<Integer> heights, List<Long> knots, int steps, List<Guard> guards, boolean poured) {
    public static final int HIGHEST = 1_000_000;

    /** Where one step ends and the next begins: {@code share} of the way from a knot to the following one. */
    public record Mark(long time, int knot, double share) {}

    public GuardSystem {
        heights = List.copyOf(heights);
        knots = List.copyOf(knots);
        guards = List.copyOf(guards);
    }

    public GuardSystem(List<Integer> heights, List<Long> knots, int steps, List<Guard> guards) {
        this(heights, knots, steps, guards, false);
    }

    public GuardSystem withGuards(List<Guard> others) {
        return new GuardSystem(heights, knots, steps, others, poured);
    }

    /** The least load that ends the argument. */
    public int stop() {
        return heights.get(heights.size() - 1) + 1;
    }

    /** The load 0 and the heights. */
    public int[] nodes() {
        int[] nodes = new int[heights.size() + 1];
        for (int i = 0; i < heights.size(); i++) {
            nodes[i + 1] = heights.get(i);
        }
        return nodes;
    }

    /** The steps in all. */
    long stepCount() {
        return IntStream.range(1, knots.size())
                .mapToLong(knot -> Math.min(steps, knots.get(knot) - knots.get(knot - 1)))
                .sum();
    }

    /** The first knot, and the end of each step. */
    public List<Mark> marks() {
        List<Mark> marks = new ArrayList<>(List.of(new Mark(knots.get(0), 0, 0)));
        for (int knot = 0; knot + 1 < knots.size(); knot++) {
            long length = knots.get(knot + 1) - knots.get(knot);
            long parts = Math.min(steps, length);
            for (long part = 1; part <= parts; part++) {
                long done = length * part / parts;
                marks.add(new Mark(knots.get(knot) + done, knot, (double) done / (double) length));
            }
        }
        return marks;
    }

    /**
     * A guard's weights at a mark, which move geometrically between knots. Up to a handover, it is their sums with the
     * hinges of the {@link SumBound} that move so. The rounding needs no care: the doubles that come out are the weights
     * by definition, and within a step they move along a straight line.
     */
    double[] weights(Guard guard, Mark mark) {
        List<Double> early = guard.weights().get(mark.knot);
        List<Double> late = guard.weights().get(mark.knot + 1);
        Optional<SumBound> bound = guard.handover()
                .filter(handover -> mark.time <= handover.time())
                .map(handover -> new SumBound(nodes(), guard.tag(), handover.bend()));
        double[] weights = new double[early.size()];
        for (int i = 0; i < weights.length; i++) {
            double hinge = bound.isPresent() ? guard.price() * bound.get().weight(i) : 0;
            double sum = StrictMath.pow(early.get(i) + hinge, 1 - mark.share)
                    * StrictMath.pow(late.get(i) + hinge, mark.share);
            weights[i] = Math.max(0, sum - hinge);
        }
        return weights;
    }
}
