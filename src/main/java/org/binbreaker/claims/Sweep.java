package org.binbreaker.claims;

import static org.binbreaker.support.Numbers.significant;

import java.util.List;
import org.binbreaker.adversary.Attack;
import org.binbreaker.game.Game;
import org.binbreaker.game.GameSpec;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Value;

/** One quantity at growing sizes. */
record Sweep(List<Measurement> points) {
    static Sweep of(String quantity, List<Attack> attacks) {
        return new Sweep(
                attacks.stream().map(attack -> Measurement.of(quantity, attack)).toList());
    }

    /** The like games at several sizes, with n balls and a random start; {@code rounds} is as in {@code --rounds}. */
    static List<Game> games(String strategy, String rounds, Objective objective, List<Integer> sizes) {
        GameSpec spec = GameSpec.EMPTY.with(GameSpec.Setting.STRATEGY, strategy).with(GameSpec.Setting.ROUNDS, rounds);
        return sizes.stream()
                .map(bins -> spec.with(GameSpec.Setting.BINS, bins.toString())
                        .resolve(List.of())
                        .withObjective(objective))
                .toList();
    }

    String quantity() {
        return last().quantity();
    }

    Measurement last() {
        return points.get(points.size() - 1);
    }

    /** Such as {@code n = 100 to 10,000}. */
    String sizes() {
        return "n = " + Words.range(points.get(0).bins(), last().bins());
    }

    /** The value at the largest size as a multiple of a formula, to three digits. */
    String lastOver(String unit) {
        return significant(last().value().value() / Formula.parse(unit).at(last()), 3);
    }

    /** The values against n, as multiples of a formula. */
    Figure.Series over(String unit, String name) {
        Formula divisor = Formula.parse(unit);
        return new Figure.Series(
                name,
                last().value() instanceof Value.Bound ? Figure.Kind.BOUND : Figure.Kind.MEASURED,
                points.stream()
                        .map(point -> Figure.Point.of(point.bins(), point.value(), divisor.at(point)))
                        .toList());
    }

    /** The multiple of a law that fits best, against n. */
    Figure.Series fitted(String law) {
        Formula formula = Formula.parse(law);
        double constant = new Growth(this).fit(formula).constant();
        return new Figure.Series(
                significant(constant, 3) + " * " + law,
                Figure.Kind.LAW,
                points.stream()
                        .map(point -> Figure.Point.of(point.bins(), constant * formula.at(point)))
                        .toList());
    }
}
