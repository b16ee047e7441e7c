package org.binbreaker.cli.sweep;

import static java.lang.StrictMath.log;
import static org.binbreaker.support.text.Numbers.significant;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binbreaker.formula.Formula;
import org.binbreaker.growth.Growth;
import org.binbreaker.growth.Growth.Fit;
import org.binbreaker.method.Row;
import org.binbreaker.support.data.Json;

/**
 * How one strategy's values grow with n. It describes the sizes that were tried, and proves nothing about others.
 *
 * @param rows with positive values, at three sizes or more
 */
public record Trend(String strategy, List<Row> rows) {
    /** If every usual law misses by more, a free power of n is tried too. */
    private static final double POOR_FIT = 0.1;

    private static final int WIDE_SPAN = 100;
    private static final double WIDE_SPAN_OF_LOGS = 1.4;

    private static final Formula ONE = Formula.parse("1");
    private static final List<Formula> RISING_LAWS = Stream.of(
                    "ln(ln(n))",
                    "ln(n)/ln(ln(n))",
                    "ln(n)",
                    "ln(n)^2",
                    "sqrt(n)",
                    "n",
                    "n*ln(ln(n))",
                    "n*ln(n)",
                    "n*ln(n)^2",
                    "n^2")
            .map(Formula::parse)
            .toList();

    /** One for each strategy whose rows allow a fit. Sizes under 3 are left out, since ln ln n is not positive there. */
    static List<Trend> of(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.game().bins() >= Growth.FEWEST_BINS)
                .collect(Collectors.groupingBy(
                        row -> row.game().strategy().name(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Trend(group.getKey(), group.getValue()))
                .filter(trend -> trend.growth().fittable())
                .toList();
    }

    /** Multiples of laws, the closest first. A probability is only held against a power of n and a constant. */
    List<Fit> fits() {
        Growth growth = growth();
        List<Fit> usual = Stream.concat(Stream.of(ONE), probability() ? Stream.empty() : RISING_LAWS.stream())
                .map(growth::multiple)
                .toList();
        boolean poor = usual.stream().allMatch(fit -> fit.misfit() > POOR_FIT);
        return Stream.concat(usual.stream(), probability() || poor ? Stream.of(freePower(growth)) : Stream.empty())
                .sorted(Comparator.comparingDouble(Fit::misfit))
                .toList();
    }

    /** The closest rising law once a constant may be added, if there is a size to spare for that. */
    Optional<Fit> withConstant() {
        Growth growth = growth();
        return RISING_LAWS.stream()
                .filter(law -> growth.sizes() > Growth.FEWEST_SIZES && !probability())
                .map(law -> growth.withOffset(law, Growth.Point::value))
                .filter(fit -> fit.factor() > 0 && Double.isFinite(fit.misfit()))
                .min(Comparator.comparingDouble(Fit::misfit));
    }

    /** Whether the sizes are so close together that a wrong law may well fit best. */
    boolean narrow() {
        DoubleSummaryStatistics sizes =
                rows.stream().mapToDouble(row -> row.game().bins()).summaryStatistics();
        return sizes.getMax() < WIDE_SPAN * sizes.getMin()
                || log(sizes.getMax()) < WIDE_SPAN_OF_LOGS * log(sizes.getMin());
    }

    /** The misfit that sampling alone would give the true law, roughly. */
    double noise() {
        return Math.sqrt(rows.stream()
                .mapToDouble(row -> row.value().standardError() / row.value().value())
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }

    Json toJson() {
        List<Fit> fits = fits();
        return new Json()
                .put("strategy", strategy)
                .putAll(json(fits.get(0)))
                .put("next", json(fits.get(1)))
                .put("withConstant", withConstant().map(Trend::json))
                .put("noise", noise());
    }

    private static Json json(Fit fit) {
        return new Json()
                .put("law", fit.law().text())
                .put("factor", fit.factor())
                .put("constant", fit.offset() == 0 ? null : fit.offset())
                .put("misfit", fit.misfit());
    }

    /** The exponent is rounded first, so that the factor and the misfit are those of the law as it is printed. */
    private static Fit freePower(Growth growth) {
        return growth.multiple(Formula.parse(
                "n^" + significant(growth.power(Formula.parse("n"), ONE).value(), 3)));
    }

    private Growth growth() {
        return new Growth(rows.stream()
                .map(row -> Growth.Point.of(row.game().size(), row.value()))
                .toList());
    }

    private boolean probability() {
        return rows.get(0).game().atLeast().isPresent();
    }
}
