package org.binbreaker.formula;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Names;
import org.binbreaker.support.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An expression such as {@code 2.3n}, {@code sqrt(left)} or {@code if(size>=3, 2, 1)}. Immutable, and equal to any
 * other with its text and size.
 *
 * <p>What depends only on a game's {@link Size} is worked out as an {@link Enclosure}, and what changes in play in
 * doubles, unless a method says that it is exact.
 */
public final class Formula {
    private static final Pattern GROUPED = Pattern.compile("(?<![\\w.])\\d{1,3}(\\h\\d{3}){1,40}(?!\\d)");

    private final String text;
    private final Written written;
    private final Term term;
    private final @Nullable Size size;
    private final boolean hasRoughPart;
    private final boolean canUnderflow;

    /** What the parser made of the text as it was typed, which is the one that errors quote. */
    private record Written(String typed, String compact, Term term, Set<Variable> variables) {}

    private Formula(String text, Written written, Term term, @Nullable Size size) {
        this.text = text;
        this.written = written;
        this.term = term;
        this.size = size;
        hasRoughPart = Shortcuts.hasRoughPart(term);
        canUnderflow = Underflow.isPossible(term);
    }

    /** Reads a formula in n, m, T and l. */
    public static Formula parse(String text) {
        return parse(text.strip(), Variable.OF_SIZE, false);
    }

    /** Reads a formula that may use only these variables; {@code what} names it in the error. */
    public static Formula parse(String what, String text, Set<Variable> allowed) {
        return parse(what, text, allowed, false);
    }

    /** Reads a condition such as {@code left>100 and heaviest<4}. Its value is 1 where it holds, and otherwise 0. */
    public static Formula condition(String what, String text, Set<Variable> allowed) {
        return parse(what, text, allowed, true);
    }

    /** Reads a formula for a count. If it is a plain number, that must be whole and from 1 to {@code most}. */
    public static Formula count(String what, String text, Set<Variable> allowed, long most) {
        String joined = ungrouped(text);
        return isNumber(joined)
                ? parse(String.valueOf(Numbers.whole(what, joined, 1, most)))
                : parse(what, joined, allowed).compact();
    }

    /** Without the spaces that part a number's thousands, as in {@code n - 1 000}. */
    public static String ungrouped(String text) {
        return GROUPED.matcher(text).replaceAll(number -> number.group().replaceAll("\\h", ""));
    }

    private static Formula parse(String what, String text, Set<Variable> allowed, boolean condition) {
        try {
            return parse(text.strip(), allowed, condition);
        } catch (BadInputException e) {
            throw new BadInputException(what + ": " + e.getMessage(), e);
        }
    }

    private static Formula parse(String text, Set<Variable> allowed, boolean condition) {
        Tokens tokens = new Tokens(text);
        Term term = new FormulaParser(tokens, allowed).parse(condition);
        Set<Variable> variables = term.parts()
                .flatMap(part -> part instanceof Term.Read read ? Stream.of(read.variable()) : Stream.of())
                .collect(Collectors.toUnmodifiableSet());
        return new Formula(text, new Written(text, tokens.compact(), term, variables), term, null);
    }

    /** Whether the text is meant as one number, which {@link Numbers} then reads or refuses in its own words. */
    public static boolean isNumber(String text) {
        return text.strip().matches("[+-]?[\\d._, ]*([eE][+-]?\\d+)?|\\d{1,9}\\^\\d{1,2}");
    }

    /** The text of a formula as it stands in a product: a sum gets brackets. */
    public static String asFactor(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char symbol = text.charAt(i);
            depth += symbol == '(' ? 1 : symbol == ')' ? -1 : 0;
            if (depth == 0 && "+-\u2013\u2212".indexOf(symbol) >= 0) {
                return "(" + text + ")";
            }
        }
        return text;
    }

    public String text() {
        return text;
    }

    /** The same formula as it stands in a name: in ASCII, without needless spaces, and in one letter case. */
    public Formula compact() {
        return new Formula(written.compact, written, term, size);
    }

    public boolean reads(Variable variable) {
        return written.variables.contains(variable);
    }

    /** The value in doubles, finite or not: quick, for fits and plots. */
    public double at(Size game) {
        return term.at(variable -> game.get(variable).doubleValue());
    }

    /** The nearest double. It is refused unless finite. */
    public double finiteAt(Size game) {
        return precisely(game).doubleValue();
    }

    /** The value to far more digits than a double has. It is refused unless a double can hold it. */
    BigDecimal precisely(Size game) {
        return in(game).exactly(game::exactly).middle();
    }

    /**
     * The value for a verdict, in which no rounding may decide: a fraction where it is rational, and otherwise two
     * decimals that hold it. A floor or condition that is too close to call gives an enclosure of both outcomes.
     */
    public Enclosure enclose(Size game) {
        Enclosure value = written.term.enclose(game::exactly, false);
        if (value == null || !value.isFinite()) {
            throw in(game).notFinite(variable -> game.get(variable).doubleValue());
        }
        return value;
    }

    public BigInteger floor(Size game) {
        return in(game).rounded(Operation.FLOOR, game::exactly);
    }

    public BigInteger ceil(Size game) {
        return in(game).rounded(Operation.CEIL, game::exactly);
    }

    private BigInteger rounded(Operation rounding, Function<Variable, Enclosure> values) {
        Enclosure whole = Enclosures.applySnapping(rounding, exactly(values), Term.Constant.ZERO.precise());
        return Objects.requireNonNull(whole).middle().toBigInteger();
    }

    /** The value in play, as a fraction wherever it is rational. It is refused unless a double can hold it. */
    public Enclosure exactly(Function<Variable, Enclosure> values) {
        Enclosure value = term.enclose(values, true);
        if (value == null || !value.isSharp() || !Double.isFinite(value.middle().doubleValue())) {
            throw notFinite(variable -> values.apply(variable).middle().doubleValue());
        }
        return value;
    }

    /** Holds the value in play for all variables within these enclosures. It is empty if no finite limits are found. */
    public Optional<Enclosure> over(Function<Variable, Enclosure> ranges) {
        return Optional.ofNullable(term.enclose(ranges, false)).filter(Enclosure::isFinite);
    }

    /** The value in play in doubles, or NaN where rounding may have decided a step, and {@link #exactly} must. */
    public double clearly(Values values) {
        return Shortcuts.clearly(term, values);
    }

    /** The formula of this one's value rounded down, or up. */
    public Formula rounded(boolean up) {
        Operation rounding = up ? Operation.CEIL : Operation.FLOOR;
        return new Formula(
                text, written, new Term.Applied(rounding, term, Term.Constant.ZERO, 0, written.typed.length()), size);
    }

    /** With n, m, T and l put in, ready for the methods that take the other {@link Values}. */
    public Formula in(Size game) {
        if (size != null) {
            throw new IllegalStateException("the formula already has a size");
        }
        return new Formula(text, written, term.in(game), game);
    }

    /** The value in play. It is refused unless finite. */
    public double at(Values values) {
        double value = term.at(values);
        if (!Double.isFinite(value)) {
            throw notFinite(values);
        }
        if (canUnderflow && Underflow.magnified(term, values).isPresent()) {
            throw new BadInputException("the formula " + Names.quote(written.typed) + " cannot be worked out"
                    + where(values) + ": a factor is under 1e-308, and so counts as 0 in play. Join it to the others");
        }
        return value;
    }

    /** The value in play, or NaN or an infinity where {@link #at(Values)} would refuse it. */
    public double unchecked(Values values) {
        return canUnderflow && Underflow.magnified(term, values).isPresent() ? Double.NaN : term.at(values);
    }

    /** Rounded down, and kept within a {@code long}. */
    public long floor(Values values) {
        double rough = hasRoughPart ? Shortcuts.roughly(term, values) : Double.NaN;
        return (long) (isClear(rough) ? Math.floor(rough) : Operation.FLOOR.apply(at(values), 0));
    }

    /** Rounded up, and kept within a {@code long}. */
    public long ceil(Values values) {
        double rough = hasRoughPart ? Shortcuts.roughly(term, values) : Double.NaN;
        return (long) (isClear(rough) ? Math.ceil(rough) : Operation.CEIL.apply(at(values), 0));
    }

    /** Whether a rough value is finite, and so far from a whole number that every machine rounds it alike. */
    private static boolean isClear(double rough) {
        return Math.abs(rough - Math.rint(rough)) > 1e-11 * (1 + Math.abs(rough));
    }

    /** No more than {@link #floor(Values)} gives for any value of its one open variable within these limits. */
    public long leastFloor(double from, double to) {
        return (long) Operation.FLOOR.apply(
                term.over(variable -> from, variable -> to).low(), 0);
    }

    /** Whether a condition holds, if that is the same wherever each variable stays between these values. */
    public Optional<Boolean> holdsBetween(Values lows, Values highs) {
        Range holds = term.over(lows, highs);
        return holds.low() == holds.high() ? Optional.of(holds.low() == 1) : Optional.empty();
    }

    /** The error for a value that breaks a rule, such as "rounds must be at least 0". */
    public BadInputException outOfRange(String rule, Size game) {
        return in(game).outOfRange(rule, variable -> Double.NaN);
    }

    public BadInputException outOfRange(String rule, Values values) {
        return new BadInputException(rule + ", but the formula " + Names.quote(written.typed) + " gives "
                + Numbers.significant(term.at(values), 15) + where(values));
    }

    /** What the variables that it reads are, as in {@code " at n = 100, left = 1"}. */
    private String where(Values values) {
        return written.variables.isEmpty()
                ? ""
                : written.variables.stream()
                        .sorted()
                        .map(variable -> variable.symbol() + " = " + Numbers.significant(valueOf(variable, values), 15))
                        .collect(Collectors.joining(", ", " at ", ""));
    }

    private double valueOf(Variable variable, Values values) {
        return size != null && Variable.OF_SIZE.contains(variable)
                ? size.get(variable).doubleValue()
                : values.of(variable);
    }

    private BadInputException notFinite(Values values) {
        Values all = variable -> valueOf(variable, values);
        String formula = "the formula " + Names.quote(written.typed);
        if (Double.isFinite(written.term.at(all))) {
            return new BadInputException(
                    formula + " cannot be worked out" + where(values) + ": its parts differ too much in size");
        }
        String cause = ": it is too large";
        if (fault(written.term, all) instanceof Term.Applied fault) {
            String left = Numbers.significant(fault.left().at(all), 6);
            String symbol = fault.operation().symbol;
            cause = Numbers.format(
                    ": %s, at character %d, is %s",
                    Names.quote(written.typed.substring(fault.from(), fault.to())),
                    fault.from() + 1,
                    fault.operation().isFunction()
                            ? symbol + "(" + left + ")"
                            : left + " " + symbol + " "
                                    + Numbers.significant(fault.right().at(all), 6));
        }
        return new BadInputException(formula + " has no finite value" + where(values) + cause);
    }

    /** The innermost part that keeps a term from being finite. */
    private static Term fault(Term term, Values values) {
        Stream<Term> used = term instanceof Term.Branch branch
                ? Stream.of(branch.condition(), branch.taken(values))
                : term.operands();
        return used.filter(operand -> !(operand instanceof Term.Constant) && !Double.isFinite(operand.at(values)))
                .findFirst()
                .map(operand -> fault(operand, values))
                .orElse(term);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula && text.equals(formula.text) && Objects.equals(size, formula.size);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
