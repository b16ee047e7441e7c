package org.binbreaker.game;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.binbreaker.support.text.Numbers;

/** A number that knows what it is, so that no table can mix the kinds up. Its {@code toString} says so in words. */
public sealed interface Value extends Quantity {
    /** The objective itself, not divided by n. */
    @Override
    double value();

    /** The sampling error: 0 where nothing was sampled, and NaN after a single trial. */
    @Override
    default double standardError() {
        return 0;
    }

    /** One of {@code exact}, {@code estimate}, {@code proved-bound} and {@code clairvoyant}. */
    @Override
    String kind();

    /**
     * Computed over all outcomes.
     *
     * @param value correct up to floating-point rounding; what is above 0 is never rounded to 0
     * @param fraction the value in lowest terms, such as {@code 893/84}, if it was computed that way
     */
    record Exact(double value, Optional<String> fraction) implements Value {
        public Exact(double value) {
            this(value, Optional.empty());
        }

        @Override
        public String kind() {
            return "exact";
        }

        /** Twelve digits of a fraction that is too small for a double to hold them, such as {@code 1.74e-602}. */
        Optional<String> beyondDoubles() {
            return fraction.filter(text -> value < Double.MIN_NORMAL && text.matches("[1-9]\\d*/[1-9]\\d*"))
                    .map(text -> text.split("/", -1))
                    .map(parts -> Numbers.plain(
                            new BigDecimal(parts[0]).divide(new BigDecimal(parts[1]), new MathContext(12))));
        }

        @Override
        public String toString() {
            return beyondDoubles().orElseGet(() -> Numbers.significant(value, 12)) + " (exact)";
        }
    }

    /**
     * A sample mean.
     *
     * @param value the mean
     * @param standardError its standard error
     * @param low the lower end of its 95% interval
     * @param high the upper end of its 95% interval
     * @param trials the number of independent samples
     */
    record Estimate(double value, double standardError, double low, double high, long trials) implements Value {
        /** For an attack whose search was stopped before a single fresh trial could end. */
        public static final Estimate UNSCORED = new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);

        @Override
        public String kind() {
            return "estimate";
        }

        @Override
        public String toString() {
            if (trials == 0) {
                return "not scored";
            }
            if (!Double.isFinite(high - low)) {
                return Numbers.significant(value, 15) + " (estimate from too few trials for an interval)";
            }
            return withInterval(" (estimate, 95% interval ");
        }

        /** For a table whose heading says what it holds: {@code 14.52 (14.5 to 14.54)}. */
        public String brief() {
            return Double.isFinite(high - low) ? withInterval(" (") : toString();
        }

        /** Shows about two digits of the interval's width, and rounds its ends outward. */
        private String withInterval(String opening) {
            double size = Math.max(Math.abs(low), Math.abs(high));
            int digits = high > low ? Math.min(17, Math.max(2, (int) Math.log10(size / (high - low)) + 3)) : 17;
            return Numbers.significant(value, digits) + opening + Numbers.significant(low, digits, RoundingMode.FLOOR)
                    + " to " + Numbers.significant(high, digits, RoundingMode.CEILING) + ")";
        }
    }

    /**
     * A proved upper bound on every adaptive adversary.
     *
     * @param value the bound, rounded up
     */
    record Bound(double value) implements Value {
        /** Few bounds come within a part in 10^5 of the truth. JSON and CSV keep every digit. */
        private static final int SHOWN_DIGITS = 5;

        @Override
        public String kind() {
            return "proved-bound";
        }

        @Override
        public String toString() {
            return "at most " + Numbers.significant(value, SHOWN_DIGITS, RoundingMode.CEILING) + " (proved)";
        }
    }

    /**
     * Reached with the coins revealed. It is never the value of an adaptive attack.
     *
     * @param reached exact for one set of tapes, an estimate over several
     */
    record Clairvoyant(Value reached) implements Value {
        @Override
        public double value() {
            return reached.value();
        }

        @Override
        public double standardError() {
            return reached.standardError();
        }

        @Override
        public String kind() {
            return "clairvoyant";
        }

        @Override
        public String toString() {
            return reached + ", clairvoyant";
        }
    }
}
