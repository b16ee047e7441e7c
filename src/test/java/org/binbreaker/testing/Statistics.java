package org.binbreaker.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.binbreaker.game.Value;

/**
 * Comparisons at five standard errors. Under the normal approximation each has a false-alarm rate of 6e-7, and a
 * thousand of them together one under 1e-3.
 */
public final class Statistics {
    private static final double ERRORS = 5;

    private Statistics() {}

    public static void assertAgrees(double exact, Value estimate, Object what) {
        assertAgrees(exact, 0, estimate, what);
    }

    public static void assertAgrees(double expected, double itsError, Value estimate, Object what) {
        double allowed = ERRORS * Math.hypot(itsError, estimate.standardError()) + 1e-11 * Math.abs(expected);
        assertEquals(expected, estimate.value(), allowed, String.valueOf(what));
    }

    public static void assertClearlyAbove(double floor, Value estimate) {
        assertTrue(estimate.value() - ERRORS * estimate.standardError() > floor, estimate + " against " + floor);
    }
}
