package org.binbreaker.certificate;

/**
 * The rounds between two knots, over which every weight moves along a straight line. The potential's constant falls by
 * an allowance in each round, which moves along a straight line too, from the first round's to the last round's.
 */
record Stretch(Knot from, Knot to, double firstAllowance, double lastAllowance) {
    int rounds() {
        return to.round() - from.round();
    }

    int tableSize() {
        return Math.max(from.tableSize(), to.tableSize());
    }

    /** The allowance of the round that starts after {@code round} deletions. */
    Interval allowance(int round) {
        return Interval.of(firstAllowance).toward(Interval.of(lastAllowance), round - from.round(), rounds() - 1);
    }

    Interval totalAllowance() {
        return allowance(from.round()).plus(allowance(to.round() - 1)).times(rounds() / 2.0);
    }
}
