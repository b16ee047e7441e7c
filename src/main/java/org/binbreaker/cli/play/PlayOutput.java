package org.binbreaker.cli.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.binbreaker.adversary.Adversary;
import org.binbreaker.cli.sweep.SweepOutput;
import org.binbreaker.engine.Comparison.Rival;
import org.binbreaker.engine.Outcomes;
import org.binbreaker.engine.Play;
import org.binbreaker.engine.Tally;
import org.binbreaker.engine.rare.Splitting;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Quantities;
import org.binbreaker.game.Value.Estimate;
import org.binbreaker.game.ValueJson;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.report.watch.Recording;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.text.Numbers;
import org.binbreaker.support.text.Table;

/** What {@code play} prints. */
record PlayOutput(Game game, Adversary adversary, long seed) {
    private static final List<Integer> PERCENTILES = List.of(0, 5, 25, 50, 75, 95, 99, 100);
    private static final int BARS = 14;
    private static final int LONGEST_BAR = 40;
    private static final int MOST_JSON_BUCKETS = 1000;

    /** The name of an objective's field in JSON, and of its column in samples. */
    static String field(Objective objective) {
        return switch (objective) {
            case RECOURSE, PACKETS, DRAWS -> objective.label();
            case MAX_LOAD -> "maxLoad";
            case FINAL_LOAD -> "finalLoad";
        };
    }

    Json json(Play.Result result, Optional<Recording> trace) {
        Outcomes outcomes = result.outcomes();
        Json json = head(outcomes.value());
        for (Objective objective : Objective.values()) {
            json.put(field(objective), json(outcomes.of(objective)));
        }
        return json.put("recoursePerRound", recoursePerRound(outcomes).map(ValueJson::of))
                .put(
                        "against",
                        result.rivals().isEmpty()
                                ? null
                                : result.rivals().stream().map(PlayOutput::json).toList())
                .putAll(trace.map(Recording::toJson).orElseGet(Json::new));
    }

    Json json(Splitting.Result result) {
        return head(result.estimate())
                .put("hits", result.hits())
                .put("upperLimit", result.estimate().high())
                .put("upperLimitFromLevel", result.limitLevel())
                .put("levels", result.levels())
                .put("swarmSize", result.populationSize());
    }

    String text(Play.Result result, Optional<Recording> trace) {
        Outcomes outcomes = result.outcomes();
        List<String> lines = head(
                outcomes.value(), Numbers.grouped(outcomes.trials()) + (outcomes.trials() == 1 ? " trial" : " trials"));
        if (game.atLeast().isPresent() && outcomes.value().value() == 0) {
            lines.add("No trial reached the level, so only the interval's upper limit says anything. Try --rare.");
        }
        lines.add("mean recourse / n: " + SweepOutput.perBin(outcomes.recourse().mean(), game.bins()));
        recoursePerRound(outcomes).ifPresent(each -> lines.add("mean recourse a round: " + each.brief()));
        if (!result.rivals().isEmpty()) {
            lines.addAll(List.of("", comparison(result.rivals())));
        }
        if (outcomes.trials() > 1) {
            lines.addAll(List.of("", summary(outcomes)));
            for (Objective objective : List.of(Objective.RECOURSE, Objective.MAX_LOAD)) {
                lines.addAll(List.of("", bars(objective, outcomes.of(objective))));
            }
        } else {
            lines.add("packets: " + outcomes.of(Objective.PACKETS).quantile(1) + ", draws: "
                    + outcomes.of(Objective.DRAWS).quantile(1));
        }
        if (trace.isPresent()) {
            Table table = new Table()
                    .row("round", "deleted", "recourse", "peak", "loads after it (3x2 is two bins of load 3)");
            trace.get()
                    .rounds()
                    .forEach(round -> table.row(
                            "" + round.number(),
                            round.number() == 0 ? "-" : "" + round.deleted(),
                            "" + round.recourse(),
                            "" + round.peak(),
                            round.loads().toString()));
            lines.addAll(List.of("", table.toString()));
        }
        return String.join("\n", lines);
    }

    String text(Splitting.Result result) {
        Estimate estimate = result.estimate();
        List<String> lines = head(
                estimate,
                estimate.trials() + " independent splitting runs of " + Numbers.grouped(result.populationSize())
                        + " trials over " + result.levels() + " levels");
        String limit = "95% upper limit " + Numbers.significant(estimate.high(), 3) + ", which is that of reaching "
                + result.limitLevel();
        if (result.hits() == 0) {
            lines.set(lines.size() - 1, game.goal() + ": nothing was hit; " + limit);
        } else if (result.limitLevel() < game.atLeast().orElseThrow()) {
            lines.add("Only " + result.hits() + " runs hit the level, so raise --trials; " + limit + ".");
        } else {
            lines.add("Standard error: " + Numbers.significant(100 * estimate.standardError() / estimate.value(), 2)
                    + "% of the estimate.");
        }
        return String.join("\n", lines);
    }

    private Json head(Estimate value) {
        return ValueJson.of(value)
                .put("game", GameSpec.toJson(game))
                .put("adversary", adversary.name())
                .put("words", adversary.describe(game));
    }

    private List<String> head(Estimate value, String effort) {
        List<String> lines = new ArrayList<>(
                List.of(game.toString(), "adversary " + adversary.name() + ", seed " + seed + ", " + effort));
        adversary.describe(game).forEach(line -> lines.add("  " + line));
        lines.addAll(List.of("", game.goal() + ": " + value));
        return lines;
    }

    /** What the literature on recycling quotes. */
    private Optional<Estimate> recoursePerRound(Outcomes outcomes) {
        return game.recycle() && game.rounds() > 0
                ? Optional.of(Quantities.divided(outcomes.recourse().mean(), game.rounds()))
                : Optional.empty();
    }

    private String comparison(List<Rival> rivals) {
        Table table = new Table().row("against", "its value (95% interval)", "difference (95% interval)", "");
        for (Rival rival : rivals) {
            Estimate difference = rival.difference();
            String verdict =
                    difference.low() > 0 ? "it is behind" : difference.high() < 0 ? "it is ahead" : "not told apart";
            table.row(rival.adversary().name(), rival.value().brief(), difference.brief(), verdict);
        }
        return "On the same coins. Each difference is the value of " + adversary.name() + " less the other's.\n"
                + table;
    }

    private static String summary(Outcomes outcomes) {
        List<String> header = new ArrayList<>(List.of("", "mean (95% interval)"));
        PERCENTILES.forEach(percent -> header.add(percent == 0 ? "least" : percent == 100 ? "most" : percent + "%"));
        Table table = new Table().row(header);
        for (Objective objective : Objective.values()) {
            Tally tally = outcomes.of(objective);
            List<String> row =
                    new ArrayList<>(List.of(objective.label(), tally.mean().brief()));
            PERCENTILES.forEach(percent -> row.add("" + tally.quantile(percent / 100.0)));
            table.row(row);
        }
        return table.toString();
    }

    private static String bars(Objective objective, Tally tally) {
        List<Tally.Bucket> buckets = tally.buckets(BARS);
        long tallest = buckets.stream().mapToLong(Tally.Bucket::count).max().orElseThrow();
        Table table = new Table().row(objective.label(), "trials", "");
        buckets.forEach(bucket -> table.row(
                bucket.from() + (bucket.to() > bucket.from() ? "-" + bucket.to() : ""),
                "" + bucket.count(),
                "#".repeat((int) (LONGEST_BAR * bucket.count() / tallest))));
        return table.toString();
    }

    private static Json json(Tally tally) {
        Json percentiles = new Json();
        PERCENTILES.forEach(percent -> percentiles.put("" + percent, tally.quantile(percent / 100.0)));
        List<long[]> distribution = tally.buckets(MOST_JSON_BUCKETS).stream()
                .map(bucket -> new long[] {bucket.from(), bucket.to(), bucket.count()})
                .toList();
        return ValueJson.of(tally.mean()).put("percentiles", percentiles).put("distribution", distribution);
    }

    /** The plain {@code interval} and {@code standardError} are those of the difference. */
    private static Json json(Rival rival) {
        return new Json()
                .put("adversary", rival.adversary().name())
                .put("kind", rival.value().kind())
                .put("value", rival.value().value())
                .put("valueStandardError", rival.value().standardError())
                .put("valueInterval", Quantities.interval(rival.value()))
                .put("difference", rival.difference().value())
                .put("standardError", rival.difference().standardError())
                .put("interval", Quantities.interval(rival.difference()));
    }
}
