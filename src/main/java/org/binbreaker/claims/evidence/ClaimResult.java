package org.binbreaker.claims.evidence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.binbreaker.method.Effort;
import org.binbreaker.plot.Plot;
import org.binbreaker.plot.PlotJson;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;

/**
 * What became of one claim. It depends on the claim, the effort and the seed alone.
 *
 * @param summary the main finding in one line
 * @param model what the large-n model adds
 * @param notes remarks on the statement and its proof
 * @param figure absent if the claim was stopped before it ended
 * @param counterexample the content of a file that reproduces a violation. As a file of its own, it is no part of
 *     {@link #toJson}.
 */
public record ClaimResult(
        String id,
        String statement,
        Effort effort,
        long seed,
        String summary,
        List<Check> checks,
        List<Measurement> evidence,
        List<Outlook> model,
        List<String> notes,
        Optional<Plot> figure,
        Optional<Json> counterexample) {
    public static final String FORMAT = "binbreaker-claim";
    private static final int VERSION = 1;

    /** Evidence from recycled games has a version of its own, so that no earlier release takes it for the other game. */
    private static final int VERSION_WITH_RECYCLING = 2;

    /** The worst verdict among the checks. */
    public Verdict verdict() {
        return checks.stream()
                .map(Check::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.INCONCLUSIVE);
    }

    public static ClaimResult read(Node node) {
        node.checkFormat(FORMAT, VERSION_WITH_RECYCLING);
        return new ClaimResult(
                node.get("id").text(),
                node.get("statement").text(),
                node.get("depth").parse(DepthNames::parse),
                node.get("seed").whole(),
                node.get("summary").text(),
                node.get("checks").items(Check::read),
                node.get("evidence").items(Measurement::read),
                node.find("model").map(list -> list.items(Outlook::read)).orElse(List.of()),
                node.get("notes").items(Node::text),
                node.find("figure").map(PlotJson::read),
                Optional.empty());
    }

    public Json toJson() {
        return Json.format(FORMAT, evidence.stream().anyMatch(Measurement::recycle) ? VERSION_WITH_RECYCLING : VERSION)
                .put("id", id)
                .put("verdict", verdict().label())
                .put("statement", statement)
                .put("depth", DepthNames.of(effort))
                .put("seed", seed)
                .put("summary", summary)
                .put("checks", checks, Check::toJson)
                .put("evidence", evidence, Measurement::toJson)
                .put(
                        "model",
                        model.isEmpty()
                                ? null
                                : model.stream().map(Outlook::toJson).toList())
                .put("notes", notes)
                .put("figure", figure.map(PlotJson::of));
    }
}
