package org.binbreaker.exact;

import java.math.BigInteger;

/** How a solve calculates. Both ways go through every outcome; neither samples. */
public enum Arithmetic {
    /** Doubles: about twelve correct digits, down to {@link #SMALLEST_DECIMAL}. */
    DECIMAL,
    /** Whole numbers of any size, with no rounding. */
    FRACTION;

    /** In doubles, a smaller probability cannot be told from 0. */
    public static final double SMALLEST_DECIMAL = 1e-290;

    Cells cells(int capacity) {
        return this == DECIMAL ? new RealCells(capacity) : new WholeCells(capacity);
    }

    /** What a table's denominator is multiplied by after a step with this many ways in all. */
    BigInteger factor(BigInteger total) {
        return this == DECIMAL ? BigInteger.ONE : total;
    }
}
