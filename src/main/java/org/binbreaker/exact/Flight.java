package org.binbreaker.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The transitions of one round, as a tree of tables. The root is the positions after the round. Every other table
 * holds positions with some packets still in the air, and lands one {@link Toss} into its parent, so moves whose last
 * packets are alike share their work and no list of outcomes is multiplied out.
 *
 * @param loads the loads that can be deleted, ascending; a <em>move</em> is an index into them
 * @param legs the tables, each after its parent and before its parent's later children
 */
@SuppressWarnings("ArrayRecordComponent")
record Flight(long[] loads, List<Leg> legs) {
    static final int NO_MOVE = -1;
    static final Step NO_STEP = (from, to, sink) -> {};
    static final Odds NO_ODDS = Odds.outOf(1);

    /**
     * One table of the tree.
     *
     * @param landing leads from its rows to its parent's
     * @param move the move that starts here, or {@link #NO_MOVE}
     * @param deletion leads from its rows back to the positions in which the move was made, one to one; a code is the
     *     number of bins of the deleted load there
     */
    record Leg(int parent, int rows, Step landing, Odds odds, int move, Step deletion) {}

    /** For each leg, what its denominator is as a multiple of the root's. */
    List<BigInteger> denominators(Arithmetic arithmetic) {
        List<BigInteger> denominators = new ArrayList<>(List.of(BigInteger.ONE));
        for (Leg leg : legs.subList(1, legs.size())) {
            denominators.add(denominators.get(leg.parent).multiply(arithmetic.factor(leg.odds.total())));
        }
        return denominators;
    }

    /** The least common multiple of the {@link #denominators}. */
    BigInteger commonDenominator(Arithmetic arithmetic) {
        return denominators(arithmetic).stream()
                .reduce(BigInteger.ONE, (one, other) -> one.multiply(other.divide(one.gcd(other))));
    }
}
