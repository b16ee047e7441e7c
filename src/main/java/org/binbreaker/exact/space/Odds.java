package org.binbreaker.exact.space;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the codes of {@link Edges} stand for: so many ways out of a total. */
public final class Odds {
    private static final int DOUBLE_SAFE_BITS = 1000;

    private final BigInteger weight;
    private final double unit;
    private final BigInteger @Nullable [] ways;
    private final double @Nullable [] probabilities;

    private Odds(BigInteger weight, BigInteger total, BigInteger @Nullable [] ways) {
        this.weight = weight;
        this.ways = ways;
        unit = ratio(weight, total);
        probabilities = ways == null
                ? null
                : Arrays.stream(ways).mapToDouble(own -> ratio(own, total)).toArray();
    }

    /** A code counts cases, each of which has this many ways. */
    public static Odds counted(BigInteger weight, BigInteger total) {
        return new Odds(weight, total, null);
    }

    /** A code is an index into this list. */
    public static Odds listed(BigInteger[] ways, BigInteger total) {
        return new Odds(BigInteger.ONE, total, ways);
    }

    /** Mostly one divides the other, which is far quicker to see than their greatest common divisor. */
    public static BigInteger lcm(BigInteger one, BigInteger other) {
        if (one.max(other).mod(one.min(other)).signum() == 0) {
            return one.max(other);
        }
        return one.multiply(other.divide(one.gcd(other)));
    }

    public BigInteger ways(int code) {
        if (ways != null) {
            return ways[code];
        }
        return weight.equals(BigInteger.ONE) ? BigInteger.valueOf(code) : weight.multiply(BigInteger.valueOf(code));
    }

    /** The {@link #probability} of every code, if they are listed. */
    public double @Nullable [] table() {
        return probabilities;
    }

    public double probability(int code) {
        return probabilities == null ? code * unit : probabilities[code];
    }

    private static double ratio(BigInteger part, BigInteger whole) {
        int partShift = Math.max(0, part.bitLength() - DOUBLE_SAFE_BITS);
        int wholeShift = Math.max(0, whole.bitLength() - DOUBLE_SAFE_BITS);
        double shortened = part.shiftRight(partShift).doubleValue()
                / whole.shiftRight(wholeShift).doubleValue();
        return Math.scalb(shortened, partShift - wholeShift);
    }
}
