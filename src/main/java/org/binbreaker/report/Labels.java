package org.binbreaker.report;

import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.binbreaker.game.Quantities;
import org.binbreaker.game.Quantity;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategies;
import org.binbreaker.game.Strategy;
import org.binbreaker.game.Value;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.report.page.Grid.Cell;
import org.binbreaker.support.text.Numbers;

/** Games and values as a table or an axis shows them. */
final class Labels {
    /** Stands in for the strategy where games are compared apart from it. */
    static final Strategy ANY_STRATEGY = Strategies.named("uniform");

    private static final int LONGEST_START = 40;

    private Labels() {}

    /** Such as {@code mean recourse}, without the level of a probability. Only games that share it share a table. */
    static String goal(LargeGame game) {
        return (game.atLeast().isEmpty() ? game.goal() : chance(game)) + (game.recycle() ? " with recycling" : "");
    }

    static String chance(LargeGame game) {
        return "chance that " + game.objective().label() + " reaches a level";
    }

    /** Its n and T, and whatever else is not the default. */
    static String setting(LargeGame game) {
        return setting(game, Numbers::count, across -> true);
    }

    /** The same with powers of ten. */
    static String brief(LargeGame game) {
        return setting(game, Digits::count, across -> true);
    }

    static String apartFrom(VariedSetting changing, LargeGame game) {
        return setting(game, Numbers::count, across -> across != changing && across != VariedSetting.LEVEL);
    }

    /** Sorts by n, and then by T. */
    static Cell cell(String setting, LargeGame game) {
        return new Cell(setting, game.bins() + game.rounds() / (game.bins() + game.rounds()));
    }

    private static String setting(LargeGame game, DoubleFunction<String> digits, Predicate<VariedSetting> wanted) {
        StringJoiner text = new StringJoiner(", ");
        for (VariedSetting across : VariedSetting.values()) {
            boolean usual = across == VariedSetting.BALLS ? game.balls() == game.bins() : across.of(game) < 0;
            if (wanted.test(across) && !usual) {
                text.add(across.symbol() + " = " + digits.apply(across.of(game)));
            }
        }
        if (game.recycle()) {
            text.add("recycled");
        }
        if (!(game.start() instanceof Start.Random)) {
            text.add("start " + StringUtils.abbreviate(game.start().label(), LONGEST_START));
        }
        return text.toString();
    }

    /** The value's own words, less what the head of a column can say once. */
    static String value(Quantity value) {
        Quantity plain = Quantities.plain(value);
        return plain instanceof Value.Exact
                ? Numbers.significant(plain.value(), 8) + " (exact)"
                : plain.toString().replace("estimate, 95% interval ", "");
    }

    /** Its goal, divided by its unit. */
    static String quantity(LargeGame game) {
        return game.goal() + game.perUnit();
    }

    static String valueAxis(LargeGame game) {
        return (game.atLeast().isPresent() ? "P(" + game.objective().label() + " ≥ level)" : quantity(game))
                + (game.recycle() ? ", recycled" : "");
    }
}
