package org.binbreaker.certificate.find.guard;

import java.util.stream.IntStream;

/** Functions by Taylor's series, good to 12 digits and the same on every machine. The strict library is far slower. */
final class Series {
    /** The table has the exponential of each multiple of 1 / FINENESS, up to REACH on either side of 0. */
    private static final int FINENESS = 64;

    private static final int REACH = 32;

    private static final double[] TABLE = IntStream.rangeClosed(-REACH * FINENESS, REACH * FINENESS)
            .mapToDouble(i -> StrictMath.exp((double) i / FINENESS))
            .toArray();

    private static final double ROOT_OF_2 = Math.sqrt(2);
    private static final double LOG_OF_2 = StrictMath.log(2);

    private Series() {}

    static double exp(double x) {
        if (!(Math.abs(x) < REACH)) {
            return StrictMath.exp(x);
        }
        int nearest = (int) ((x + REACH) * FINENESS + 0.5);
        return TABLE[nearest] * (1 + nearZero(x - ((double) nearest / FINENESS - REACH)));
    }

    static double expm1(double x) {
        return Math.abs(x) < 0.01 ? nearZero(x) : exp(x) - 1;
    }

    /** For an argument that is not negative. */
    static double log1p(double x) {
        return x < 1e-3 ? x * (1 - x * (1 / 2.0 - x * (1 / 3.0 - x / 4))) : log(1 + x);
    }

    /** With the power of 2 taken out, ln(y) = 2 artanh((y - 1) / (y + 1)). */
    private static double log(double y) {
        if (!(y < 1e300)) {
            return StrictMath.log(y);
        }
        int twos = Math.getExponent(y * ROOT_OF_2);
        double rest = Math.scalb(y, -twos);
        double z = (rest - 1) / (rest + 1);
        double sum = 0;
        for (int power = 15; power >= 1; power -= 2) {
            sum = sum * (z * z) + 1.0 / power;
        }
        return twos * LOG_OF_2 + 2 * z * sum;
    }

    private static double nearZero(double x) {
        return x * (1 + x * (1 / 2.0 + x * (1 / 6.0 + x * (1 / 24.0 + x * (1 / 120.0)))));
    }
}
