package org.binbreaker.game;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalLong;
import org.binbreaker.formula.Size;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Numbers;

/** The limits and the words that a {@link Game} shares with one that is too large to play. Not part of the public API. */
public final class Games {
    private Games() {}

    /** Every ball may move in every round, and that recourse must fit in a {@code long}. */
    public static long mostRecycledRounds(long balls) {
        return Math.min(Game.MOST_RECYCLED_ROUNDS, Game.MOST_BALLS * Game.MOST_BINS / Math.max(1, balls));
    }

    /** Refuses a start that does not fit this size. */
    public static void checkStart(Start start, Size size) {
        if (start instanceof Start.Loads given
                && !(size.bins().equals(BigInteger.valueOf(given.loads().size()))
                        && size.balls().equals(BigInteger.valueOf(given.balls())))) {
            throw new BadInputException("the start has " + given.loads().size() + " bins and " + given.balls()
                    + " balls, but the game has " + size.bins() + " bins and " + size.balls() + " balls");
        }
        if (start instanceof Start.Worst worst
                && size.bins().multiply(BigInteger.valueOf(worst.mostLoad())).compareTo(size.balls()) < 0) {
            throw new BadInputException("the start " + start.label() + " cannot hold " + written(size.balls())
                    + " balls in " + written(size.bins()) + " bins");
        }
    }

    /** Such as {@code mean recourse} or {@code P(max-load >= 12)}. */
    public static String goal(Objective objective, OptionalLong atLeast) {
        return atLeast.isEmpty()
                ? "mean " + objective.label()
                : "P(" + objective.label() + " >= " + atLeast.getAsLong() + ")";
    }

    /** Such as {@code n = 100, m = 100, T = 50, random start}. */
    public static String setting(Size size, Start start) {
        return "n = " + written(size.bins()) + ", m = " + written(size.balls()) + ", T = " + written(size.rounds())
                + (size.recycle() ? ", recycled, " : ", ") + brief(start) + " start";
    }

    /** Its label, but for given loads, which may be many. */
    public static String brief(Start start) {
        return start instanceof Start.Loads ? "given" : start.label();
    }

    /** In full up to 14 digits. */
    public static String written(BigInteger count) {
        return count.bitLength() < 48 ? count.toString() : Numbers.significant(new BigDecimal(count).doubleValue(), 6);
    }
}
