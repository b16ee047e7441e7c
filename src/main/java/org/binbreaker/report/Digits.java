package org.binbreaker.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binbreaker.game.Quantities;
import org.binbreaker.game.Quantity;
import org.binbreaker.game.Value;
import org.binbreaker.support.text.Escapes;
import org.binbreaker.support.text.Numbers;

/** Numbers for a paper: as many digits as an interval justifies, and never rounded so as to claim more. */
final class Digits {
    private static final int EXACT = 6;
    private static final int BOUND = 4;
    private static final int ROUGH = 3;

    /** Enough that a division by any unit changes no digit that is shown. */
    private static final MathContext QUOTIENT = new MathContext(40);

    /** What a table's numbers may show, with its meaning. */
    private static final List<Map.Entry<String, String>> SIGNS = List.of(
            Map.entry(" ± ", "± is an estimate's 95% interval"),
            Map.entry(" [", "brackets hold an estimate's 95% interval"),
            Map.entry("≈", "≈ is an estimate from too few trials for an interval"),
            Map.entry("*", "* is the exact optimum"),
            Map.entry("≤", "≤ is proved for every adaptive adversary"),
            Map.entry("model", "the model is neither measured nor proved"));

    private Digits() {}

    /** Explains the signs in these numbers. */
    static String key(List<String> numbers) {
        Stream<String> signs = SIGNS.stream()
                .filter(sign -> numbers.stream().anyMatch(number -> number.contains(sign.getKey())))
                .map(Map.Entry::getValue);
        boolean bare = numbers.stream().anyMatch(number -> number.matches("[^ *]+"));
        return Stream.concat(signs, Stream.of("a bare number is exact").filter(part -> bare))
                .collect(Collectors.joining("; ", "Here ", "."));
    }

    /** Such as {@code 27.41 ± 0.09}, {@code ≤ 38.13} or {@code ≈ 51}, after dividing by a unit. */
    static String of(Quantity value, double unit) {
        if (value instanceof Value.Clairvoyant revealed) {
            return of(revealed.reached(), unit);
        }
        if (!Double.isFinite(value.value())) {
            return "not scored";
        }
        BigDecimal number = divided(value.value(), unit);
        if (value instanceof Value.Estimate estimate) {
            return Double.isFinite(estimate.high() - estimate.low())
                    ? interval(number, divided(estimate.low(), unit), divided(estimate.high(), unit))
                    : "≈ " + nearest(number, ROUGH);
        }
        return value instanceof Value.Bound
                ? "≤ "
                        + text(number.round(new MathContext(BOUND, RoundingMode.CEILING))
                                .stripTrailingZeros())
                : nearest(number, value instanceof Value.Exact ? EXACT : BOUND);
    }

    /** With its kind in words, unless a ± or an interval shows it: {@code 2.0352 (exact)}. */
    static String labelled(Quantity value, double unit) {
        Quantity plain = Quantities.plain(value);
        if (plain instanceof Value.Estimate estimate) {
            return of(plain, unit) + (Double.isFinite(estimate.high() - estimate.low()) ? "" : " (few trials)");
        }
        return of(plain, unit) + " (" + (plain instanceof Value.Bound ? "proved" : plain.kind()) + ")";
    }

    /** Such as {@code 1,000}, {@code 10⁶} or {@code 5×10⁵}. */
    static String count(double number) {
        BigDecimal stripped = BigDecimal.valueOf(number).stripTrailingZeros();
        return number >= 10_000 && stripped.precision() == 1
                ? scaled(stripped, exponent(stripped)).replaceFirst("^1×", "")
                : Numbers.count(number);
    }

    /** The half-width gets one digit, or two if the first is 1, and grows to cover the rounding of the value. */
    private static String interval(BigDecimal value, BigDecimal low, BigDecimal high) {
        BigDecimal half = value.subtract(low).max(high.subtract(value));
        if (half.signum() == 0) {
            return nearest(value, EXACT) + " ± 0";
        }
        int first = exponent(half);
        int scale = half.movePointLeft(first).intValue() == 1 ? 1 - first : -first;
        BigDecimal shown = value.setScale(scale, RoundingMode.HALF_UP);
        BigDecimal from = low.setScale(scale, RoundingMode.FLOOR);
        BigDecimal to = high.setScale(scale, RoundingMode.CEILING);
        int power = exponent(shown.signum() == 0 ? to : shown);
        boolean lopsided = half.doubleValue() > 0.55 * high.subtract(low).doubleValue();
        return text(shown, power)
                + (lopsided
                        ? " [" + text(from, power) + ", " + text(to, power) + "]"
                        : " ± " + text(shown.subtract(from).max(to.subtract(shown)), power));
    }

    /** A probability just under 1 gets the digits to show that it is. */
    private static String nearest(BigDecimal number, int digits) {
        BigDecimal rounded = number.round(new MathContext(digits));
        return digits < 12 && rounded.compareTo(BigDecimal.ONE) == 0 && number.compareTo(BigDecimal.ONE) < 0
                ? nearest(number, digits + 1)
                : text(rounded.stripTrailingZeros());
    }

    private static String text(BigDecimal number) {
        return text(number, exponent(number));
    }

    private static String text(BigDecimal number, int power) {
        return number.signum() == 0 ? "0" : power < -3 || power > 5 ? scaled(number, power) : number.toPlainString();
    }

    private static String scaled(BigDecimal number, int power) {
        return number.scaleByPowerOfTen(-power).toPlainString() + "×10" + Escapes.raised(power);
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static BigDecimal divided(double number, double unit) {
        return BigDecimal.valueOf(number).divide(BigDecimal.valueOf(unit), QUOTIENT);
    }
}
