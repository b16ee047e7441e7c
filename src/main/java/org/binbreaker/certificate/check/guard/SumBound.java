package org.binbreaker.certificate.check.guard;

import org.binbreaker.certificate.check.math.Interval;
import org.binbreaker.certificate.check.math.Up;

/**
 * A sum over the bins that is at least ln(S), where S is the sum of exp(tag * load). Let psi(u) be u up to 1, and
 * 1 + ln(u) beyond. It is concave and 0 at 0, so the psi of a sum is at most the sum of the psi, and
 *
 * <pre>
 * ln(S) &lt;= tag * bend - 1 + the sum of psi(exp(tag * (load - bend)))
 * </pre>
 *
 * That term is convex in the load. So up to the stop it lies under its chords, which are a line plus hinges at the
 * heights. Immutable.
 */
public final class SumBound {
    private final double constant;
    private final double onEmpty;
    private final double slope;
    private final double[] weights;

    /** Takes the {@link GuardSystem#nodes}. */
    public SumBound(int[] nodes, double tag, double bend) {
        constant = Up.sum(Up.product(tag, bend), -1);
        onEmpty = term(0, tag, bend);
        Interval[] slopes = new Interval[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            int next = i + 1 < nodes.length ? nodes[i + 1] : nodes[i] + 1;
            slopes[i] = Interval.of(term(next, tag, bend))
                    .minus(Interval.of(term(nodes[i], tag, bend)))
                    .over(next - nodes[i]);
        }
        slope = Math.max(0, slopes[0].high());
        weights = new double[nodes.length - 1];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.max(0, slopes[i + 1].minus(slopes[i]).high());
        }
    }

    /** The weight of a hinge, by its index among the heights. */
    public double weight(int height) {
        return weights[height];
    }

    /** All of the bound but its hinges, for so many bins that hold at most so many balls. */
    public double base(long bins, long balls) {
        return Up.sum(constant, line(bins, balls));
    }

    /** The terms of some bins, without their hinges. */
    double line(long bins, long balls) {
        return Up.sum(Up.product(onEmpty, (double) bins), Up.product(slope, (double) balls));
    }

    private static double term(int load, double tag, double bend) {
        double log = Up.product(tag, Up.sum(load, -bend));
        return log < 0 ? Up.exp(log) : Up.sum(1, log);
    }
}
