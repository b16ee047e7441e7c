package org.binbreaker.certificate.check.pair;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The potential P(t) = c(t) + w * (the sum of the squared loads) + (the number of bins) * (the mean of K(t, l, l') over
 * the pairs of different bins), with the witnesses of its inequalities. Every number is meant exactly.
 *
 * @param level for the mean of a load, the level above which balls are charged; otherwise 0
 * @param tailWeight w, which pays for the loads that are too high for the tables
 * @param knots K at a few rounds, between which it is linear in t
 * @param stretches one for the rounds from each knot to the next
 * @param endAllowance c(T)
 */
public record PairPotential(
        BigDecimal level,
        BigDecimal tailWeight,
        List<Knot> knots,
        List<Stretch> stretches,
        BigDecimal endAllowance,
        Witness endWitness) {
    public PairPotential {
        knots = List.copyOf(knots);
        stretches = List.copyOf(stretches);
    }

    /**
     * K after some rounds.
     *
     * @param table the lower half of a symmetric table: row a holds K(a, 0) to K(a, a)
     */
    public record Knot(int round, List<List<BigDecimal>> table) {
        public Knot {
            table = table.stream().map(List::copyOf).toList();
        }

        /** The load that stands for all higher ones too. */
        public int top() {
            return table.size() - 1;
        }

        public BigDecimal at(int load, int other) {
            return table.get(Math.min(top(), Math.max(load, other))).get(Math.min(top(), Math.min(load, other)));
        }

        /** The most by which one ball changes an entry. */
        BigDecimal steepness() {
            BigDecimal most = BigDecimal.ZERO;
            for (int a = 0; a < top(); a++) {
                for (int b = 0; b <= top(); b++) {
                    most = most.max(at(a + 1, b).subtract(at(a, b)).abs());
                }
            }
            return most;
        }
    }

    /** The rounds between two knots. Their allowance c(t) - c(t + 1) is linear in t, from the first to the last. */
    public record Stretch(BigDecimal firstAllowance, BigDecimal lastAllowance, List<Band> bands) {
        public Stretch {
            bands = List.copyOf(bands);
        }

        /** The highest deleted load that has an inequality of its own. */
        public int lastLoad() {
            return bands.get(bands.size() - 1).upTo();
        }
    }

    /**
     * The witnesses, in a stretch's first and last round, for the deleted loads from the band before up to this one. A
     * round has one, or where packets look, one for each load of a third bin, of which the last serves all higher loads.
     */
    public record Band(int upTo, List<Witness> first, List<Witness> last) {
        public Band {
            first = List.copyOf(first);
            last = List.copyOf(last);
        }
    }

    /**
     * A sum that no position makes negative: for each vector v, the square of the sum of v over the bins; and the sum of
     * the multipliers over the bins, times the balls that the table does not see. Each list is by load, and is zero past
     * its end.
     */
    public record Witness(List<List<BigDecimal>> vectors, List<BigDecimal> multipliers) {
        public Witness {
            vectors = vectors.stream().map(List::copyOf).toList();
            multipliers = List.copyOf(multipliers);
        }

        /** The table of S(a, b), the sum of v(a) v(b), for the loads up to the top. */
        public List<List<BigDecimal>> squares(int top) {
            return IntStream.rangeClosed(0, top)
                    .mapToObj(a -> IntStream.rangeClosed(0, top)
                            .mapToObj(b -> square(a, b))
                            .toList())
                    .toList();
        }

        private BigDecimal square(int load, int other) {
            return vectors.stream()
                    .map(vector -> entry(vector, load).multiply(entry(vector, other)))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        public BigDecimal multiplier(int load) {
            return entry(multipliers, load);
        }

        private static BigDecimal entry(List<BigDecimal> vector, int load) {
            return load < vector.size() ? vector.get(load) : BigDecimal.ZERO;
        }
    }

    public Knot last() {
        return knots.get(knots.size() - 1);
    }

    /** The higher of the tops at the two ends of a stretch. */
    public int top(int stretch) {
        return Math.max(knots.get(stretch).top(), knots.get(stretch + 1).top());
    }
}
