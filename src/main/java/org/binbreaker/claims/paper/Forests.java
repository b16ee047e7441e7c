package org.binbreaker.claims.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.binbreaker.game.Objective;

/**
 * Exact laws of the random forest on an even number n of vertices, in which each of the first n/2 picks its parent
 * uniformly among the later ones.
 */
final class Forests {
    private Forests() {}

    /** The law of the sum of the depths, for recourse, or else of the largest tree's size. It lists every forest. */
    static Map<Long, BigFraction> law(int vertices, Objective objective) {
        long forests = LongStream.range(vertices / 2, vertices).reduce(1, Math::multiplyExact);
        Map<Long, Long> counts = new TreeMap<>();
        for (long forest = 0; forest < forests; forest++) {
            counts.merge(measure(vertices, forest, objective), 1L, Long::sum);
        }
        Map<Long, BigFraction> law = new TreeMap<>();
        counts.forEach((outcome, count) -> law.put(outcome, BigFraction.of(count, forests)));
        return law;
    }

    /** The forest's number holds the parents as digits of mixed radix. */
    private static long measure(int vertices, long forest, Objective objective) {
        int[] depths = new int[vertices];
        int[] roots = IntStream.range(0, vertices).toArray();
        int[] descendants = new int[vertices];
        long digits = forest;
        long depthSum = 0;
        int largest = 1;
        for (int vertex = vertices / 2 - 1; vertex >= 0; vertex--) {
            int later = vertices - 1 - vertex;
            int parent = vertex + 1 + (int) (digits % later);
            digits /= later;
            depths[vertex] = depths[parent] + 1;
            roots[vertex] = roots[parent];
            descendants[roots[vertex]]++;
            depthSum += depths[vertex];
            largest = Math.max(largest, descendants[roots[vertex]] + 1);
        }
        return objective.isCost() ? depthSum : largest;
    }

    /**
     * For each vertex that has a parent, the probability at index j that its depth is above j. A vertex's tail is the
     * mean of the later vertices' tails, shifted by one.
     */
    static List<List<BigFraction>> depthTails(int vertices) {
        List<List<BigFraction>> tails = new ArrayList<>();
        List<BigFraction> sums = new ArrayList<>();
        for (int later = vertices / 2; later < vertices; later++) {
            List<BigFraction> tail = new ArrayList<>(List.of(BigFraction.ONE));
            for (BigFraction sum : sums) {
                tail.add(sum.divide(later));
            }
            sums.add(BigFraction.ZERO);
            for (int depth = 0; depth < tail.size(); depth++) {
                sums.set(depth, sums.get(depth).add(tail.get(depth)));
            }
            tails.add(tail);
        }
        return tails;
    }

    /**
     * The probability at index j that one tree has more than j vertices. Built from the last vertex back, the forest is
     * a Polya urn, so every way to share the n/2 children among the trees is equally likely.
     */
    static List<BigFraction> treeTail(int vertices) {
        List<BigFraction> tail = new ArrayList<>(List.of(BigFraction.ONE));
        for (int size = 0; size < vertices / 2; size++) {
            tail.add(tail.get(size).multiply(BigFraction.of(vertices / 2 - size, vertices - 1 - size)));
        }
        return tail;
    }

    /** The least size that no tree passes, except with probability n^-exponent, by a union bound over the trees. */
    static int sizeRarelyPassed(int vertices, int exponent) {
        double allowed = StrictMath.pow(vertices, -exponent) / (vertices / 2.0);
        int size = 0;
        for (double tail = 1; tail > allowed; size++) {
            tail *= (vertices / 2.0 - size) / (vertices - 1 - size);
        }
        return size;
    }

    /**
     * As {@link #treeTail}, for the total progeny of the Galton-Watson process whose offspring are a sum of coins with
     * the odds 1/(n/2), ..., 1/(n - 1). By Dwass's formula, the progeny is k with 1/k times the probability that k
     * individuals have k - 1 children in all.
     */
    static List<BigFraction> progenyTail(int vertices) {
        int half = vertices / 2;
        BigInteger[] ways = new BigInteger[half];
        Arrays.fill(ways, BigInteger.ZERO);
        ways[0] = BigInteger.ONE;
        BigInteger total = BigInteger.ONE;
        List<BigFraction> tail = new ArrayList<>(List.of(BigFraction.ONE));
        for (int size = 1; size <= half; size++) {
            for (int sides = half; sides < vertices; sides++) {
                for (int children = half - 1; children >= 0; children--) {
                    ways[children] = ways[children]
                            .multiply(BigInteger.valueOf(sides - 1))
                            .add(children == 0 ? BigInteger.ZERO : ways[children - 1]);
                }
                total = total.multiply(BigInteger.valueOf(sides));
            }
            tail.add(tail.get(size - 1)
                    .subtract(BigFraction.of(ways[size - 1], total).divide(size)));
        }
        return tail;
    }

    /** The mean number of children in that process. */
    static BigFraction offspringMean(int vertices) {
        return IntStream.range(vertices / 2, vertices)
                .mapToObj(sides -> BigFraction.of(1, sides))
                .reduce(BigFraction.ZERO, BigFraction::add);
    }
}
