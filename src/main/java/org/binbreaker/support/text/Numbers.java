package org.binbreaker.support.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binbreaker.support.BadInputException;

/** Reads numbers as people type them and writes them the same way in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})(e[+-]?\\d{1,3})?");
    private static final Pattern POWER = Pattern.compile("(\\d{1,9})\\^(\\d{1,2})");
    private static final Pattern SPAN = Pattern.compile("([\\d.]+)(ms|sec|min|s|m|h|d|$)");
    private static final Duration LONGEST = Duration.ofDays(3650);

    private Numbers() {}

    /** Reads {@code 0.5}, {@code 1e6}, {@code 1_000_000} or {@code 2^20}; {@code what} names it in the error. */
    public static BigDecimal decimal(String what, String text) {
        String plain = text.strip().replaceAll("(?<=\\d)_(?=\\d)", "").toLowerCase(Locale.ROOT);
        Matcher power = POWER.matcher(plain);
        if (power.matches()) {
            return new BigDecimal(power.group(1)).pow(Integer.parseInt(power.group(2)));
        }
        if (!DECIMAL.matcher(plain).matches()) {
            String hint = plain.contains(",") ? " (use no commas: write 1000, 1_000 or 0.5)" : "";
            throw new BadInputException(what + " must be a number, not " + Names.quote(text) + hint);
        }
        return new BigDecimal(plain);
    }

    /** Reads a whole number from {@code least} to {@code most}, in any form that {@link #decimal} takes. */
    public static long whole(String what, String text, long least, long most) {
        long plain = digits(text);
        if (plain >= Math.max(0, least) && plain <= most) {
            return plain;
        }
        BigDecimal number = decimal(what, text);
        if (text.strip().matches("[1-9]\\d{0,2}\\.\\d{3}")) {
            throw new BadInputException(what + " is ambiguous as " + Names.quote(text) + ": write it without the dot");
        }
        if (number.stripTrailingZeros().scale() > 0) {
            throw new BadInputException(what + " must be a whole number, not " + Names.quote(text));
        }
        if (number.compareTo(BigDecimal.valueOf(least)) < 0) {
            throw new BadInputException(what + " must be at least " + least + ", not " + Names.quote(text));
        }
        if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new BadInputException(what + " is limited to " + grouped(most) + ", not " + Names.quote(text));
        }
        return number.longValueExact();
    }

    /** The value of 1 to 18 plain digits, or else -1. A large file holds millions of them, so this is quick. */
    public static long digits(String text) {
        if (text.isEmpty() || text.length() > 18) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** Reads a finite number. */
    public static double real(String what, String text) {
        double number = decimal(what, text).doubleValue();
        if (!Double.isFinite(number)) {
            throw new BadInputException(what + " is too large: " + Names.quote(text));
        }
        return number;
    }

    /** Reads a positive span of time such as {@code 30s}, {@code 1.5m} or {@code 1h30m}. A bare number is seconds. */
    public static Duration duration(String what, String text) {
        String plain = Names.normalize(text);
        Matcher part = SPAN.matcher(plain);
        double seconds = 0;
        int end = 0;
        while (part.region(end, plain.length()).lookingAt()) {
            seconds += real(what, part.group(1))
                    * switch (part.group(2)) {
                        case "ms" -> 1e-3;
                        case "m", "min" -> 60;
                        case "h" -> 3600;
                        case "d" -> 86400;
                        default -> 1;
                    };
            end = part.end();
        }
        if (end < plain.length() || seconds <= 0 || seconds > LONGEST.toSeconds()) {
            throw new BadInputException(what
                    + " must be a time such as 30s, 5m or 2h, above 0 and under ten years, not " + Names.quote(text));
        }
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    /** {@link String#format} in the root locale. */
    @SuppressWarnings("AnnotateFormatMethod") // the annotation would make Error Prone a run-time dependency
    public static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    /** With commas between the thousands. */
    public static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int place = digits.length() - 3; place > (number < 0 ? 1 : 0); place -= 3) {
            digits.insert(place, ',');
        }
        return digits.toString();
    }

    /** A whole number of any size: {@link #grouped} under 10^12, and from there on to six digits. */
    public static String count(double number) {
        return number < 1e12 ? grouped((long) number) : significant(number, 6);
    }

    /** To at most this many significant digits, with an exponent only when very small or very large. */
    public static String significant(double number, int digits) {
        return Double.isFinite(number) ? significant(number, digits, RoundingMode.HALF_UP) : Double.toString(number);
    }

    /** To this many significant digits, rounded in this direction, as a bound has to be. */
    public static String significant(double number, int digits, RoundingMode direction) {
        return plain(BigDecimal.valueOf(number).round(new MathContext(digits, direction)));
    }

    /** The nearest number with this many significant digits. */
    public static double round(double number, int digits) {
        return new BigDecimal(number).round(new MathContext(digits)).doubleValue();
    }

    /** Every digit of the number, with an exponent only when very small or very large. */
    public static String plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        return exponent < -4 || exponent > 14
                ? stripped.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                : stripped.toPlainString();
    }

    /**
     * The fewest digits that read back as this finite number. Unlike Double.toString's, they are the same on every
     * Java.
     */
    public static String lossless(double number) {
        return plain(new BigDecimal(NumberOutput.toString(number, true)));
    }

    /** A rough length of time, such as {@code 40 s} or {@code 2.5 h}. */
    public static String roughTime(double seconds) {
        if (seconds < 100) {
            return significant(seconds, 2) + " s";
        }
        if (seconds < 6000) {
            return significant(seconds / 60, 2) + " min";
        }
        return seconds < 360_000 ? significant(seconds / 3600, 2) + " h" : significant(seconds / 86_400, 2) + " days";
    }
}
