package org.binbreaker.cli.sweep;

import static org.binbreaker.support.text.Numbers.significant;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.binbreaker.game.Games;
import org.binbreaker.game.Quantities;
import org.binbreaker.game.Quantity;
import org.binbreaker.game.Value;
import org.binbreaker.game.Value.Estimate;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.growth.Growth;
import org.binbreaker.method.Row;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.text.Numbers;
import org.binbreaker.support.text.Table;

/** What a sweep prints: one table, and the growth laws that fit it. */
public record SweepOutput(List<Row> rows, long seed) {
    private static final int DIGITS_PER_BIN = 6;
    private static final int DIGITS_OF_A_BOUND = 5;
    private static final int DIGITS_OF_A_MODEL = 4;

    public List<Json> growth() {
        return Trend.of(rows).stream().map(Trend::toJson).toList();
    }

    /** There must be a row. */
    public String text() {
        Row first = rows.get(0);
        List<String> lines = new ArrayList<>();
        lines.add(goal(first)
                + (varies(row -> row.game().start().label())
                        ? ""
                        : ", " + Games.brief(first.game().start()) + " start")
                + (varies(Row::adversary) ? "" : ", adversary: " + first.adversary())
                + ", seed " + seed);
        if (!varies(Row::words)) {
            first.words().forEach(line -> lines.add("  " + line));
        }
        lines.addAll(List.of("", table().toString()));
        if (rows.stream().anyMatch(Row::stopped)) {
            lines.add("A row that was cut short is the best so far, and the seed alone may not reproduce it.");
        }
        List<Trend> trends = Trend.of(rows);
        if (!trends.isEmpty()) {
            lines.addAll(List.of(
                    "",
                    "Growth of these " + (first.value() instanceof Value.Bound ? "bounds" : "values")
                            + " with n, and each fit's typical error. A fit proves nothing about other n.",
                    laws(trends).toString()));
        }
        if (trends.stream().anyMatch(Trend::narrow)) {
            lines.add("The sizes are so close together that a wrong law may well fit best.");
        }
        if (varies(row -> row.game().bins())
                && !rows.stream()
                        .allMatch(row -> trends.stream()
                                .anyMatch(trend -> trend.strategy()
                                        .equals(row.game().strategy().name())))) {
            lines.addAll(List.of("", "A growth law needs three sizes or more, from n = 3 up, and no value of 0."));
        }
        return String.join("\n", lines);
    }

    /** The mean cost of one round, if bins are recycled: what the literature on that game quotes. */
    public static Optional<String> perRound(Quantity value, LargeGame game) {
        return game.recycle() && game.asksMeanCost() && game.rounds() > 0 && Double.isFinite(value.value())
                ? Optional.of(perBin(value, game.rounds()))
                : Optional.empty();
    }

    /** A value divided by n or another unit, with the digits that it can bear. A bound is rounded up. */
    public static String perBin(Quantity value, double bins) {
        if (Quantities.plain(value) instanceof Estimate mean && Double.isFinite(mean.high())) {
            return Quantities.divided(mean, bins).brief();
        }
        return value instanceof Value.Bound
                ? "at most "
                        + Numbers.plain(BigDecimal.valueOf(value.value())
                                .divide(
                                        BigDecimal.valueOf(bins),
                                        new MathContext(DIGITS_OF_A_BOUND, RoundingMode.CEILING)))
                : significant(value.value() / bins, value instanceof Value ? DIGITS_PER_BIN : DIGITS_OF_A_MODEL);
    }

    private Table table() {
        boolean estimates = rows.stream().allMatch(row -> row.value() instanceof Estimate);
        Map<String, Function<Row, String>> columns = new LinkedHashMap<>();
        columns.put("strategy", row -> row.game().strategy().name());
        columns.put("n", row -> Numbers.count(row.game().bins()));
        columns.put("m", row -> Numbers.count(row.game().balls()));
        columns.put("T", row -> Numbers.count(row.game().rounds()));
        columns.put("start", ifVaried(row -> Games.brief(row.game().start())));
        columns.put(
                "level",
                row -> row.game().atLeast().isEmpty()
                        ? ""
                        : Numbers.count((double) row.game().atLeast().getAsLong()));
        columns.put(
                estimates ? "estimate (95% interval)" : "value",
                row -> estimates
                        ? ((Estimate) row.value()).brief()
                        : row.value().toString());
        columns.put(
                rows.get(0).game().recycle() ? "value / T" : "value / n",
                row -> row.game().asksMeanCost()
                        ? perBin(row.value(), row.game().unit())
                        : "");
        columns.put(
                "fraction",
                row -> row.valueAs(Value.Exact.class)
                        .flatMap(Value.Exact::fraction)
                        .orElse(""));
        columns.put(
                "trials",
                row -> row.valueAs(Estimate.class)
                        .map(mean -> Numbers.grouped(mean.trials()))
                        .orElse(""));
        columns.put("best possible", row -> row.ceiling().map(Value::toString).orElse(""));
        columns.put("method", ifVaried(Row::method));
        columns.put("adversary", ifVaried(Row::adversary));
        columns.put("", row -> row.stopped() ? "cut short" : "");
        return Table.ofColumns(columns, rows);
    }

    private static Table laws(List<Trend> trends) {
        Table table = new Table();
        for (Trend trend : trends) {
            List<Growth.Fit> fits = trend.fits();
            table.row(
                    trend.strategy(),
                    "fits best",
                    fits.get(0).toString(),
                    percent(fits.get(0).misfit()));
            Optional.of(fits.get(1))
                    .filter(Growth.Fit::plausible)
                    .ifPresent(fit -> table.row("", "next best", fit.toString(), percent(fit.misfit())));
            trend.withConstant()
                    .filter(Growth.Fit::plausible)
                    .ifPresent(fit -> table.row("", "best with a constant", fit.toString(), percent(fit.misfit())));
            if (trend.noise() > 0) {
                table.row("", "sampling error alone", "", percent(trend.noise()));
            }
        }
        return table;
    }

    private Function<Row, String> ifVaried(Function<Row, String> cell) {
        return varies(cell) ? cell : row -> "";
    }

    private boolean varies(Function<Row, ?> part) {
        return rows.stream().map(part).distinct().count() > 1;
    }

    /** One set of revealed coins gives an outcome, and no mean or probability. */
    private static String goal(Row row) {
        String objective = row.game().objective().label();
        return (row.oneOutcome() ? "one outcome for the " : "")
                + (row.game().atLeast().isEmpty() ? "mean " + objective : "P(" + objective + " >= level)")
                + (row.game().recycle() ? ", recycled" : "");
    }

    private static String percent(double share) {
        return (share < 1e-9 ? "0" : significant(100 * share, 2)) + "%";
    }
}
