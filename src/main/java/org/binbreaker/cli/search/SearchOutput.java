package org.binbreaker.cli.search;

import java.util.ArrayList;
import java.util.List;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.adversary.catalog.Attack;
import org.binbreaker.cli.sweep.SweepOutput;
import org.binbreaker.game.Game;
import org.binbreaker.game.Value;
import org.binbreaker.game.ValueJson;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.search.Ceiling;
import org.binbreaker.search.SearchResult;
import org.binbreaker.search.SearchResult.Rival;
import org.binbreaker.search.ip.RuleProgram;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.text.Numbers;
import org.binbreaker.support.text.Table;

/** What {@code search} prints. */
record SearchOutput(Game game, SearchResult result, Ceiling ceiling) {
    Json json() {
        Attack attack = result.attack();
        return ValueJson.of(attack.value())
                .put("method", attack.method())
                .putAll(result.program().map(SearchOutput::json).orElseGet(Json::new))
                .put("game", GameSpec.toJson(attack.game()))
                .put("games", attack.games())
                .put("stopped", result.stopped())
                .put("words", attack.adversary().describe(attack.game()))
                .put("text", attack.adversary().text())
                .put(
                        "shortRule",
                        result.shortRule()
                                .map(rival -> json(rival)
                                        .put("words", words(rival.adversary()))
                                        .put("text", rival.adversary().text())))
                .put("rivals", result.rivals().stream().map(SearchOutput::json).toList())
                .put("ceiling", ceiling.value().map(top -> ValueJson.of(top).put("gap", room(top))))
                .put("whyNoCeiling", ceiling.whyNone())
                .put("whyKept", result.whyKept());
    }

    String text() {
        Attack attack = result.attack();
        List<String> lines = new ArrayList<>(List.of(attack.game().toString(), ""));
        lines.add("Best attack: " + attack.value()
                + SweepOutput.perRound(attack.value(), LargeGame.of(game))
                        .map(each -> ", or " + each + " a round")
                        .orElse(""));
        words(attack.adversary()).forEach(line -> lines.add("  " + line));
        attack.adversary().pasteLine().ifPresent(line -> lines.add("  " + line));
        result.shortRule().ifPresent(rival -> {
            lines.add("");
            lines.add("Short rule: " + rival.value() + (rival.behind().value() < 0 ? "; " : "; it gives up ")
                    + gap(rival));
            words(rival.adversary()).forEach(line -> lines.add("  " + line));
            rival.adversary().pasteLine().ifPresent(line -> lines.add("  " + line));
        });
        if (!result.rivals().isEmpty()) {
            boolean exact = attack.value() instanceof Value.Exact;
            Table table =
                    new Table().row("adversary", exact ? "value (exact)" : "estimate (95%)", "behind the best by");
            result.rivals().forEach(rival -> table.row(rival.label(), brief(rival.value()), gap(rival)));
            lines.addAll(List.of("", table.toString()));
            result.whyKept().ifPresent(lines::add);
        }
        lines.add("");
        result.program()
                .ifPresent(program -> lines.add("Status " + program.status() + ": the solver bounds every schedule by "
                        + Numbers.significant(program.bound(), 10) + ", up to its tolerance."));
        ceiling.whyNone().ifPresent(reason -> lines.add("No ceiling: " + reason + "."));
        ceiling.value()
                .ifPresent(top -> lines.add(
                        "Best possible: " + top + "; the room left is " + Numbers.significant(room(top), 3) + "."));
        String effort = attack.value() instanceof Value.Estimate estimate
                ? ", " + Numbers.grouped(attack.games()) + " games searched, " + Numbers.grouped(estimate.trials())
                        + " fresh samples"
                : "";
        lines.add("Method " + attack.method() + ", seed " + attack.seed() + effort + ".");
        if (result.stopped()) {
            lines.add("Cut short: this is the best so far, and the seed alone may not reproduce it.");
        }
        return String.join("\n", lines);
    }

    private double room(Value top) {
        return top.value() - result.attack().value().value();
    }

    private List<String> words(StoredAdversary adversary) {
        return adversary.describe(game);
    }

    private static Json json(RuleProgram.Result program) {
        return new Json()
                .put("status", program.status())
                .put("bound", program.bound())
                .put("optimum", program.optimum().value())
                .put(
                        "withoutBinaries",
                        program.withoutBinaries().isPresent()
                                ? program.withoutBinaries().getAsDouble()
                                : null);
    }

    private static Json json(Rival rival) {
        return new Json()
                .put("name", rival.label())
                .putAll(ValueJson.of(rival.value()))
                .put("behind", ValueJson.of(rival.behind()))
                .put("tied", rival.tied());
    }

    /** How far a rival is behind the winner, or else in so many words that it is ahead. */
    private static String gap(Rival rival) {
        Value behind = rival.behind();
        String tie = !rival.tied() ? "" : behind instanceof Value.Exact ? ", tied" : ", statistically tied";
        if (behind.value() >= 0) {
            return brief(behind) + tie;
        }
        Value lead = behind instanceof Value.Estimate gap
                ? new Value.Estimate(-gap.value(), gap.standardError(), -gap.high(), -gap.low(), gap.trials())
                : new Value.Exact(-behind.value());
        return "ahead by " + brief(lead) + tie;
    }

    private static String brief(Value value) {
        return value instanceof Value.Estimate estimate ? estimate.brief() : Numbers.significant(value.value(), 10);
    }
}
