package org.binbreaker.cli.frontier;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.binbreaker.frontier.Defence;
import org.binbreaker.frontier.Standings;
import org.binbreaker.frontier.Worst;
import org.binbreaker.game.Value;
import org.binbreaker.support.text.Names;
import org.binbreaker.support.text.Numbers;
import org.binbreaker.support.text.Table;

/** What {@code frontier} prints for people. */
record FrontierText(Standings standings) {
    private static final int EXACT_DIGITS = 7;
    private static final int CEILING_DIGITS = 4;

    String text(long seed) {
        List<String> parts = new ArrayList<>();
        parts.add(standings.setting() + ", seed " + seed + "\n"
                + "Each defence is attacked twice, for the load and for the cost."
                + (standings.isExact() ? "" : " Estimates have their 95% intervals."));
        parts.add(table().toString());
        standings.budget().ifPresent(budget -> parts.add(verdict(budget)));
        if (standings.isCutShort()) {
            parts.add("A search that was cut short gives its best so far, which flatters that defence.");
        }
        if (!standings.missing().isEmpty()) {
            parts.add("The run was stopped before these had a result: " + String.join(", ", standings.missing()) + ".");
        }
        parts.add(caveat(standings));
        return String.join("\n\n", parts);
    }

    static String caveat(Standings standings) {
        return standings.isExact()
                ? "Every attack here is optimal. Even so, the ranking is not a proof for any other game or defence."
                : "A ranking by attacks is not a proof: a stronger attack may raise any figure up to its ceiling, and so"
                        + " change the order.";
    }

    private Table table() {
        Map<String, Function<Defence, String>> columns = new LinkedHashMap<>();
        columns.put("strategy", Defence::name);
        columns.put(standings.game().goal(), one -> figure(one.load().value()));
        columns.put("load ceiling", one -> ceiling(one.load()));
        columns.put("mean " + standings.cost().label(), one -> figure(one.cost().value()));
        int rounds = standings.game().rounds();
        columns.put(
                "a round",
                one -> rounds == 0 ? "" : Numbers.significant(one.cost().value().value() / rounds, 3));
        columns.put("cost ceiling", one -> ceiling(one.cost()));
        columns.put(
                "budget",
                one -> standings
                        .fit(one)
                        .map(fit -> Names.normalize(fit.name()))
                        .orElse(""));
        columns.put("dominated", this::standing);
        columns.put("", one -> one.stopped() ? "cut short" : "");
        return Table.ofColumns(columns, standings.defences());
    }

    private String standing(Defence defence) {
        return standings.dominating(defence).stream()
                .map(other -> "by " + other.name())
                .findFirst()
                .or(() -> standings.perhapsDominating(defence).stream()
                        .map(other -> "perhaps by " + other.name())
                        .findFirst())
                .orElse("no");
    }

    private String verdict(double budget) {
        String limit = "a mean of " + Numbers.significant(budget, 12) + " for "
                + standings.cost().label();
        String verdict = standings
                .best()
                .map(best -> "Best within " + limit + ": " + best.name() + ", with "
                        + standings.game().goal() + " " + best.load().value() + ".")
                .orElse("None of these defences stays within " + limit + ".");
        List<Defence> contenders = standings.contenders();
        return contenders.isEmpty()
                ? verdict
                : verdict + "\nThese may be within it too, and are not clearly worse: "
                        + contenders.stream().map(Defence::name).collect(Collectors.joining(", ")) + ".";
    }

    private static String figure(Value value) {
        if (value instanceof Value.Estimate mean) {
            return mean.standardError() == 0 && Double.isFinite(mean.high())
                    ? Numbers.significant(mean.value(), 12) + " (in every trial)"
                    : mean.brief();
        }
        return value.value() < Double.MIN_NORMAL
                ? value.toString()
                : Numbers.significant(value.value(), EXACT_DIGITS) + " (exact)";
    }

    /** Rounded up. */
    private static String ceiling(Worst worst) {
        return worst.ceiling()
                .map(top -> Numbers.significant(top.value(), CEILING_DIGITS, RoundingMode.CEILING)
                        + (top instanceof Value.Bound ? " (proved)" : " (optimum)"))
                .orElse("");
    }
}
