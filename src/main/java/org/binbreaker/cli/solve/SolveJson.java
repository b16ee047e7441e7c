package org.binbreaker.cli.solve;

import org.binbreaker.adversary.Adversary;
import org.binbreaker.exact.Distribution;
import org.binbreaker.exact.ExactSolver;
import org.binbreaker.exact.Explanation;
import org.binbreaker.exact.Solution;
import org.binbreaker.exact.table.Amount;
import org.binbreaker.game.Game;
import org.binbreaker.game.ValueJson;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.support.data.Json;

/** What {@code solve --json} prints. */
final class SolveJson {
    private SolveJson() {}

    static Json of(ExactSolver.Questions questions, ExactSolver.Findings findings) {
        Json json = solution(findings.headline())
                .put("game", GameSpec.toJson(questions.game()))
                .put("adversary", questions.adversary().map(Adversary::name).orElse("optimal"));
        if (findings.given().isPresent()) {
            findings.optimum().ifPresent(optimum -> json.put("optimum", solution(optimum)));
        }
        findings.share().ifPresent(share -> json.put("share", share));
        findings.distribution().ifPresent(distribution -> put(json, distribution));
        findings.explanation()
                .ifPresent(explanation -> json.put("departureCount", explanation.count())
                        .put(
                                "departures",
                                explanation.likeliest().stream()
                                        .map(departure -> departure(questions.game(), departure))
                                        .toList()));
        return json.put("omitted", findings.omitted().isEmpty() ? null : findings.omitted());
    }

    private static Json solution(Solution solution) {
        return ValueJson.of(solution.value())
                .put("pickedStart", solution.pickedStart())
                .put("roundingError", solution.losesDigits() ? solution.error() : null);
    }

    private static void put(Json json, Distribution distribution) {
        json.put(
                "distribution",
                distribution.probabilities().entrySet().stream()
                        .map(entry ->
                                amount(new Json().put("outcome", entry.getKey()), "probability", entry.getValue()))
                        .toList());
    }

    private static Json departure(Game game, Explanation.Departure departure) {
        Json json = new Json().put("roundsLeft", departure.roundsLeft()).put("loads", departure.loads());
        departure.peak().ifPresent(peak -> json.put("peak", peak));
        departure.recourse().ifPresent(recourse -> json.put("recourse", recourse));
        departure.count().ifPresent(count -> json.put(game.objective().label(), count));
        return amount(json, "probability", departure.probability())
                .put("best", departure.best())
                .put("usual", departure.usual())
                .put(
                        "moves",
                        departure.worth().descendingMap().entrySet().stream()
                                .map(entry -> amount(new Json().put("load", entry.getKey()), "value", entry.getValue()))
                                .toList());
    }

    private static Json amount(Json json, String key, Amount amount) {
        return json.put(key, amount.decimal())
                .put("fraction", amount.fractionText())
                .put("underflowed", amount.underflowed() ? true : null);
    }
}
