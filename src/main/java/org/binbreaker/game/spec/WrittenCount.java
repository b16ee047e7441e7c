package org.binbreaker.game.spec;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Set;
import org.binbreaker.formula.Formula;
import org.binbreaker.formula.Size;
import org.binbreaker.formula.Variable;
import org.binbreaker.game.Game;
import org.binbreaker.game.Games;
import org.binbreaker.game.spec.GameSpec.Setting;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Names;
import org.binbreaker.support.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The balls, the rounds or the level, as written.
 *
 * @param formula null if the text is a plain number
 */
record WrittenCount(Setting setting, String text, @Nullable Formula formula) {
    private static final BigInteger MOST_LARGE_BINS = BigInteger.TEN.pow(100);

    /** Empty for the level {@code none}. */
    static Optional<WrittenCount> read(Setting setting, String text) {
        if (setting == Setting.AT_LEAST && Names.same(text, "none")) {
            return Optional.empty();
        }
        if (Formula.isNumber(text)) {
            number(setting, text);
            return Optional.of(new WrittenCount(setting, text, null));
        }
        Set<Variable> known = switch (setting) {
            case BALLS -> Set.of(Variable.BINS);
            case ROUNDS -> Set.of(Variable.BINS, Variable.BALLS);
            default -> Variable.OF_SIZE;
        };
        return Optional.of(
                new WrittenCount(setting, text, Formula.parse(setting.key(), Formula.ungrouped(text), known)));
    }

    static BigInteger largeBins(String text) {
        String what = "the number of bins (n)";
        BigInteger bins = whole(what, text);
        if (bins.signum() <= 0 || bins.compareTo(MOST_LARGE_BINS) > 0) {
            throw new BadInputException(what + " must be from 1 to 1e100, not " + Names.quote(text));
        }
        return bins;
    }

    /** Outcomes are whole, so a level is rounded up. If {@code playable}, the limits of a {@link Game} apply. */
    BigInteger in(Size size, boolean playable) {
        BigInteger value = formula == null
                ? number(setting, text)
                : setting == Setting.AT_LEAST ? formula.ceil(size) : formula.floor(size);
        long most = switch (setting) {
            case BALLS -> Game.MOST_BALLS;
            case ROUNDS -> Games.mostRecycledRounds(size.balls().longValue());
            default -> Long.MAX_VALUE - 1;
        };
        if (value.signum() < 0) {
            throw broken("must be at least 0", size);
        }
        if (setting == Setting.ROUNDS && !size.recycle() && value.compareTo(size.bins()) >= 0) {
            throw broken(
                    "must be from 0 to n - 1 = " + size.bins().subtract(BigInteger.ONE)
                            + ", since one bin has to survive",
                    size);
        }
        if (playable && value.compareTo(BigInteger.valueOf(most)) > 0) {
            throw broken("is limited to " + Numbers.grouped(most), size);
        }
        return value;
    }

    private BadInputException broken(String rule, Size size) {
        return formula == null
                ? new BadInputException(setting.key() + " " + rule + ", not " + Names.quote(text))
                : formula.outOfRange(setting.key() + " " + rule, size);
    }

    private static BigInteger number(Setting setting, String text) {
        return setting == Setting.AT_LEAST
                ? Numbers.decimal(setting.key(), text)
                        .setScale(0, RoundingMode.CEILING)
                        .toBigInteger()
                : whole(setting.key(), text);
    }

    /** Any number past a {@code long} is rounded down. */
    private static BigInteger whole(String what, String text) {
        BigDecimal number = Numbers.decimal(what, text);
        return number.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0
                ? number.toBigInteger()
                : BigInteger.valueOf(Numbers.whole(what, text, 0, Long.MAX_VALUE));
    }
}
